package org.domset.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Small workbooks for tests, as the names and contents of their parts in turn. */
final class Books {
  private static final String SHEETS = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** Style 1 is a date, 2 a number of five digits, and 3 a date with its time. */
  private static final String STYLES =
      "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00000'/></numFmts><cellXfs>"
          + "<xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='22'/></cellXfs></styleSheet>";

  private Books() {}

  /** A workbook of the names and the rows of its sheets in turn, with the shared text "shared". */
  static byte[] of(String... sheets) throws IOException {
    return Samples.zip(parts(sheets));
  }

  /** A name that begins with a dot is that of a hidden sheet. */
  static String[] parts(String... sheets) {
    List<String> parts = new ArrayList<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      String state = sheets[i].startsWith(".") ? "hidden" : "visible";
      names.append("<sheet name='%s' state='%s' r:id='r%d'/>".formatted(sheets[i], state, i));
      links.append("<Relationship Id='r%d' Target='s%d.xml'/>".formatted(i, i));
      parts.addAll(List.of("xl/s" + i + ".xml", sheet(sheets[i + 1])));
    }
    parts.addAll(
        List.of(
            "xl/sharedStrings.xml",
            "<sst><si><r><t>sha</t></r><r><t>red</t></r></si></sst>",
            "xl/styles.xml",
            STYLES,
            "xl/workbook.xml",
            "<workbook xmlns='%s' xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets>%s</sheets></workbook>"
                .formatted(SHEETS, names),
            "xl/_rels/workbook.xml.rels",
            "<Relationships>" + links + "</Relationships>",
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/><Override PartName='/xl/sharedStrings.xml' ContentType='%1$ssharedStrings+xml'/></Types>"
                .formatted(TYPE)));
    return parts.toArray(new String[0]);
  }

  /**
   * A ~ ends a row and a comma a cell. A cell is XML, digits or a text; a row such as A2:A3 merges.
   */
  private static String sheet(String rows) {
    StringBuilder data = new StringBuilder();
    StringBuilder merges = new StringBuilder();
    for (String row : rows.split("~", -1)) {
      if (row.matches("[A-Z]\\d+:[A-Z]\\d+")) {
        merges.append("<mergeCell ref='").append(row).append("'/>");
        continue;
      }
      data.append("<row>");
      for (String cell : row.split(",", -1)) {
        String form =
            cell.startsWith("<")
                ? "%s"
                : cell.matches("\\d+")
                    ? "<c><v>%s</v></c>"
                    : "<c t='inlineStr'><is><t>%s</t></is></c>";
        data.append(form.replace("%s", cell));
      }
      data.append("</row>");
    }
    return "<worksheet><sheetData>%s</sheetData><mergeCells>%s</mergeCells></worksheet>"
        .formatted(data, merges);
  }
}
