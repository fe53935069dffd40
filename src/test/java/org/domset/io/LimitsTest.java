package org.domset.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.domset.graph.InputException;
import org.domset.testing.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  /** Prints the refusals that depend on the heap. It runs in a JVM of its own. */
  static final class SmallHeap {
    private SmallHeap() {}

    public static void main(String[] args) throws IOException {
      ByteArrayOutputStream bomb = new ByteArrayOutputStream();
      bomb.write(Samples.compress("gz", "p ds 1 0\n".getBytes(UTF_8)));
      byte[] block = Samples.compress("gz", ("c" + " ".repeat(1 << 20) + "\n").getBytes(UTF_8));
      for (int i = 0; i < 1000; i++) {
        bomb.write(block);
      }
      String[] book = Books.parts("S", "a,b");
      book[3] = "<sst><si><t>" + " ".repeat(33 << 20) + "</t></si></sst>";
      byte[] strings = Samples.zip(book);
      for (InputStream in :
          List.of(
              endless("p ds 2 1\n", '1'),
              endless("<graphml><graph><node id='", 'c'),
              new ByteArrayInputStream(bomb.toByteArray()),
              new ByteArrayInputStream("p ds 100000000 1\n".getBytes(UTF_8)),
              new ByteArrayInputStream(strings),
              endless("{\"nodes\": [\"", 'c'),
              new ByteArrayInputStream("*Vertices 10000000\n".getBytes(UTF_8)),
              new ByteArrayInputStream(
                  ("100000000 9\n" + "1 2 1 2\n".repeat(9)).getBytes(UTF_8)))) {
        try {
          System.out.println(Inputs.read(in, "x"));
        } catch (InputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private static InputStream endless(String start, char filler) {
    return new SequenceInputStream(
        new ByteArrayInputStream(start.getBytes(UTF_8)),
        new InputStream() {
          @Override
          public int read() {
            return filler;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) filler);
            return length;
          }
        });
  }

  @Test
  void endlessAndOversizedInputIsRefusedOnASmallHeap() throws IOException, InterruptedException {
    Process process = Jvm.start(List.of("-Xmx256m"), SmallHeap.class);
    String[] lines = new String(process.getInputStream().readAllBytes(), UTF_8).split("\\R", -1);
    assertThat(process.waitFor()).isZero();
    assertThat(lines[0]).contains("line 2", "limit of 64 MB");
    assertThat(lines[1]).contains("does not fit the heap");
    assertThat(lines[2]).contains("200 times its size");
    assertThat(lines[3]).contains("100000000 vertices", "-Xmx2g");
    assertThat(lines[4]).contains("200 times its size", "save the sheet as CSV");
    assertThat(lines[5]).contains("does not fit the heap");
    assertThat(lines[6]).contains("line 1", "10000000 vertices", "-Xmx2g");
    assertThat(lines[7]).contains("line 1", "do not fit the heap");
  }

  @Test
  void nestingIsLimited() throws IOException {
    byte[] packed = "1 2\n".getBytes(UTF_8);
    for (int i = 0; i < 5; i++) {
      packed = Samples.compress("gz", packed);
    }
    byte[] fiveTimes = packed;
    assertThatThrownBy(() -> Samples.read(fiveTimes, "x"))
        .hasMessageContaining("more than 4 times");
    assertThatThrownBy(() -> Samples.read("graph " + "{".repeat(100_000)))
        .hasMessageContaining("limit of 100");
    assertThatThrownBy(() -> Samples.read("graph [" + " a [".repeat(100_000)))
        .hasMessageContaining("the file ends");
    assertThatThrownBy(() -> Samples.read("{\"graph\":".repeat(100_000)))
        .hasMessageContaining("limit 255");
  }

  @Test
  void xmlResolvesNoEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "hidden");
    String text =
        """
        <!DOCTYPE graphml [<!ENTITY e SYSTEM "%s">]>
        <graphml><graph><node id="1"><data key="label">&e;</data></node></graph></graphml>
        """
            .formatted(other.toUri());
    assertThatThrownBy(() -> Samples.read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 2")
        .hasMessageNotContaining("hidden");
  }

  @Test
  void aFaultThatTheXmlParserHasNoWordsForIsNamed() {
    assertThatThrownBy(() -> Samples.read("<!DOCTYPE graphml [\u0001]><graphml/>"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not well formed");
  }

  @Test
  void aWorkbookResolvesNoEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "hidden");
    String[] parts = Books.parts("S", "from,to~a,&e;");
    parts[1] = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + parts[1];
    assertThatThrownBy(() -> Samples.read(Samples.zip(parts), "x"))
        .hasMessageContaining("damaged")
        .hasMessageNotContaining("hidden");
  }

  @Test
  void anInterruptEndsReadingAndStaysSet() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Inputs.read(endless("", '\n'), "x"))
          .hasMessageContaining("interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
