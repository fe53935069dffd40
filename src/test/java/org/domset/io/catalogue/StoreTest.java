package org.domset.io.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.domset.graph.InputException;
import org.domset.run.host.Environment;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Downloads from a loopback server whose first folder says how it misbehaves. */
class StoreTest {
  private static final String GRAPH = "p ds 2 1\n1 2\n";

  /** The checksum is what git hash-object prints for the graph. */
  private static final Entry ENTRY =
      new Entry(
          "pair",
          "ds/pair.gr",
          "be13627bd680627edbb252a8db277d7e6b7edd5d",
          "ds",
          "test",
          "",
          2,
          1,
          1,
          true);

  private final AtomicInteger requests = new AtomicInteger();
  private final Map<String, String> settings = new HashMap<>();
  private HttpServer server;
  @TempDir Path folder;

  @BeforeEach
  void serve() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          String mood = exchange.getRequestURI().getPath().split("/", -1)[1];
          byte[] body = (mood.equals("corrupt") ? GRAPH.replace('2', '3') : GRAPH).getBytes(UTF_8);
          exchange.sendResponseHeaders(mood.equals("absent") ? 404 : 200, body.length);
          exchange.getResponseBody().write(body, 0, mood.equals("cut") ? 5 : body.length);
          exchange.getResponseBody().flush();
          exchange.getResponseBody().close(); // fails if bytes are missing, and so hangs up
        });
    server.start();
    settings.put("DOMSET_CACHE", folder.resolve("cache").toString());
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Path find(String mood) {
    settings.put(
        "DOMSET_BASE_URL", "http://127.0.0.1:" + server.getAddress().getPort() + "/" + mood);
    return new Store(new Environment(settings), seconds -> {}).find(ENTRY);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void aFileIsDownloadedOnceAndAgainIfTheCacheIsDamaged() throws IOException {
    Path cached = find("sound");
    assertThat(find("sound")).isEqualTo(cached).hasContent(GRAPH);
    assertThat(requests).hasValue(1);
    Files.writeString(cached, "damaged");
    assertThat(find("sound")).hasContent(GRAPH);
    assertThat(files()).containsExactly(cached);
  }

  @ParameterizedTest
  @CsvSource({"cut,the connection broke", "corrupt,wrong checksum", "absent,status 404"})
  void aFailedDownloadLeavesNoTraceAndHarmsNothing(String mood, String reason) throws IOException {
    assertThatThrownBy(() -> find(mood))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(reason, "/" + mood + "/ds/pair.gr", folder.toString());
    assertThat(files()).isEmpty();
    Path edited = Files.writeString(folder.resolve("cache/v1/ds/pair.gr"), "edited");
    assertThatThrownBy(() -> find(mood)).hasMessageContaining(reason);
    assertThat(edited).hasContent("edited");
    assertThat(files()).containsExactly(edited);
  }

  @Test
  void neitherTheUsersFolderNorOfflineModeAsksTheServer() throws IOException {
    Path own = Files.createDirectories(folder.resolve("own/ds")).resolve("pair.gr");
    Files.writeString(own, GRAPH);
    settings.put("DOMSET_INSTANCES", folder.resolve("own").toString());
    assertThat(find("sound")).isEqualTo(own);
    Files.writeString(own, "edited");
    settings.put("DOMSET_OFFLINE", "1");
    assertThatThrownBy(() -> find("sound"))
        .hasMessageContainingAll("wrong checksum", "DOMSET_OFFLINE");
    assertThat(requests).hasValue(0);
  }
}
