package org.domset.notebook;

import java.nio.file.Path;
import org.domset.Instance;
import org.domset.io.Inputs;
import org.domset.io.ReadOption;
import org.domset.run.Internal;
import tech.tablesaw.api.Table;

/** The part of {@link Domset} that reads files. */
@Internal
public abstract class ReadCalls {
  ReadCalls() {}

  /**
   * Reads a graph or hitting set file, compressed or not. The format is detected from the content,
   * and the instance's notes say what was found and what was dropped.
   *
   * <pre>{@code
   * save(grid(3, 4), "grid.gr");
   * read("grid.gr");
   * }</pre>
   *
   * @param options {@link #format}, {@link #columns}, {@link #header}, {@link #separator}, {@link
   *     #encoding}, {@link #sheet}, {@link #bipartite} or {@link #exactLabels}, to override what is
   *     detected; {@link #directed}, {@link #lengths} or {@link #costsFrom}, to use what is
   *     otherwise ignored; {@link #verticesFrom}, for a second table
   */
  public static Instance read(String file, ReadOption... options) {
    return Work.run(file + ": reading", line -> Inputs.read(file, options));
  }

  /** Reads a graph or hitting set file, like {@link #read(String, ReadOption...)}. */
  public static Instance read(Path file, ReadOption... options) {
    return Work.run(file + ": reading", line -> Inputs.read(file, options));
  }

  /**
   * Tells {@code read} the format, such as "csv" or "metis". An unknown name lists them all.
   *
   * <pre>{@code
   * Files.writeString(Path.of("pairs.txt"), "a,b\nb,c\n");
   * read("pairs.txt", format("csv"));
   * }</pre>
   */
  public static ReadOption format(String name) {
    return ReadOption.format(name);
  }

  /**
   * Tells {@code read} the names of the two columns that hold the ends of each edge.
   *
   * <pre>{@code
   * Files.writeString(Path.of("trips.csv"), "day,start,end\n1,a,b\n2,b,c\n");
   * read("trips.csv", columns("start", "end"));
   * }</pre>
   */
  public static ReadOption columns(String from, String to) {
    return ReadOption.columns(from, to);
  }

  /** Tells {@code read} the positions, from 1, of the columns that hold the ends of each edge. */
  public static ReadOption columns(int from, int to) {
    return ReadOption.columns(from, to);
  }

  /**
   * Tells {@code read} whether the first row is a header.
   *
   * <pre>{@code
   * Files.writeString(Path.of("pairs.csv"), "a,b\nb,c\n");
   * read("pairs.csv", header(false));
   * }</pre>
   */
  public static ReadOption header(boolean present) {
    return ReadOption.header(present);
  }

  /**
   * Tells {@code read} the character between cells.
   *
   * <pre>{@code
   * Files.writeString(Path.of("pairs.csv"), "from;to\na;b\n");
   * read("pairs.csv", separator(';'));
   * }</pre>
   */
  public static ReadOption separator(char separator) {
    return ReadOption.separator(separator);
  }

  /**
   * Tells {@code read} the encoding, such as "windows-1251".
   *
   * <pre>{@code
   * Files.writeString(Path.of("pairs.csv"), "from,to\na,b\n");
   * read("pairs.csv", encoding("windows-1251"));
   * }</pre>
   */
  public static ReadOption encoding(String name) {
    return ReadOption.encoding(name);
  }

  /**
   * Tells {@code read} the sheet of a workbook, by its name or its position from 1.
   *
   * <pre>{@code
   * var roads = sheet("Roads"); // for read("network.xlsx", roads)
   * }</pre>
   */
  public static ReadOption sheet(String name) {
    return ReadOption.sheet(name);
  }

  /**
   * Tells {@code read} that the two columns hold two kinds of vertex: user 1 is not film 1. Each
   * label gets the name of its column in front, as in "user:1".
   *
   * <pre>{@code
   * Files.writeString(Path.of("likes.csv"), "user,film\n1,1\n1,2\n2,2\n");
   * read("likes.csv", bipartite());
   * }</pre>
   */
  public static ReadOption bipartite() {
    return ReadOption.bipartite();
  }

  /**
   * Tells {@code read} that each cell is a label as it stands. Without it, what looks like a slip
   * is refused: NA, 7 beside 7.0, or two labels that differ only in blanks.
   *
   * <pre>{@code
   * Files.writeString(Path.of("borders.csv"), "from,to\nZA,BW\nBW,NA\n");
   * read("borders.csv", exactLabels());
   * }</pre>
   */
  public static ReadOption exactLabels() {
    return ReadOption.exactLabels();
  }

  /**
   * Gives {@code read} a table with a row for each vertex. It adds the vertices without edges, and
   * its names replace ids that are mere numbers. Pictures use its x and y, or lon and lat. {@link
   * #costsFrom} may name one of its columns. A sheet of a workbook is found, or named as in
   * "net.xlsx#Nodes".
   *
   * <pre>{@code
   * Files.writeString(Path.of("links.csv"), "from,to\n1,2\n");
   * Files.writeString(Path.of("sites.csv"), "id,name,x,y\n1,Ash,0,0\n2,Elm,2,1\n3,Fir,4,0\n");
   * read("links.csv", verticesFrom("sites.csv"));
   * }</pre>
   */
  public static ReadOption verticesFrom(String file) {
    return ReadOption.verticesFrom(file);
  }

  /** Gives {@code read} the table of vertices in the file at a path. */
  public static ReadOption verticesFrom(Path file) {
    return ReadOption.verticesFrom(file);
  }

  /** Gives {@code read} or {@code graph} a table of vertices that is in memory. */
  public static ReadOption verticesFrom(Table table) {
    return ReadOption.verticesFrom(table);
  }

  /**
   * Tells {@code read} that the edge "u v" is an arc: u dominates v, but v does not dominate u.
   *
   * <pre>{@code
   * Files.writeString(Path.of("arcs.csv"), "from,to\na,b\nb,c\n");
   * solve(read("arcs.csv", directed()));
   * }</pre>
   */
  public static ReadOption directed() {
    return ReadOption.directed();
  }

  /**
   * Tells {@code read} the column or attribute with the length of each edge, which {@link
   * Instance#withinRadius} needs.
   *
   * <pre>{@code
   * Files.writeString(Path.of("roads.csv"), "from,to,km\na,b,2\nb,c,4.5\n");
   * solve(read("roads.csv", lengths("km")).withinRadius(3));
   * }</pre>
   */
  public static ReadOption lengths(String name) {
    return ReadOption.lengths(name);
  }

  /** Tells {@code read} the position, from 1, of the column with the length of each edge. */
  public static ReadOption lengths(int column) {
    return ReadOption.lengths(column);
  }

  /**
   * Tells {@code read} the attribute with the cost of each vertex, in GraphML, GEXF, GML or DOT, or
   * that column of the table of {@link #verticesFrom}. In METIS and DIMACS any name stands for the
   * vertex weight.
   *
   * <pre>{@code
   * Files.writeString(Path.of("sites.dot"), "graph { a [rent=3]; b [rent=2]; a -- b }");
   * solve(read("sites.dot", costsFrom("rent")));
   * }</pre>
   */
  public static ReadOption costsFrom(String attribute) {
    return ReadOption.costsFrom(attribute);
  }

  /**
   * The instance with the costs in a file, so that a solve looks for a cheapest set. Each vertex
   * has a line with its label and a number of at least 0. For a map or a function, use {@link
   * Instance#withCosts}.
   *
   * <pre>{@code
   * Files.writeString(Path.of("costs.csv"), "site,cost\na,1\nb,5\nc,1.5\n");
   * solve(withCosts(graph("a-b b-c"), "costs.csv")).cost();
   * }</pre>
   *
   * @param options as for {@code read}; {@link #columns} names those of the labels and the numbers
   */
  public static Instance withCosts(Instance instance, String file, ReadOption... options) {
    return Work.run(file + ": reading", line -> Inputs.readCosts(instance, file, options));
  }

  /** The instance with the costs in the file at a path. */
  public static Instance withCosts(Instance instance, Path file, ReadOption... options) {
    return Work.run(file + ": reading", line -> Inputs.readCosts(instance, file, options));
  }

  /** The instance with the costs in a table that has a column of labels and one of numbers. */
  public static Instance withCosts(Instance instance, Table table, ReadOption... options) {
    return Inputs.readCosts(instance, table, options);
  }

  /**
   * The instance with the demands in a file, which is like that of {@code withCosts}. In best
   * coverage, a vertex that is dominated counts as its demand. For a map, use {@link
   * Instance#withDemands}.
   *
   * <pre>{@code
   * Files.writeString(Path.of("people.csv"), "site,people\na,10\nb,20\nc,500\n");
   * bestCoverage(withDemands(graph("a-b c"), "people.csv"), 1).labels();
   * }</pre>
   */
  public static Instance withDemands(Instance instance, String file, ReadOption... options) {
    return Work.run(file + ": reading", line -> Inputs.readDemands(instance, file, options));
  }

  /** The instance with the demands in the file at a path. */
  public static Instance withDemands(Instance instance, Path file, ReadOption... options) {
    return Work.run(file + ": reading", line -> Inputs.readDemands(instance, file, options));
  }

  /** The instance with the demands in a table that has a column of labels and one of numbers. */
  public static Instance withDemands(Instance instance, Table table, ReadOption... options) {
    return Inputs.readDemands(instance, table, options);
  }
}
