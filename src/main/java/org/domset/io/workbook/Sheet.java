package org.domset.io.workbook;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellRangeAddress;

/** One sheet, as a library gives it. */
interface Sheet {
  String name();

  boolean isHidden();

  /** Whether its dates count from 1904, as those of old Macs do. */
  boolean countsFrom1904();

  /** The ranges of merged cells. */
  List<CellRangeAddress> merges() throws IOException, XMLStreamException;

  /** A new pass through its rows. */
  Cursor open() throws IOException;

  /** Goes through the rows from the top. */
  @FunctionalInterface
  interface Cursor {
    /** Gives the next row to a builder, if there is one. */
    boolean next(RowBuilder row);
  }
}
