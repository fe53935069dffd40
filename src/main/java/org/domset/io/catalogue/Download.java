package org.domset.io.catalogue;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.domset.run.host.Environment;

/**
 * Copies a URL into a file, through the user's proxy, and asks a busy server again. It ends at an
 * interrupt, a long silence or an endless answer.
 */
final class Download {
  private static final Duration CONNECTING = Duration.ofSeconds(10);
  private static final Duration SILENCE = Duration.ofSeconds(30);
  private static final long MAX_BYTES = 1L << 30;
  private static final int MOST_MOVES = 5;
  private static final int OK = 200;
  private static final int PROXY_LOGIN = 407;
  private static final List<Integer> MOVED = List.of(301, 302, 303, 307, 308);
  private static final List<Integer> BUSY = List.of(429, 503);

  private Download() {}

  /** It follows redirections itself, as each address may have another proxy, with another login. */
  static void to(Path file, String url, Environment environment, Patience patience)
      throws IOException {
    URI address =
        web(URI.create(""), url)
            .orElseThrow(() -> new IOException("DOMSET_BASE_URL is not an http or https URL"));
    int moves = 0;
    try {
      while (true) {
        Optional<Proxy> proxy = Proxy.of(address, environment);
        HttpResponse<Path> answer = ask(address, proxy, file);
        int status = answer.statusCode();
        if (status == OK) {
          return;
        } else if (BUSY.contains(status)) {
          patience.await(status, answer.headers());
        } else if (MOVED.contains(status) && moves++ < MOST_MOVES) {
          address =
              web(address, answer.headers().firstValue("Location").orElse(""))
                  .orElseThrow(() -> new IOException("the server redirects to no safe address"));
        } else if (status == PROXY_LOGIN && proxy.isPresent()) {
          throw new IOException(proxy.get().loginAdvice());
        } else {
          throw new IOException("the server answered with status " + status + through(proxy));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("it was interrupted", e);
    }
  }

  /** Where a link leads, if that is on the web, and is no step from https down to http. */
  private static Optional<URI> web(URI from, String link) {
    String allowed = "https".equalsIgnoreCase(from.getScheme()) ? "(?i)https" : "(?i)https?";
    try {
      return Optional.of(from.resolve(link))
          .filter(to -> to.getHost() != null && String.valueOf(to.getScheme()).matches(allowed));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** One request. Only an answer with the status OK goes into the file. */
  private static HttpResponse<Path> ask(URI address, Optional<Proxy> proxy, Path file)
      throws IOException, InterruptedException {
    HttpClient.Builder client =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECTING);
    HttpRequest.Builder request = HttpRequest.newBuilder(address);
    proxy.ifPresent(chosen -> chosen.route(client, request));
    Future<HttpResponse<Path>> answer =
        client
            .build()
            .sendAsync(
                request.build(),
                head ->
                    head.statusCode() == OK
                        ? BodySubscribers.ofFile(file, StandardOpenOption.WRITE)
                        : BodySubscribers.replacing(file));
    try {
      return await(answer, file);
    } catch (ExecutionException e) {
      throw new IOException(explain(e, address, proxy), e);
    } finally {
      answer.cancel(true);
    }
  }

  private static String explain(ExecutionException failure, URI address, Optional<Proxy> proxy) {
    Throwable cause = failure.getCause();
    if (ExceptionUtils.indexOfType(failure, CertificateException.class) >= 0) {
      return ("Java does not trust the certificate of %s: %s. If your network inspects https, add"
              + " its certificate to Java's trust store with keytool -importcert -cacerts -file"
              + " FILE, or set JAVA_TOOL_OPTIONS=-Djavax.net.ssl.trustStore=STORE")
          .formatted(address.getHost(), ExceptionUtils.getRootCause(failure).getMessage());
    } else if (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException) {
      return proxy.isPresent()
          ? "the server cannot be reached" + through(proxy)
          : "the server cannot be reached; behind a proxy, set %s_PROXY"
              .formatted(address.getScheme().toUpperCase(Locale.ROOT));
    }
    return "the connection broke" + through(proxy) + ": " + cause;
  }

  private static String through(Optional<Proxy> proxy) {
    return proxy.map(chosen -> " through " + chosen).orElse("");
  }

  private static HttpResponse<Path> await(Future<HttpResponse<Path>> answer, Path file)
      throws IOException, InterruptedException, ExecutionException {
    long size = 0;
    long lastGrowth = System.nanoTime();
    while (true) {
      try {
        return answer.get(200, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (Files.size(file) > size) {
          size = Files.size(file);
          lastGrowth = System.nanoTime();
        }
        if (size > MAX_BYTES) {
          throw new IOException("the answer is larger than any instance", e);
        } else if (System.nanoTime() - lastGrowth > SILENCE.toNanos()) {
          throw new IOException("nothing arrived for " + SILENCE.toSeconds() + " seconds", e);
        }
      }
    }
  }
}
