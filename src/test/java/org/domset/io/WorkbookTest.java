package org.domset.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final String EDGES = "from,to~a,b~b,c";

  private static Instance read(byte[] book, ReadOption... options) {
    return Samples.read(book, "book", options);
  }

  private static void refused(byte[] book, String words, ReadOption... options) {
    assertThatThrownBy(() -> read(book, options))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words.split("\\|", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <c t='inlineStr'><is><t>007</t></is></c>        | 007
          <c t='inlineStr'><is><t> NA </t></is></c>       | NA
          <c t='inlineStr'><is><t>a_x0026_b</t></is></c>  | a&b
          <c t='s'><v>0</v></c>                           | shared
          <c><v>7.0</v></c>                               | 7
          <c><v>1E+5</v></c>                              | 100000
          <c><v>1.5E-7</v></c>                            | 0.00000015
          <c><v>1.1000000000000001</v></c>                | 1.1
          <c><v>9007199254740991</v></c>                  | 9007199254740991
          <c s='2'><v>2134</v></c>                        | 02134
          <c s='1'><v>43891</v></c>                       | 2020-03-01
          <c s='3'><v>43891.5</v></c>                     | 2020-03-01T12:00
          <c t='b'><v>1</v></c>                           | TRUE
          <c><f>1+2</f><v>3</v></c>                       | 3
          <c t='str'><f>A1</f><v>x</v></c>                | x
          """)
  void eachCellGivesTheTextThatIsSeen(String cell, String label) throws IOException {
    Instance read = read(Books.of("S", EDGES + "~c," + cell));
    assertThat(Samples.edges(read))
        .containsExactlyInAnyOrder("a~b", "b~c", Samples.edge("c", label));
  }

  @Test
  void aCellWithoutAValueIsRefusedWhereOneIsNeeded() throws IOException {
    refused(
        Books.of("S", "from,to,km~a,b,<c t='e'><v>#REF!</v></c>"),
        "sheet \"S\", row 2|#N/A",
        ReadOption.lengths("km"));
    refused(Books.of("S", EDGES + "~c,<c><f>A2</f></c>"), "cell B4|never been computed");
    String[] parts = Books.parts("S", EDGES + "~c,<c><f>A2</f><v>0</v></c>");
    Arrays.setAll(
        parts, i -> parts[i].replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    refused(Samples.zip(parts), "cell B4|never been computed");
  }

  @Test
  void aMergedCellHoldsForItsRows() throws IOException {
    assertThat(Samples.edges(read(Books.of("S", "from,to~a,b~,c~d,e~A2:A3"))))
        .containsExactly("a~b", "a~c", "d~e");
    assertThat(Samples.edges(read(Books.of("S", "from,to,length~,,km~a,b,1~A1:A2~B1:B2"))))
        .containsExactly("a~b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sheet1 | id,age~a,1~b,2~c,1         | Sheet2   | from,to~a,b~b,c
          Nodes  | name,boss~x,y~y,z~z,x      | Sheet2   | a,b~b,c
          Sheet1 | A list of friends          | Sheet2   | a,b~b,c
          Sheet1 | x,red~y,red~z,blue         | EdgeList | a,b~b,c
          .Old   | from,to~x,y                | New      | from,to~a,b~b,c
          Sheet1 | ''                         | .Hidden  | a,b~b,c
          """)
  void theSheetWithTheBestEvidenceIsReadInEitherOrder(
      String other, String otherRows, String name, String rows) throws IOException {
    for (byte[] book :
        new byte[][] {
          Books.of(other, otherRows, name, rows), Books.of(name, rows, other, otherRows)
        }) {
      assertThat(Samples.edges(read(book))).containsExactly("a~b", "b~c");
      assertThat(Samples.notes(read(book))).contains("Read the sheet \"" + name + "\"");
    }
  }

  @Test
  void twoNetworksNeedAChoiceByNameOrPosition() throws IOException {
    byte[] book = Books.of("Notes", "Two years", "3", EDGES, "2020", "from,to~x,y", "Empty", "");
    refused(book, "sheets \"3\", \"2020\" may hold|--sheet \"3\"");
    assertThat(Samples.edges(read(book, ReadOption.sheet("3")))).containsExactly("a~b", "b~c");
    assertThat(Samples.edges(read(book, ReadOption.sheet("2")))).containsExactly("a~b", "b~c");
    assertThat(Samples.edges(read(book, ReadOption.sheet("2020")))).containsExactly("x~y");
    refused(book, "no sheet \"9\"|1..4", ReadOption.sheet("9"));
    refused(book, "\"Empty\" is empty", ReadOption.sheet("empty"));
  }

  @Test
  void lengthsAreReadAndAFaultyOneIsPlaced() throws IOException {
    byte[] book = Books.of("S", "from,to,km,cost~a,b,<c><v>2.5</v></c>,1~b,c,4,x");
    Instance roads = read(book, ReadOption.directed(), ReadOption.lengths("km"));
    assertThat(Samples.arcs(roads)).containsExactly("a>b=2.5", "b>c=4.0");
    refused(book, "book, sheet \"S\", row 3|\"x\"", ReadOption.lengths("cost"));
  }

  @Test
  void aWorkbookMayBePacked() throws IOException {
    Instance read = read(Samples.compress("gz", Books.of("S", EDGES)));
    assertThat(Samples.notes(read)).contains("an Excel workbook (gzip)");
  }

  @Test
  void whatIsNotReadIsRefusedForWhatItIs() throws IOException {
    byte[] book = Books.of("S", EDGES);
    refused(Files.readAllBytes(Samples.FOLDER.resolve("workbooks/encrypted.xlsx")), "encrypted");
    refused(Files.readAllBytes(Samples.FOLDER.resolve("workbooks/pandas.ods")), "OpenDocument");
    refused(Samples.zip("xl/workbook.bin", ""), ".xlsb");
    refused(Samples.zip("[Content_Types].xml", "", "word/document.xml", ""), "Word");
    refused(Arrays.copyOf(book, book.length - 30), "cut-off");
    refused(Books.of("S", ""), "all sheets");
    refused(book, "no separator", ReadOption.separator(','));
    refused(book, "a workbook, not GML", ReadOption.format("gml"));
    refused("a b\n".getBytes(ISO_8859_1), "not a workbook", ReadOption.format("xlsx"));
    refused("a b\n".getBytes(ISO_8859_1), "not a workbook", ReadOption.sheet("S"));
  }

  @Test
  void aWrongChecksumIsNoticed() throws IOException {
    byte[] book = Books.of("S", EDGES);
    book[new String(book, ISO_8859_1).indexOf("PK\1\2") + 16] ^= 1;
    refused(book, "wrong checksum");
  }
}
