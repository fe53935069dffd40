package org.domset.io.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.domset.graph.InputException;
import org.domset.io.source.Lines;
import org.domset.io.text.Cells;
import org.jspecify.annotations.Nullable;

/** The rows of a text. */
public final class TextRows implements RowSource {
  /** The line under the header of a table in Markdown, or from a database's shell. */
  private static final Pattern RULER = Pattern.compile("[-|:+\\s]*");

  private final Lines lines;
  private final char separator;
  private final Splitter splitter;

  public TextRows(Lines lines, char separator) {
    this.lines = lines;
    this.separator = separator;
    this.splitter = new Splitter(separator, lines.file(), lines);
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (lines.next()) {
      int first = lines.peek();
      if (first == '#' || first == '%') {
        return marked();
      }
      String text = lines.text();
      boolean declares = lines.number() == 1 && Separators.DECLARATION.matcher(text).matches();
      boolean ruler = text.contains("---") && RULER.matcher(text).matches();
      if (!declares && !ruler) {
        Row row = splitter.split(text, lines.number());
        if (row.filled() > 0) {
          return row;
        }
      }
    }
    return null;
  }

  /** The lines, for a reader that has a faster way through some of them. */
  public Lines lines() {
    return lines;
  }

  /** A comment may hold anything, so a quote in it neither fails nor swallows the next line. */
  private Row marked() throws IOException {
    String text = lines.text();
    List<String> cells;
    try {
      cells = new Splitter(separator, name(), null).split(text, lines.number()).cells();
    } catch (InputException notCells) {
      cells = List.of();
    }
    return new Row(lines.number(), cells, new BitSet(), "", Cells.trim(text));
  }

  @Override
  public String name() {
    return lines.file();
  }

  @Override
  public String place(int number) {
    return "line " + number;
  }

  @Override
  public char separator() {
    return separator;
  }
}
