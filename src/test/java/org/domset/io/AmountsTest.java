package org.domset.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Pipeline;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.read.SideTables;
import org.domset.io.values.AmountReader.Kind;
import org.domset.question.Amounts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Files and tables of costs and demands. In the texts, ~ ends a line. */
class AmountsTest {
  private static final Instance TOWNS = Samples.read("from,to\nAsh,New York\nNew York,Köln\n");
  private static final Instance NUMBERED = Samples.read("p ds 3 2\n1 2\n2 3\n");

  static Instance read(Instance instance, byte[] bytes, String name, ReadOption... options) {
    return SideTables.amounts(
        instance, Kind.COST, new ByteArrayInputStream(bytes), name, ReadOption.combine(options));
  }

  private static Instance read(Instance instance, String text, ReadOption... options) {
    return read(instance, text.replace('~', '\n').getBytes(UTF_8), "costs.txt", options);
  }

  static String costs(Instance instance) {
    Amounts costs = instance.question().costs();
    return IntStream.range(0, instance.graph().vertexCount())
        .mapToObj(v -> costs.text(costs.of(v)))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ash 1.5~\"New York\" 1200~Köln 0",
        "Köln 0~New York 1200~Ash 1,5~",
        "# prices~~Ash,1.5~% more~New York,1.2e3~Köln,0~,~",
        "town,price~Ash, 1.50~New York, \"1,200\"~Köln, 0.0",
        "sep=;~Prices 2026;~Ort;Kosten~Ash;1,5~New York;1.200~Köln;0",
        "Ash;1,5~New York;1 200,00~Köln;0",
        "Ash\t1.5\r~New York\t+1200\r~Köln\t-0\r~",
        "Ash: 1.5~New York: 1200~Ko\u0308ln: 0",
        "| town | cost |~|---|---|~| Ash | 1.5 |~| New York | 1200 |~| Köln | 0 |",
        ",0~Ash,1.5~New York,1200~Köln,0",
        ",town,euros~0,Ash,1.5~1,New York,1200~2,Köln,0",
        "\"town\" \"euros\"~\"1\" \"Ash\" 1.5~\"2\" \"New York\" 1200~\"3\" \"Köln\" 0",
        "Id,Label,people,Cost~7,Ash,10,1.5~8,New York,20,1200~9,Köln,30,0",
        "cost,town~1.5,Ash~1200,New York~0,Köln",
        "1.5 Ash~1200 \"New York\"~0 Köln",
        "Ash,village,1.5~New York,city,1200~Köln,city,0",
        "town,cost~Ash,1.5~town,cost~New York,1200~Köln,0",
        "Ash 1.500000000000000000e+00~\"New York\" 1.2e+03 # dear~Köln 0"
      })
  void eachFormGivesTheSameCosts(String text) {
    assertThat(costs(read(TOWNS, text))).isEqualTo("1.5 1200 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 3~2 1~3 2",
        "3~1 3~2 1~3 2",
        "c three costs~1 3~c more~2 1~3 2",
        "3,2~1,3~2,1",
        "1 3,0~2 1,0~3 2,0",
        "vertex,0~1,3~2,1~3,2",
        "cost;vertex~3;1~1;2~2;3",
        ",vertex,euros~0,1,3~1,2,1~2,3,2",
        ",cost,people~1,3,7~2,1,8~3,2,9"
      })
  void costsThatAreLabelsTooAreNotMistakenForThem(String text) {
    assertThat(costs(read(NUMBERED, text))).isEqualTo("3 1 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 3~3 2 => costs.txt: no cost is given for \"2\"|line 2|Add a line",
        "1 3~2~3 2 => costs.txt, line 2: the cost of \"2\" is missing|0 or more",
        "1,~2,1~3,2 => line 1: the cost of \"1\" is missing",
        "1 3~2 1~1 3~3 2 => line 3: the cost of \"1\" is given a second time|in line 1|Keep one",
        "1 3~2 -1~3 2 => line 2: the cost of \"2\" is -1. Use 0 or more",
        "1 dear~2 1~3 2 => line 1: the cost of \"1\" is \"dear\"|Give a number",
        "v,c~1,3~2,NaN~3,2 => line 3: the cost of \"2\" is \"NaN\"",
        "1;3~2;5 €~3;2 => line 2|without a unit",
        "1 3~2 1e30~3 2 => line 2: the cost of \"2\"|too large",
        "1 3~2 1e999999999~3 2 => line 2: the cost of \"2\"|larger unit",
        "1 3~2 99999999999~3 2 => line 2: the cost of \"2\"|Round",
        "1 3~2 1~3 2~4 7 => line 4: no vertex has the label \"4\"|1..3|delete the line",
        "0 7~1 3~2 1~3 2 => line 1: no vertex has the label \"0\"",
        "x 7~y 3 => line 1: no vertex has the label \"x\"",
        "1;3~2;1,200~3;2 => line 2|1.200 or 1200",
        "1;3~2;1.200~3;2 => line 2|1200 or 1.2000",
        "1;0.5~2;1,5~3;2 => line 2|is 1,5, but another is 0.5",
        "1,3~2,1,5~3,2 => line 2|has 3 cells",
        "1,3,5~2,1,5~3,2,5 => not clear which column|columns(A, B)",
        "5~7~9 => line 1|is not a label and a number",
        "vertex,cost => no cost is given for \"1\", \"2\" and \"3\"",
        "~ => the file is empty"
      })
  void aFaultIsNamedWithItsPlaceAndItsFix(String example) {
    String[] parts = example.split(" => ", -1);
    assertThatThrownBy(() -> read(NUMBERED, parts[0]))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("costs.txt")
        .hasMessageContainingAll(parts[1].split("\\|", -1));
  }

  @Test
  void optionsAndNotesSettleWhatIsInDoubt() {
    assertThat(costs(read(NUMBERED, "1,3,5~2,1,6~3,2,7", ReadOption.columns(1, 3))))
        .isEqualTo("5 6 7");
    assertThat(costs(read(NUMBERED, "0,1~1,3~2,1~3,2", ReadOption.header(true))))
        .isEqualTo("3 1 2");
    assertThat(costs(read(NUMBERED, "1=3~2=1~3=2", ReadOption.separator('=')))).isEqualTo("3 1 2");
    assertThat(Samples.notes(read(NUMBERED, "1;0,5~2;1.200~3;2"))).contains("1.200 as 1200");
    assertThatThrownBy(() -> read(NUMBERED, "1 3", ReadOption.directed()))
        .hasMessageContaining("when you read the graph");
  }

  @Test
  void labelsMayLookLikeCommentsOrFormulas() {
    Instance odd = Instance.of("odd", Graph.parse("1-2 2-3").withLabels(List.of("#a", "=b", "c")));
    assertThat(costs(read(odd, "# prices~#a,1~'=b,2~c,3"))).isEqualTo("1 2 3");
  }

  @Test
  void encodingsAndPackingDoNotMatter() throws IOException {
    String text = "Ash;1,5\nNew York;1200\nKöln;0\n";
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_16),
            text.getBytes(ISO_8859_1),
            ("\ufeff" + text).getBytes(UTF_8),
            Samples.zip("costs.csv", text),
            Samples.compress("gz", text.getBytes(UTF_8)))) {
      assertThat(costs(read(TOWNS, bytes, "costs"))).isEqualTo("1.5 1200 0");
    }
  }

  @Test
  void aFileGivesWhatAMapGives() {
    Random random = new Random(3);
    Instance plain = Instance.of("plain", Graph.builder(300).build());
    for (int round = 0; round < 30; round++) {
      Map<Integer, BigDecimal> costs = new HashMap<>();
      StringBuilder text = new StringBuilder();
      int step = 1 + random.nextInt(30);
      for (int v = 1; v <= 300; v++) {
        BigDecimal cost =
            BigDecimal.valueOf(step * random.nextLong(999), random.nextInt(1 + round % 5));
        costs.put(v, cost);
        text.append(v).append(' ').append(cost.toPlainString()).append('~');
      }
      Amounts read = read(plain, text.toString()).question().costs();
      Amounts given = plain.withCosts(costs).question().costs();
      assertThat(read.toArray(300)).isEqualTo(given.toArray(300));
      assertThat(read.unit()).isEqualByComparingTo(given.unit());
    }
  }

  @Test
  void theFastWayThroughALongFileFindsTheSameFaults() {
    Instance plain = Instance.of("plain", Graph.builder(20_000).build());
    String text =
        IntStream.rangeClosed(1, 20_000)
            .mapToObj(v -> v + " " + v % 7 + "~")
            .collect(Collectors.joining());
    assertThat(read(plain, text).question().costs().toArray(20_000))
        .isEqualTo(IntStream.rangeClosed(1, 20_000).map(v -> v % 7).toArray());
    Map.of(
            "~600 1~",
                "line 9000: the cost of \"600\" is given a second time; the first is in line 600",
            "~09000 1~", "line 9000: no vertex has the label \"09000\"",
            "~20001 1~", "line 9000: no vertex",
            "~9000 -1~", "line 9000: the cost of \"9000\" is -1",
            "~", "no cost is given for \"9000\", up to the end in line 19999")
        .forEach(
            (line, message) ->
                assertThatThrownBy(() -> read(plain, text.replace("~9000 5~", line)))
                    .hasMessageContaining(message));
  }

  @Test
  void aTableGivesCostsAndDemands() {
    Table table =
        Table.create(
            "towns",
            StringColumn.create("town", "Köln", "Ash", "New York"),
            DoubleColumn.create("rent", 0, 1.234, 1200),
            IntColumn.create("demand", 5, 6, 7));
    assertThat(costs(Inputs.readCosts(TOWNS, table, ReadOption.columns("town", "rent"))))
        .isEqualTo("1.234 1200 0");
    assertThat(costs(Inputs.readCosts(TOWNS, table.selectColumns("town", "rent"))))
        .isEqualTo("1.234 1200 0");
    assertThat(Inputs.readDemands(TOWNS, table).atMost(1).verify(List.of("Ash")).covered())
        .isEqualTo(13);
    assertThatThrownBy(() -> Inputs.readCosts(TOWNS, table))
        .hasMessageContainingAll("towns", "town, rent, demand", "columns(A, B)");
    table.doubleColumn("rent").setMissing(1);
    assertThatThrownBy(() -> Inputs.readCosts(TOWNS, table, ReadOption.columns(1, 2)))
        .hasMessageContaining("towns, row 1: the cost of \"Ash\" is missing");
  }

  @Test
  void setsTakeCostsButNoDemands(@TempDir Path folder) throws IOException {
    Instance sets = Samples.read("p hs 3 2\n1 2\n2 3\n");
    Path file = Files.writeString(folder.resolve("sets.costs"), "1 1\n2 2.5\n3 1\n");
    assertThat(Pipeline.solve(Inputs.readCosts(sets, file)).labels()).containsExactly("1", "3");
    assertThatThrownBy(() -> Inputs.readDemands(sets, file)).hasMessageContaining("needs a graph");
  }
}
