package org.domset.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.domset.graph.Graph;

/** Writes the edges of a graph as a workbook, with shared texts for labels as Excel has them. */
final class GraphWorkbook {
  private static final String ROW =
      "<row r='%1$d'><c r='A%1$d' t='s'><v>%2$d</v></c><c r='B%1$d' t='s'><v>%3$d</v></c></row>";

  private GraphWorkbook() {}

  static void write(Graph graph, Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
      part(
          zip,
          out,
          "[Content_Types].xml",
          "<Types><Override PartName='/xl/texts.xml' ContentType="
              + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml'/></Types>");
      part(
          zip,
          out,
          "xl/workbook.xml",
          "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/"
              + "relationships'><sheets><sheet name='Edges' r:id='1'/></sheets></workbook>");
      part(
          zip,
          out,
          "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='1' Target='sheet.xml'/></Relationships>");
      part(zip, out, "xl/texts.xml", "<sst><si><t>source</t></si><si><t>target</t></si>");
      for (int v = 0; v < graph.vertexCount(); v++) {
        out.write("<si><t>town " + (v + 1) + "</t></si>");
      }
      out.write("</sst>");
      part(zip, out, "xl/sheet.xml", "<worksheet><sheetData>" + ROW.formatted(1, 0, 1));
      int row = 1;
      for (int u = 0; u < graph.vertexCount(); u++) {
        for (int v : graph.neighbours(u)) {
          if (v < u) {
            out.write(ROW.formatted(++row, u + 2, v + 2));
          }
        }
      }
      out.write("</sheetData></worksheet>");
    }
  }

  private static void part(ZipOutputStream zip, Writer out, String name, String start)
      throws IOException {
    out.flush();
    zip.putNextEntry(new ZipEntry(name));
    out.write(start);
  }
}
