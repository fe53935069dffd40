package org.domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.io.ReadOption.costsFrom;
import static org.domset.io.ReadOption.verticesFrom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.formats.Request;
import org.domset.io.read.SideTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** Tables of vertices. In the texts, / ends a line. */
class VerticesTest {
  private static final String NUMBERS = "from,to/1,2/2,3";
  private static final String NAMES = "from,to/Ash,New Elm/New Elm,Fir";

  @TempDir Path folder;

  private Instance read(String edges, String table, ReadOption... options) throws IOException {
    Path file = Files.writeString(folder.resolve("nodes.csv"), table.replace('/', '\n'));
    Stream<ReadOption> all = Stream.concat(Stream.of(verticesFrom(file)), Stream.of(options));
    String text = edges.equals("123") ? NUMBERS : edges.equals("names") ? NAMES : edges;
    return Samples.read(text.replace('/', '\n'), all.toArray(ReadOption[]::new));
  }

  private static String edges(Instance instance) {
    return String.join(" ", Samples.edges(instance));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          123   | Id,Label,timeset/1,a,/2,b,/3,c,/4,d,        | a~b b~c d   | names in the column "Label"
          123   | Id,Label/1,1/2,2/3,3/4,4                    | 1~2 2~3 4   | Added 1 vertex without edges: "4"
          123   | id,name,city/1,a,p/2,a,q/3,c,r                    | 1~2 2~3     | not all there or not distinct
          123   | ,id,name/0,4,d/1,3,c/2,2,b/3,1,a            | a~b b~c d   | ids of the vertices are the column "id"
          123   | ,name,vn_kv/0,z,20/1,a,20/2,b,1/3,c,1       | a~b b~c z   | ids of the vertices are the column 1
          123   | "","id","name"/"1",3,"c"/"2",2,"b"/"3",1,"a" | a~b b~c    | the column "id"
          123   | "id" "name"/"1" 3 "c"/"2" 2 "b"/"3" 1 "a a" | a a~b b~c   | the column "id"
          123   | stop_name,stop_id,zone_id/a,1,1/b,2,1/c,3,2 | a~b b~c     | the column "stop_id"
          123   | Sites of 2024//Nummer;Ort/4;d/1;a/2;b/3;c   | 1~2 2~3 4   | Skipped 1 line above the table
          123   | # id name/1 a/2 b/3 c                       | a~b b~c     | names in the column "name"
          123   | #id,x,y/1,0,0/2,1,1/3,2,0                   | 1~2 2~3     | positions in "x" and "y"
          123   | 4/1 0 0/2 1 1/3 2 0/9 0 3                   | 1~2 2~3 9   | taken for x and y
          123   | 1,a/2,b/3,c                                 | a~b b~c     | names in the column 2
          123   | 7/1/2/3                                     | 1~2 2~3 7   | Added 1 vertex
          123   | id/1/2/id/2/3                               | 1~2 2~3     | Dropped 1 repeated row
          123   | id,name/1,a/2,b                             | 1~2 2~3     | There is no row for "3"
          123   | id,Cost/1,5/2,6/3,7                         | 1~2 2~3     | costsFrom("Cost")
          123   | id/1/2/3/# 4                                | 1~2 2~3     | marks as a comment
          names | Ash/New Elm/Fir/Old Oak/c                   | Ash~New Elm Fir~New Elm Old Oak c | Added 2 vertices
          names | town/Oak/Ash/New Elm/Fir                    | Ash~New Elm Fir~New Elm Oak | the column "town"
          names | ,0/0,Oak/1,Ash/2,New Elm/3,Fir              | Ash~New Elm Fir~New Elm Oak | the column "0"
          names | "","x"/"1","Oak"/"2","Ash"/"3","New Elm"/"4","Fir" | Ash~New Elm Fir~New Elm Oak | the column "x"
          names | Oak,5/Ash,1/New Elm,2/Fir,3                 | Ash~New Elm Fir~New Elm Oak | costsFrom("2")
          names | Gemeinde;Miete/Oak;1,5/Ash;1/New Elm;2/Fir;3 | Ash~New Elm Fir~New Elm Oak | the column "Gemeinde"
          names | id,name,near/1,Ash,Fir/2,New Elm,Fir/3,Fir,Ash | Ash~New Elm Fir~New Elm | the column "name"
          from,to/#a,#b | id/#a/#b/#c                         | #a~#b #c    | Added 1 vertex
          p hs 2 1/1 2  | id,name/1,a/2,b/3,c                 | a b c       | Added 1 vertex
          """)
  void tablesAreRead(String edges, String table, String graph, String note) throws IOException {
    Instance read = read(edges, table);
    assertThat(edges(read)).isEqualTo(graph);
    assertThat(Samples.notes(read)).contains(note);
  }

  /** The last column is the table after the advice has been followed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          123   | id/0/1/2                  | has "0", which the graph lacks, and it lacks "3" | id/1/2/3
          names | id/Ash/new elm/Fir        | line 3: column "id" has "new elm"     | id/Ash/New Elm/Fir
          123   | id,x/1,0/2,0/2,1/3,0      | line 4: the id "2" is in column "id" a second time; the first is in line 3 | id,x/1,0/2,0/3,0
          123   | a,b/1,2/2,3/3,1           | not clear which column                | id,b/1,2/2,3/3,1
          123   | ,id/1,2/2,3/3,4           | column "id" holds 2 and column 1 holds 3 | id,old/1,2/2,3/3,4
          123   | id,kind/1.0,1/2.0,1/3.0,1 | no column holds more than 1           | id,kind/1,1/2,1/3,1
          123   | x,y/1,2/2,3/3,1           | no column holds any                   | id,x,y/1,1,2/2,2,3/3,3,1
          123   | id,name/1,a/2,b/3,c/,d    | line 5: ", d" has no id               | id,name/1,1/2,2/3,3
          123   | id,n/1,1/2,1/3,1/Sum,3    | "Sum" has no edge, and is no whole number | id,n/1,1/2,1/3,1
          123   | id,x,y/1,1,5,2/2,1,1/3,0,0 | has 4 cells, but 3 were expected     | id,x,y/1,"1,5",2/2,1,1/3,0,0
          123   | id,name                   | it lists no vertex                    | id/1/2/3
          names | id,n/Ash,1/New Elm,1/Fir,1/Total,3 | looks like a line below the table | id,n/Ash,1/New Elm,1/Fir,1
          names | id,n/Ash,1/New Elm,1/Fir,1/From the census, | looks like a line below | id,n/Ash,1/New Elm,1/Fir,1
          names | id/Ash/NA/New Elm/Fir     | mark of a missing value               | id/Ash/New Elm/Fir
          names | Gemeinde/Ash/New Elm/Fir  | may be a header, or a vertex without edges | id/Ash/New Elm/Fir
          names | Ort,2023,2024/Ash,1,1/New Elm,1,1/Fir,1,1 | may be a header      | id,2023,2024/Ash,1,1/New Elm,1,1/Fir,1,1
          123   | 0,1,2/1,7,7/2,8,8/3,9,9   | may be a header                       | id,1,2/1,7,7/2,8,8/3,9,9
          names | Stand,heute/Ort,Miete/Ash,1/New Elm,1/Fir,1 | may be the header, and so may | Stand,heute/id,Miete/Ash,1/New Elm,1/Fir,1
          names | id/Ash/New Elm/Fir/*****   | looks like a line below               | id/Ash/New Elm/Fir
          from,to/0,1/1,2 | 3/0/1/2         | may be a count                        | id/0/1/2
          """)
  void doubtsAreRefusedAndTheAdviceHelps(String edges, String table, String message, String mended)
      throws IOException {
    assertThatThrownBy(() -> read(edges, table))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("nodes.csv", message);
    Instance read = read(edges, mended);
    assertThat(read.graph().vertexCount()).isEqualTo(3);
    assertThat(read.graph().edgeCount()).isEqualTo(2);
  }

  @Test
  void exactLabelsLetAnOddVertexIn() throws IOException {
    assertThat(edges(read(NUMBERS, "id/1/2/3/hub", ReadOption.exactLabels())))
        .isEqualTo("1~2 2~3 hub");
  }

  @Test
  void costsAndPositionsMayHaveDecimalCommas() throws IOException {
    String table = "id;name;rent;lat;lon/3;c;1.000,5;50,5;7/1;a;2,5;51;-7,25/2;b;0;52;8/4;d;1;;";
    Instance read = read(NUMBERS, table, costsFrom("Rent"));
    assertThat(Stream.of("a", "b", "c", "d").map(read::cost))
        .containsExactly(2.5, 0.0, 1000.5, 1.0);
    assertThat(PositionsTest.positions(read)).isEqualTo("-7.25,51 8,52 7,50.5 -°");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,price/1,1/2,1/3,1   | there is no column "rent". The first row is "id, price"
          id,rent/1,1/2,/3,1     | line 3: the cost of "2" is missing
          id,rent/1,1/2,1/3,-1   | line 4: the cost of "3" is -1
          id,rent/1,1/2,1        | no cost is given for "3"
          """)
  void faultyCostsAreRefused(String table, String message) {
    assertThatThrownBy(() -> read(NUMBERS, table, costsFrom("rent"))).hasMessageContaining(message);
  }

  @Test
  void theGraphsOwnCostsCountUnlessTheTableHasTheColumn() throws IOException {
    String dot = "graph { a [rent=3]; b [rent=4]; a -- b }";
    assertThat(read(dot, "id,x,y/a,0,0/b,1,1", costsFrom("rent")).cost("b")).isEqualTo(4);
    assertThat(read(dot, "id,rent/a,7/b,8/c,9", costsFrom("rent")).cost("c")).isEqualTo(9);
    assertThatThrownBy(() -> read(dot, "id/a/b/c", costsFrom("rent")))
        .hasMessageContaining("it adds \"c\", for which the graph's file has no cost");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,km/1,2,5/2,3,1",
        "p sp 3 2/a 1 2 5/a 2 3 1",
        "digraph { 1 -> 2 [km=5]; 2 -> 3 [km=1] }"
      })
  void directionsAndLengthsOutliveNewVerticesAndNames(String edges) throws IOException {
    Instance read =
        read(edges, "id,name/4,d/3,c/2,b/1,a", ReadOption.directed(), ReadOption.lengths("km"));
    assertThat(read.withinRadius(6).verify(List.of("a", "d")).isValid()).isTrue();
    assertThat(read.withinRadius(5).verify(List.of("a", "d")).isValid()).isFalse();
    assertThat(read.withinRadius(6).verify(List.of("b", "d")).isValid()).isFalse();
    assertThat(read.withinRadius(6).verify(List.of("a")).isValid()).isFalse();
  }

  @Test
  void bothTablesMayBeInMemory() {
    Table edges =
        Table.create("edges", IntColumn.create("from", 1, 2), IntColumn.create("to", 2, 1));
    Table nodes =
        Table.create(
            "nodes", DoubleColumn.create("rent", 1, 2, 0.5), IntColumn.create("Nummer", 9, 2, 1));
    Instance read = Inputs.of(edges, verticesFrom(nodes), costsFrom("rent"));
    assertThat(edges(read)).isEqualTo("1~2 9");
    assertThat(read.cost(1)).isEqualTo(0.5);
  }

  @Test
  void aColumnMaySayOnWhichSideAVertexIs() throws IOException {
    Instance likes = Samples.read("from,to\nuser:1,film:1\nuser:2,film:1\n");
    Request request = new Request();
    request.bipartite = true;
    Path file =
        Files.writeString(folder.resolve("n.csv"), "id,type\n1,User\n2,User\n1,Film\n2,Film\n");
    assertThat(edges(SideTables.vertices(likes, file, request)))
        .isEqualTo("film:1~user:1 film:1~user:2 film:2");
    Files.writeString(file, "id\n1\n2\n");
    assertThatThrownBy(() -> SideTables.vertices(likes, file, request))
        .hasMessageContaining("both sides");
  }

  @Test
  void sheetsOfOneWorkbookHoldTheEdgesAndAllElse() throws IOException {
    String book =
        workbook(
            "Edges", NUMBERS,
            "Nodes", "Our sites/id,name/1,a/2,b/3,c/4,d",
            "Old nodes", "id,name/1,x/2,y/3,z",
            "Costs", "In euros/name,rent/a,1/b,2/c,3/d,4.5");
    assertThatThrownBy(() -> Inputs.read(book, verticesFrom(book)))
        .hasMessageContainingAll("\"Nodes\", \"Old nodes\"", book + "#SHEET")
        .hasMessageNotContaining("--sheet");
    Instance read = Inputs.read(book, verticesFrom(book + "#Nodes"));
    assertThat(edges(read)).isEqualTo("a~b b~c d");
    assertThat(Inputs.readCosts(read, book).cost("d")).isEqualTo(4.5);
    assertThat(Inputs.readDemands(read, book, ReadOption.sheet("Costs")).question().hasDemands())
        .isTrue();
  }

  /** Writes the names and tables of some sheets, in turn, to a file. */
  private String workbook(String... sheets) throws IOException {
    List<String> parts = new ArrayList<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    StringBuilder types = new StringBuilder();
    String sheetml = "application/vnd.openxmlformats-officedocument.spreadsheetml";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    for (int i = 1; i < sheets.length; i += 2) {
      names.append("<sheet name='%s' sheetId='%d' r:id='s%2$d'/>".formatted(sheets[i - 1], i));
      links.append(
          "<Relationship Id='s%d' Type='%s/worksheet' Target='s%1$d.xml'/>"
              .formatted(i, relations));
      types.append(
          "<Override PartName='/xl/s%d.xml' ContentType='%s.worksheet+xml'/>"
              .formatted(i, sheetml));
      StringBuilder rows = new StringBuilder();
      List<String> lines = List.of(sheets[i].split("/", -1));
      for (int row = 1; row <= lines.size(); row++) {
        String[] cells = lines.get(row - 1).split(",", -1);
        rows.append("<row r='" + row + "'>");
        for (int c = 0; c < cells.length; c++) {
          rows.append(
              "<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>".formatted('A' + c, row, cells[c]));
        }
        rows.append("</row>");
      }
      parts.addAll(
          List.of(
              "xl/s" + i + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"));
    }
    parts.addAll(
        List.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%s.sheet.main+xml'/>%s</Types>"
                .formatted(sheetml, types),
            "xl/workbook.xml",
            "<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(relations, names),
            "xl/_rels/workbook.xml.rels",
            "<Relationships>" + links + "</Relationships>"));
    return Files.write(folder.resolve("net.xlsx"), Samples.zip(parts.toArray(String[]::new)))
        .toString();
  }

  /** The row numbers are labels too, in all rows but the last. */
  @Test
  void theLastRowTellsTheIdsFromTheRowNumbers() throws IOException {
    String path = lines(IntStream.range(1, 500).mapToObj(v -> v + "," + (v + 1)));
    String rows =
        lines(IntStream.range(0, 500).mapToObj(row -> row + "," + (row + 1) + ",v" + (row + 1)));
    Instance read = read("from,to/" + path, ",Nummer,name/" + rows);
    assertThat(Samples.edges(read)).hasSize(499).contains("v1~v2", "v499~v500");
  }

  private static String lines(Stream<String> rows) {
    return rows.collect(Collectors.joining("/"));
  }

  @Test
  void shuffledTablesAreReadRightlyOrRefused() throws IOException {
    Random random = new Random(1);
    int read = 0;
    for (int round = 0; round < 100; round++) {
      int n = 5 + random.nextInt(8);
      int first = random.nextInt(3);
      String prefix = random.nextBoolean() ? "" : "s";
      List<String> ids =
          new ArrayList<>(IntStream.range(0, n).mapToObj(v -> prefix + (first + v)).toList());
      Collections.shuffle(ids, random);
      String edges =
          "from,to/"
              + lines(
                  IntStream.range(1, n - random.nextInt(3))
                      .mapToObj(v -> ids.get(v - 1) + "," + ids.get(v)));
      Collections.shuffle(ids, random);
      try {
        Instance instance = read(edges, randomTable(ids, random), costsFrom("rent"));
        assertThat(instance.graph().vertexCount()).isEqualTo(n);
        ids.forEach(id -> assertThat(instance.cost(id)).isEqualTo(100 + ids.indexOf(id)));
        read++;
      } catch (InputException refused) {
        assertThat(refused).hasMessageContaining("not clear which column");
      }
    }
    assertThat(read).isGreaterThan(85);
  }

  private static String randomTable(List<String> ids, Random random) {
    List<Integer> order = new ArrayList<>(List.of(1, 2, 3, 4));
    Collections.shuffle(order, random);
    if (random.nextBoolean()) {
      order.add(0, 0);
    }
    String id = List.of("id", "Node", "bus_id", "station", "Kennung").get(random.nextInt(5));
    List<List<String>> rows = new ArrayList<>(List.of(List.of("", id, "rent", "floor", "x")));
    for (int row = 0; row < ids.size(); row++) {
      rows.add(List.of("" + row, ids.get(row), "" + (100 + row), "" + random.nextInt(4), "" + row));
    }
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    return lines(
        rows.stream()
            .map(row -> order.stream().map(row::get).collect(Collectors.joining(separator))));
  }

  @Test
  void aDamagedTableIsRefusedOrLeavesTheEdgesAlone() throws IOException {
    Random random = new Random(1);
    String table = "id,name,rent,lon,lat/1,a,1,7.1,50/2,\"b, c\",2.5,7.2,51/3,d,3,7,52/4,e,0,8,50/";
    String signs = ",;\t \"/#%-.0123e\0\u00e9'({";
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      StringBuilder damaged = new StringBuilder(table);
      for (int cuts = 1 + random.nextInt(4); cuts > 0 && !damaged.isEmpty(); cuts--) {
        int at = random.nextInt(damaged.length());
        int end = at + (random.nextInt(8) == 0 ? random.nextInt(40) : random.nextInt(2));
        damaged.replace(at, end, "" + signs.charAt(random.nextInt(signs.length())));
      }
      try {
        Instance read =
            round % 2 == 0
                ? read(NUMBERS, "" + damaged)
                : read(NUMBERS, "" + damaged, costsFrom("rent"));
        assertThat(read.graph().neighbours(1)).containsExactly(0, 2);
        assertThat(read.graph().edgeCount()).isEqualTo(2);
        assertThat(Samples.notes(read).contains("Added")).isEqualTo(read.graph().vertexCount() > 3);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("nodes.csv");
        refused++;
      }
    }
    assertThat(refused).isBetween(80, 360);
  }
}
