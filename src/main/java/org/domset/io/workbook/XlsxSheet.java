package org.domset.io.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellRangeAddress;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.domset.io.text.Words;

/** A sheet of an .xlsx or .xlsm, streamed by fastexcel. */
final class XlsxSheet implements Sheet {
  /** fastexcel looks through all of them for each cell, so their time grows as a square. */
  private static final int MAX_ARRAY_FORMULAS = 20_000;

  private static final Pattern ERROR = Pattern.compile("#N/A|#[A-Z/0_]+[!?]");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Book book;
  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private int arrayFormulas;

  private XlsxSheet(Book book, org.dhatim.fastexcel.reader.Sheet sheet) {
    this.book = book;
    this.sheet = sheet;
  }

  static List<Sheet> all(Parts parts) throws IOException, XMLStreamException {
    Book book = new Book(parts);
    return book.content.getSheets().<Sheet>map(sheet -> new XlsxSheet(book, sheet)).toList();
  }

  /** What the sheets share, with that which fastexcel does not tell. */
  private static final class Book {
    final Parts parts;
    final ReadableWorkbook content;
    final Map<String, String> partsById = new HashMap<>();
    private String main = "xl/workbook.xml";
    private boolean styled;

    /** A program that cannot compute formulas stores 0 for each, and asks Excel to do it. */
    boolean awaitsComputing;

    Book(Parts parts) throws IOException, XMLStreamException {
      this.parts = parts;
      parts.scan("[Content_Types].xml", this::contentType);
      parts.scan(main, this::setting);
      parts.scan(main.replaceFirst("[^/]*$", "_rels/$0.rels"), this::relationship);
      ReadingOptions options = new ReadingOptions(styled, false);
      content = new ReadableWorkbook(new ByteArrayInputStream(parts.bytes), options);
    }

    private void contentType(XMLStreamReader xml) {
      String part = attribute(xml, "PartName").replaceFirst("^/", "");
      String type = attribute(xml, "ContentType");
      styled |= type.endsWith(".styles+xml") && parts.has(part);
      main = type.endsWith(".main+xml") && parts.has(part) ? part : main;
    }

    private void setting(XMLStreamReader xml) {
      awaitsComputing |= attribute(xml, "fullCalcOnLoad").matches("1|true");
      if (String.valueOf(xml.getNamespaceURI()).contains("purl.oclc.org")) {
        throw Words.error(
            parts.file,
            "this workbook is saved as Strict Open XML, which is not read. Save it as an ordinary"
                + " Excel workbook, or as CSV.");
      }
    }

    private void relationship(XMLStreamReader xml) {
      String target = attribute(xml, "Target");
      String folder = main.substring(0, main.lastIndexOf('/') + 1);
      partsById.put(
          attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : folder + target);
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  @Override
  public String name() {
    return String.valueOf(sheet.getName());
  }

  @Override
  public boolean isHidden() {
    return sheet.getVisibility() != SheetVisibility.VISIBLE;
  }

  @Override
  public boolean countsFrom1904() {
    return book.content.isDate1904();
  }

  /** They stand after the rows, so this takes a pass of its own. */
  @Override
  public List<CellRangeAddress> merges() throws IOException, XMLStreamException {
    List<CellRangeAddress> merges = new ArrayList<>();
    arrayFormulas = 0;
    book.parts.scan(
        book.partsById.getOrDefault(sheet.getId(), name()),
        xml -> {
          if (xml.getLocalName().equals("mergeCell")) {
            merges.add(CellRangeAddress.valueOf(attribute(xml, "ref")));
          } else if (xml.getLocalName().equals("f") && attribute(xml, "t").equals("array")) {
            arrayFormulas++;
          }
        });
    if (arrayFormulas > MAX_ARRAY_FORMULAS) {
      throw Words.error(
          book.parts.file,
          "the sheet %s has %d array formulas, but the limit is %d. Paste them as values, or save"
              + " the sheet as CSV.",
          Words.quote(name()),
          arrayFormulas,
          MAX_ARRAY_FORMULAS);
    }
    return merges;
  }

  @Override
  public Cursor open() throws IOException {
    Iterator<Row> rows = sheet.openStream().iterator();
    return builder -> {
      if (!rows.hasNext()) {
        return false;
      }
      Row row = rows.next();
      builder.begin(row.getRowNum(), row.isHidden());
      for (Cell cell : row) {
        if (cell != null) {
          add(cell, builder);
        }
      }
      return true;
    };
  }

  private void add(Cell cell, RowBuilder row) {
    int column = cell.getColumnIndex();
    Object value = cell.getValue();
    boolean formula = cell.getFormula() != null;
    boolean blank = cell.getRawValue() == null || cell.getRawValue().isEmpty();
    if (formula
        && (book.awaitsComputing
            ? blank || cell.getRawValue().equals("0")
            : cell.getRawValue() == null)) {
      row.uncomputed(column, cell.getFormula());
    } else if (value instanceof BigDecimal number) {
      int format = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      row.number(column, number, format, cell.getDataFormatString());
    } else if (value instanceof Boolean truth) {
      row.truth(column, truth);
    } else if (cell.getType() == CellType.ERROR
        || (formula && ERROR.matcher(cell.getText()).matches())) {
      row.error(column);
    } else {
      row.text(column, unescaped(cell.getText()));
    }
  }

  /** A character that XML cannot hold is written as in _x000D_. */
  private static String unescaped(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
