package org.domset.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.formats.Format;
import org.domset.io.read.LabelReader;
import org.junit.jupiter.api.Test;

/** Damaged files give a graph or an input error. -Dfuzz.rounds=N runs it for longer. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1200);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "#",
          "%",
          "{",
          "}",
          "[",
          "]",
          "(",
          "<",
          ">",
          "&",
          "-",
          "--",
          "\\",
          "\0",
          "\377",
          "0",
          "1",
          "NA",
          "1e+99",
          "99999999999",
          "~",
          ":",
          "/*",
          "&#99999999;",
          "p ds 3 1\n",
          "source",
          "sep=",
          "*Edges\n",
          "*Matrix\n",
          "null",
          "\"nodes\":");

  @Test
  void damagedGraphsGiveAGraphOrAnInputError() throws IOException {
    List<String> seeds = new ArrayList<>();
    for (String folder : List.of("samples/read", "samples/refuse", "written")) {
      for (Path file : Samples.in(folder)) {
        seeds.add(Files.readString(file, ISO_8859_1));
      }
    }
    for (Path file : Samples.in("")) {
      if (file.toString().endsWith(".txt")) {
        String forms = Files.readString(file, ISO_8859_1);
        seeds.addAll(List.of(forms.replaceAll("(?m)^::.*\n", "").split("(?m)^=== .*\n", -1)));
      }
    }
    FormatDetailsTest.COVERS.forEach(text -> seeds.add(text.replace('~', '\n')));
    seeds.add(
        new String(
            Samples.zip("a.txt", "This is the list of the roads.", "b.txt", "1 2"), ISO_8859_1));
    seeds.add(new String(Samples.zip("a.gr", "p hs 3 2\n1 2\n2 3\n"), ISO_8859_1));
    seeds.add(new String(Samples.compress("bzip2", "1 2\n".getBytes(UTF_8)), ISO_8859_1));
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = damage(seeds.get(random.nextInt(seeds.size())), random);
      ReadOption[] options = options(random);
      read += survives(bytes, () -> Samples.read(bytes, "fuzz", options)) ? 1 : 0;
    }
    assertThat(read).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
  }

  /**
   * Damage to the packed bytes seldom gets past the checksums, so this damages a part and packs it.
   */
  @Test
  void damagedWorkbooksGiveAGraphOrAnInputError() throws IOException {
    Random random = new Random(4);
    int read = 0;
    for (int round = 0; round < ROUNDS / 8; round++) {
      String[] parts =
          Books.parts(
              "Sheet1",
              "from,to,weight~a,<c r='B2' t='s'><v>0</v></c>,1~,<c s='1'><v>4000</v></c>,2~<c s='2'><f>A1</f><v>3</v></c>,<c t='b'><v>1</v></c>,3~A2:A3",
              "Sheet2",
              "id,age~a,1");
      int part = random.nextBoolean() ? 1 : random.nextInt(parts.length);
      parts[part] = new String(damage(parts[part], random), ISO_8859_1);
      byte[] bytes = Samples.zip(parts);
      ReadOption[] options = options(random);
      read += survives(bytes, () -> Samples.read(bytes, "fuzz", options)) ? 1 : 0;
    }
    assertThat(read).isBetween(1, ROUNDS / 10);
  }

  @Test
  void damagedSolutionsGiveLabelsOrAnInputError() {
    Graph graph = Graph.parse("1-2 2-3");
    List<String> seeds =
        List.of(
            "2\n1\n\"3\"\n", "vertex,selected\n1,true\n", "{\"version\":1,\"vertices\":[\"2\"]}");
    Random random = new Random(2);
    int read = 0;
    for (int round = 0; round < ROUNDS / 4; round++) {
      byte[] bytes = damage(seeds.get(round % seeds.size()), random);
      Runnable reading = () -> LabelReader.solution(graph, new ByteArrayInputStream(bytes), "fuzz");
      read += survives(bytes, reading) ? 1 : 0;
    }
    assertThat(read).isBetween(1, ROUNDS / 5);
  }

  @Test
  void damagedValuesGiveAQuestionOrAnInputError() {
    Instance path = Samples.read("p ds 3 2\n1 2\n2 3\n");
    List<String> seeds =
        List.of(
            "1 5\n2 0.5\n3 1e3\n",
            "Rents\n,vertex,cost\n0,1,\"1,200.5\"\n1,2,7\n2,3,0\n",
            "1;2,5\n2;1.000\n3;4\n");
    ReadOption[] all = {
      ReadOption.directed(), ReadOption.lengths("km"), ReadOption.costsFrom("rent")
    };
    List<String> graphs = new ArrayList<>(DetailsTest.FULL);
    graphs.addAll(FormatDetailsTest.FULL);
    Random random = new Random(3);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] costs = damage(seeds.get(round % seeds.size()), random);
      ReadOption[] options = options(random);
      read += survives(costs, () -> AmountsTest.read(path, costs, "fuzz", options)) ? 1 : 0;
      byte[] graph = damage(graphs.get(round % graphs.size()).replace('~', '\n'), random);
      read += survives(graph, () -> Samples.read(graph, "fuzz", all)) ? 1 : 0;
    }
    assertThat(read).isBetween(ROUNDS / 20, ROUNDS);
  }

  private static boolean survives(byte[] bytes, Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith("fuzz").doesNotContain("\n");
      return false;
    } catch (RuntimeException | StackOverflowError e) {
      throw new AssertionError("Crashed on: " + new String(bytes, ISO_8859_1), e);
    }
  }

  private static ReadOption[] options(Random random) {
    List<Format> formats = List.of(Format.values());
    Format format = formats.get(random.nextInt(formats.size()));
    return switch (random.nextInt(12)) {
      case 0 -> new ReadOption[] {ReadOption.format(format.name())};
      case 1 -> new ReadOption[] {ReadOption.header(random.nextBoolean())};
      case 2 -> new ReadOption[] {ReadOption.columns(random.nextInt(4), random.nextInt(4))};
      case 3 -> new ReadOption[] {ReadOption.columns("to", "from")};
      case 4 -> new ReadOption[] {ReadOption.directed()};
      case 5 -> new ReadOption[] {ReadOption.lengths(random.nextBoolean() ? "weight" : "3")};
      case 6 -> new ReadOption[] {ReadOption.bipartite()};
      default -> new ReadOption[0];
    };
  }

  private static byte[] damage(String seed, Random random) {
    StringBuilder text = new StringBuilder(seed);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(8));
      switch (random.nextInt(6)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 3 -> text.replace(from, from + 1, String.valueOf((char) random.nextInt(256)));
        default -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
