package org.domset.io.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.domset.run.host.Environment;
import org.domset.testing.Jvm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A server and a proxy on the loopback interface, which give the answers that a test lists. */
class DownloadTest {
  private static final String LOGIN = "ann:s3cret%40+p@ss";
  private static final String SENT =
      "Proxy-Authorization: Basic "
          + Base64.getEncoder().encodeToString("ann:s3cret@+p@ss".getBytes(UTF_8));
  private static final String PASSWORD = "for-the-test";

  private final Map<String, String> variables = new HashMap<>();
  private final List<Long> sleeps = new ArrayList<>();
  private Peer server;
  private Peer proxy;
  private Path file;
  @TempDir private Path scratch;

  /** Answers each request with its status line as the body. It ends a tunnel itself, with TLS. */
  private static final class Peer {
    final ServerSocket socket =
        new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    final String address = "127.0.0.1:" + socket.getLocalPort();
    final Queue<String> answers = new ConcurrentLinkedQueue<>();
    final List<String> requests = new CopyOnWriteArrayList<>();
    volatile SSLContext tls;

    Peer() throws IOException {
      new Thread(this::serve).start();
    }

    private void serve() {
      while (!socket.isClosed()) {
        try (Socket client = socket.accept()) {
          answer(client);
        } catch (IOException | UncheckedIOException e) {
          // The test is over, or the client has refused the certificate.
        }
      }
    }

    private void answer(Socket client) throws IOException {
      BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
      String request =
          in.lines().takeWhile(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
      requests.add(request);
      if (request.startsWith("CONNECT")) {
        client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
        try (Socket inner = tls.getSocketFactory().createSocket(client, null, true)) {
          answer(inner);
        }
        return;
      }
      String head = answers.isEmpty() ? "200 OK" : answers.remove();
      String body = head.lines().findFirst().orElseThrow();
      String text =
          "HTTP/1.1 %s\nConnection: close\nContent-Length: %s\n\n".formatted(head, body.length());
      client.getOutputStream().write((text.replace("\n", "\r\n") + body).getBytes(UTF_8));
    }
  }

  /** Downloads in a JVM of its own, as Java reads its settings for https only once. */
  public static void main(String[] args) throws IOException {
    Download.to(
        Path.of(args[0]),
        args[1],
        new Environment(Map.of("HTTPS_PROXY", args[2])),
        new Patience(seconds -> {}));
  }

  @BeforeEach
  void start() throws IOException {
    server = new Peer();
    proxy = new Peer();
    file = Files.createFile(scratch.resolve("file"));
  }

  @AfterEach
  void stop() throws IOException {
    server.socket.close();
    proxy.socket.close();
  }

  private void download(String scheme, Patience.Sleeper sleeper) throws IOException {
    Download.to(
        file,
        scheme + "://" + server.address + "/g.gr",
        new Environment(variables),
        new Patience(sleeper));
  }

  private void download() throws IOException {
    download("http", sleeps::add);
  }

  @ParameterizedTest
  @CsvSource({"HTTP_PROXY, http://%s@%s/", "http_proxy, %s@%s"})
  void itGoesThroughTheProxyWithItsLogin(String variable, String form) throws IOException {
    variables.put(variable, form.formatted(LOGIN, proxy.address));
    download();
    assertThat(file).hasContent("200 OK");
    assertThat(proxy.requests)
        .singleElement()
        .asString()
        .contains("GET http://" + server.address, SENT);
    assertThat(server.requests).isEmpty();
  }

  @Test
  void aRedirectionToAnExemptServerTakesNoLoginAlong() throws IOException {
    variables.put("HTTP_PROXY", LOGIN + "@" + proxy.address);
    variables.put("no_proxy", server.address);
    proxy.answers.add("302 Moved\nLocation: http://" + server.address + "/new");
    Download.to(
        file,
        "http://" + proxy.address + "/old",
        new Environment(variables),
        new Patience(sleeps::add));
    assertThat(file).hasContent("200 OK");
    assertThat(server.requests)
        .singleElement()
        .asString()
        .startsWith("GET /new")
        .doesNotContain("Proxy");
  }

  /** Nothing is sent here. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.b.test | *                   | true",
        "a.b.test | x.test, B.test      | true",
        "a.b.test | .b.test             | true",
        "a.b.test | *.b.test:443        | true",
        "a.b.test | b.test:80           | false",
        "ab.test  | b.test,,            | false",
        "10.1.2.3 | 10.0.0.0/8          | true",
        "10.1.2.3 | 10.0.0.0/16         | false",
        "[::1]    | localhost ::1       | true"
      })
  void noProxyExemptsHosts(String host, String list, boolean exempt) throws IOException {
    Environment environment =
        new Environment(Map.of("https_proxy", proxy.address, "NO_PROXY", list));
    assertThat(Proxy.of(URI.create("https://" + host + "/"), environment).isEmpty())
        .isEqualTo(exempt);
  }

  @ParameterizedTest
  @CsvSource({
    "http://%s@%s, refused the login",
    "%2$s, wants a login",
    "socks5://%s@%s, only by http://",
    "http://%s@%s:x, not of the form",
    "http://%s, not of the form"
  })
  void aFaultOfTheProxyIsNamedWithoutItsLogin(String form, String reason) {
    variables.put("HTTP_PROXY", form.formatted("ann:s3cret", proxy.address));
    proxy.answers.add("407 Login\nProxy-Authenticate: Basic realm=\"test\"");
    assertThatThrownBy(this::download)
        .hasMessageContainingAll("HTTP_PROXY", reason)
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void httpsGoesThroughATunnelOnceItsCertificateIsTrusted() throws Exception {
    Path store = makeCertificate();
    variables.put("https_proxy", proxy.address);
    assertThatThrownBy(() -> download("https", sleeps::add))
        .hasMessageContainingAll("certificate of 127.0.0.1", "keytool -importcert", "trustStore");

    proxy.requests.clear();
    Process child =
        Jvm.start(
            List.of(
                "-Djavax.net.ssl.trustStore=" + store,
                "-Djavax.net.ssl.trustStorePassword=" + PASSWORD),
            DownloadTest.class,
            file.toString(),
            "https://" + server.address + "/g.gr",
            "http://" + LOGIN + "@" + proxy.address);
    String said = new String(child.getErrorStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(said).isZero();
    assertThat(file).hasContent("200 OK");
    assertThat(proxy.requests.get(0)).startsWith("CONNECT " + server.address).contains(SENT);
    assertThat(proxy.requests.get(1)).startsWith("GET /g.gr").doesNotContain("Proxy");
  }

  private Path makeCertificate() throws Exception {
    Path store = scratch.resolve("store.p12");
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    String options =
        "-J-XX:TieredStopAtLevel=1 -genkeypair -keyalg EC -dname CN=test -ext san=ip:127.0.0.1";
    keytool.addAll(List.of(options.split(" ")));
    keytool.addAll(List.of("-storepass", PASSWORD, "-keystore", store.toString()));
    assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
    proxy.tls = SSLContext.getInstance("TLS");
    proxy.tls.init(keys.getKeyManagers(), null, null);
    return store;
  }

  @Test
  void aBusyServerIsAskedAgainWhenItSays() throws IOException {
    server.answers.add("429 Too Many Requests\nRetry-After: 7");
    server.answers.add(
        "503 Busy\nDate: Mon, 01 Jan 2001 10:00:00 GMT\nRetry-After: Mon, 01 Jan 2001 10:00:30 GMT");
    server.answers.add("503 Busy\nRetry-After: soon");
    server.answers.add("429 Busy\nRetry-After: Mon, 01 Jan 2001 10:00:30 GMT");
    download();
    assertThat(sleeps).containsExactly(7L, 30L, 4L, 1L);
    assertThat(file).hasContent("200 OK");
  }

  @ParameterizedTest
  @CsvSource({"1, 4", "60, 2", "3600, 0"})
  void theRetriesAreBoundedInNumberAndInTime(long seconds, int retries) {
    server.answers.addAll(Collections.nCopies(9, "429 Busy\nRetry-After: " + seconds));
    assertThatThrownBy(this::download).hasMessageContainingAll("429", "in " + seconds + " seconds");
    assertThat(sleeps).hasSize(retries);
    assertThat(server.requests).hasSize(retries + 1);
  }

  @Test
  void anInterruptEndsTheWaitAndStaysSet() {
    server.answers.add("503 Busy\nRetry-After: 100");
    Patience.Sleeper stopped =
        seconds -> {
          Thread.currentThread().interrupt();
          TimeUnit.SECONDS.sleep(seconds);
        };
    assertThatThrownBy(() -> download("http", stopped)).hasMessage("it was interrupted");
    assertThat(Thread.interrupted()).isTrue();
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void aCircleOfRedirectionsEnds() {
    server.answers.addAll(Collections.nCopies(9, "302 Moved\nLocation: /g.gr"));
    assertThatThrownBy(this::download).hasMessageContaining("status 302");
  }
}
