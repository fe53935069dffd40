package org.domset.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.domset.Instance;
import org.domset.cli.process.Terminal;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.io.ReadOption;
import org.domset.io.read.LabelReader;
import org.domset.io.read.SideFile;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read the input. */
public final class InputOptions {
  /** The file name that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "gr, hgr, dimacs, edges, csv, matrix, sif, adjlist, xlsx, mtx, metis, graphml, gexf, gml,"
              + " dot, graph6, pajek, json, tgf or orlib. Default: detected.")
  private @Nullable String format;

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description = "The two columns with the ends of each edge, by name or by position from 1.")
  private @Nullable String columns;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row names the columns. Default: detected.")
  private @Nullable Boolean header;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What stands between cells: one character, tab or space.")
  private @Nullable String separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a file without a byte-order mark, such as windows-1251.")
  private @Nullable String encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook that holds the edges.")
  private @Nullable String sheet;

  @Option(
      names = "--vertices",
      paramLabel = "FILE",
      description = "A table with a row for each vertex: those without edges, names, costs.")
  private @Nullable String vertices;

  @Option(
      names = "--bipartite",
      description = "The two columns hold two kinds of vertex: user 7 is not film 7.")
  private boolean bipartite;

  @Option(
      names = "--exact-labels",
      description = "Each cell is a label as it stands, even NA, or 7.0 beside 7.")
  private boolean exactLabels;

  @Option(
      names = "--directed",
      description = "The edge u v is an arc: u dominates v, and v does not dominate u.")
  private boolean directed;

  @Option(
      names = "--length",
      paramLabel = "NAME",
      description = "The column or attribute with the length of each edge, for --radius.")
  private @Nullable String length;

  @Option(
      names = "--costs-from",
      paramLabel = "ATTRIBUTE",
      description =
          "The cost of a vertex is this attribute of it or column of --vertices, or its weight in METIS and DIMACS.")
  private @Nullable String costsFrom;

  /** The file of --vertices, if there is one. */
  @Nullable String vertices() {
    return vertices;
  }

  boolean hasLengths() {
    return length != null;
  }

  boolean hasCosts() {
    return costsFrom != null;
  }

  /** What holds for a file of costs or demands too. */
  ReadOption[] ofAmounts() {
    return encoding == null ? new ReadOption[0] : new ReadOption[] {ReadOption.encoding(encoding)};
  }

  /** Reads a file, or standard input. */
  Instance read(String file, Terminal terminal, int threads) {
    ReadOption[] options = options(threads).toArray(new ReadOption[0]);
    return file.equals(STANDARD_INPUT)
        ? Inputs.read(terminal.in(), "stdin", options)
        : Inputs.read(file, options);
  }

  /** Refuses an output file that would replace the input. */
  public static void requireDistinct(String input, String flag, String output) throws IOException {
    Path from = SideFile.of(Places.of(input)).path();
    if (Files.exists(from) && Places.areSame(from, Places.of(output))) {
      throw Words.error(output, "%s would replace the input. Choose another name.", flag);
    }
  }

  /** The flags that were given, always in the same order and spelling. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    say(words, "--format", format);
    say(words, "--columns", columns);
    say(
        words,
        Boolean.TRUE.equals(header) ? "--header" : "--no-header",
        header == null ? null : "");
    say(words, "--separator", separator);
    say(words, "--encoding", encoding);
    say(words, "--sheet", sheet);
    say(words, "--vertices", sheetIn(vertices));
    say(words, "--bipartite", bipartite ? "" : null);
    say(words, "--exact-labels", exactLabels ? "" : null);
    say(words, "--directed", directed ? "" : null);
    say(words, "--length", length);
    say(words, "--costs-from", costsFrom);
    return words;
  }

  /** What of a table beside the graph its content does not tell: the sheet; null without a file. */
  static @Nullable String sheetIn(@Nullable String table) {
    return table == null ? null : SideFile.of(Places.of(table)).sheet();
  }

  /** Adds a flag with its value, unless that is null. */
  static void say(List<String> words, String flag, @Nullable Object value) {
    if (value != null) {
      words.add(value.equals("") ? flag : flag + " " + value);
    }
  }

  List<ReadOption> options(int threads) {
    List<ReadOption> options = new ArrayList<>(List.of(ReadOption.threads(threads)));
    if (format != null) {
      options.add(ReadOption.format(format));
    }
    if (columns != null) {
      options.add(columns(columns));
    }
    if (header != null) {
      options.add(ReadOption.header(header));
    }
    if (separator != null) {
      options.add(ReadOption.separator(character(separator)));
    }
    if (encoding != null) {
      options.add(ReadOption.encoding(encoding));
    }
    if (sheet != null) {
      options.add(ReadOption.sheet(named("--sheet", sheet)));
    }
    if (vertices != null) {
      options.add(ReadOption.verticesFrom(named("--vertices", vertices)));
    }
    if (bipartite) {
      options.add(ReadOption.bipartite());
    }
    if (exactLabels) {
      options.add(ReadOption.exactLabels());
    }
    if (directed) {
      options.add(ReadOption.directed());
    }
    if (length != null) {
      options.add(ReadOption.lengths(named("--length", length)));
    }
    if (costsFrom != null) {
      options.add(ReadOption.costsFrom(named("--costs-from", costsFrom)));
    }
    return options;
  }

  /** Refuses an empty name after a flag. */
  public static String named(String flag, String name) {
    if (name.isBlank()) {
      throw new InputException(flag + " is empty. Give it a name.");
    }
    return name;
  }

  private static ReadOption columns(String text) {
    List<String> names = LabelReader.cells(text, ',', "--columns");
    if (names.size() != 2) {
      throw new InputException(
          "--columns is " + Words.quote(text) + ". Name two, as in source,target or 2,3.");
    }
    return ReadOption.columns(names.get(0), names.get(1));
  }

  private static char character(String name) {
    String text =
        switch (name) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          default -> name;
        };
    if (text.length() != 1) {
      throw new InputException(
          "--separator is " + Words.quote(name) + ". Give one character, tab or space.");
    }
    return text.charAt(0);
  }
}
