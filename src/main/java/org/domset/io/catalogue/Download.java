package org.domset.io.catalogue;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Copies a URL into a file. It ends at an interrupt, a long silence or an endless answer. */
final class Download {
  private static final Duration CONNECTING = Duration.ofSeconds(10);
  private static final Duration SILENCE = Duration.ofSeconds(30);
  private static final long MAX_BYTES = 1L << 30;
  private static final int OK = 200;

  private Download() {}

  static void to(Path file, String url) throws IOException {
    HttpRequest request;
    try {
      request = HttpRequest.newBuilder(URI.create(url)).build();
    } catch (IllegalArgumentException e) {
      throw new IOException("DOMSET_BASE_URL is not an http or https URL", e);
    }
    Future<HttpResponse<Path>> answer =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECTING)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build()
            .sendAsync(request, HttpResponse.BodyHandlers.ofFile(file, StandardOpenOption.WRITE));
    try {
      int status = await(answer, file).statusCode();
      if (status != OK) {
        throw new IOException("the server answered with status " + status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("it was interrupted", e);
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof ConnectException
              ? "the server cannot be reached"
              : "the connection broke: " + e.getCause(),
          e);
    } finally {
      answer.cancel(true);
    }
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
