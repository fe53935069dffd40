package org.domset.io.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.domset.graph.InputException;
import org.domset.io.text.Words;

/** A sheet of an .xls, read by POI. It has at most 65,536 rows, which all lie in memory. */
record XlsSheet(HSSFSheet sheet, String name, boolean isHidden, boolean countsFrom1904)
    implements Sheet {
  private XlsSheet(HSSFWorkbook book, int index) {
    this(
        book.getSheetAt(index),
        book.getSheetName(index),
        book.getSheetVisibility(index) != SheetVisibility.VISIBLE,
        book.getInternalWorkbook().isUsing1904DateWindowing());
  }

  static List<Sheet> all(byte[] bytes, String file) throws IOException {
    DirectoryNode root = new POIFSFileSystem(new ByteArrayInputStream(bytes)).getRoot();
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw encrypted(file);
    } else if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
      throw Words.error(
          file, "this is an Office document, but no workbook. Save the table as .xlsx or CSV.");
    }
    try {
      HSSFWorkbook book = new HSSFWorkbook(root, false);
      return IntStream.range(0, book.getNumberOfSheets())
          .<Sheet>mapToObj(index -> new XlsSheet(book, index))
          .toList();
    } catch (EncryptedDocumentException e) {
      throw encrypted(file);
    } catch (OldExcelFormatException e) {
      throw Words.error(
          file, "this workbook is from before Excel 97, and is not read. Save it as .xlsx or CSV.");
    }
  }

  private static InputException encrypted(String file) {
    return Words.error(
        file, "the workbook is encrypted. Save a copy without the password, or the sheet as CSV.");
  }

  @Override
  public List<CellRangeAddress> merges() {
    return sheet.getMergedRegions();
  }

  @Override
  public Cursor open() {
    Iterator<Row> rows = sheet.rowIterator();
    return builder -> {
      if (!rows.hasNext()) {
        return false;
      }
      Row row = rows.next();
      builder.begin(row.getRowNum() + 1, row.getZeroHeight());
      row.forEach(cell -> add(cell, builder));
      return true;
    };
  }

  private static void add(Cell cell, RowBuilder row) {
    int column = cell.getColumnIndex();
    boolean formula = cell.getCellType() == CellType.FORMULA;
    switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC -> {
        CellStyle style = cell.getCellStyle();
        BigDecimal number = BigDecimal.valueOf(cell.getNumericCellValue());
        row.number(column, number, style.getDataFormat(), style.getDataFormatString());
      }
      case STRING -> row.text(column, cell.getStringCellValue());
      case BOOLEAN -> row.truth(column, cell.getBooleanCellValue());
      case ERROR -> row.error(column);
      default -> {}
    }
  }
}
