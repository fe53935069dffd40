package org.domset.io.read;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.domset.io.formats.Format;
import org.domset.io.formats.Graph6Reader;
import org.domset.io.formats.MatrixMarketReader;
import org.domset.io.formats.MetisReader;
import org.domset.io.formats.PaceReader;
import org.domset.io.formats.Request;
import org.domset.io.json.JsonGraphReader;
import org.domset.io.sections.OrLibraryReader;
import org.domset.io.sections.PajekReader;
import org.domset.io.sections.TgfReader;
import org.domset.io.source.Head;
import org.domset.io.table.AdjacencyReader;
import org.domset.io.table.ColumnNames;
import org.domset.io.table.Separators;
import org.domset.io.table.Splitter;
import org.domset.io.text.Cells;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the format of a text. What the text says about itself comes first; the extension decides
 * only between formats that are bare numbers.
 */
final class Detector {
  private static final String COMMENTS = "(?s)(?:\\s++|#[^\\n\\r]*+|//[^\\n\\r]*+|/\\*.*?\\*/)*+";
  private static final String DOT =
      COMMENTS + "(?i)(strict\\s+)?(di)?graph\\b\\s*(\"[^\"]*\"|[^\\s{\"]*)\\s*\\{";
  private static final String GML =
      COMMENTS + "(?i)((creator|version|comment)\\s+(\"[^\"]*\"|\\S+)\\s+){0,9}graph\\s*\\[";

  private Detector() {}

  static Format format(Head head, Request request) {
    Foreign.refuseEmptyOrBinary(head, "edges");
    Format chosen = request.format;
    Format format = chosen == null ? detect(head, request) : chosen;
    if (format == Format.GR || format == Format.HGR || format == Format.DIMACS) {
      Format declared = paceFormat(head);
      if (declared != null && (declared == Format.HGR) != (format == Format.HGR)) {
        throw Words.error(
            head.file(),
            "its header is that of %s, not %s. Leave the format out.",
            declared.title(),
            format.title());
      }
    }
    refuseIdleOptions(head, format, request);
    return format;
  }

  /** An option that does nothing would let the user believe in another reading. */
  private static void refuseIdleOptions(Head head, Format format, Request request) {
    if (format == Format.XLSX) {
      return; // that this text is no workbook is the cause to name
    } else if (request.isAboutColumns() && !format.hasColumns()) {
      throw Words.error(
          head.file(),
          "this is %s, which has no columns, header row or separator. Leave those options out.",
          format.title());
    } else if (request.sheet != null) {
      throw Words.error(
          head.file(),
          "this is %s, not a workbook. Leave out sheet(...) or --sheet.",
          format.title());
    } else if (request.bipartite && !format.hasColumns() && format != Format.MTX) {
      throw Words.error(
          head.file(),
          "this is %s, in which an id always means the same vertex. Leave out bipartite() or --bipartite.",
          format.title());
    } else if (request.exactLabels && !format.hasColumns()) {
      throw Words.error(
          head.file(),
          "this is %s, whose labels are always taken as they stand. Leave out exactLabels() or --exact-labels.",
          format.title());
    }
  }

  private static Format detect(Head head, Request request) {
    Format declared = paceFormat(head);
    if (declared != null) {
      return declared;
    }
    Foreign.refuseKnownText(head);
    declared = markedFormat(head);
    if (declared != null) {
      return declared;
    } else if (!request.isAboutColumns()) {
      if (Format.ADJLIST.isCalled(head.extension()) || AdjacencyReader.isFromNetworkx(head)) {
        return Format.ADJLIST;
      } else if (isSif(head)) {
        return Format.SIF;
      } else if (TgfReader.fits(head)) {
        return Format.TGF;
      } else if (!Format.METIS.isCalled(head.extension()) && OrLibraryReader.fits(head)) {
        return Format.ORLIB;
      } else if (MetisReader.fits(head)) {
        return Format.METIS;
      }
    }
    char separator = Separators.of(head, request);
    if (separator != Splitter.BLANKS
        && (separator != '\t' || Format.CSV.isCalled(head.extension()))) {
      return Format.CSV;
    }
    return request.isAboutColumns() ? Format.EDGES : byExtension(head);
  }

  /** By its extension, unless the lines are pairs, or pairs with weights. */
  private static boolean isSif(Head head) {
    if (!Format.SIF.isCalled(head.extension())) {
      return false;
    }
    String between = head.text().contains("\t") ? "\t+" : " +";
    List<String[]> rows =
        head.data().stream()
            .map(line -> line.split(between, 4))
            .filter(row -> row.length > 1)
            .toList();
    return !rows.stream()
        .allMatch(
            row ->
                row.length == 2
                    || (Cells.isNumber(row[2])
                        && Cells.isNumber(row[0]) == Cells.isNumber(row[1])));
  }

  /**
   * A text that lacks the line "p KIND n m" of its extension goes to that reader, which says what
   * is wrong. Network Repository and others give .mtx and .gml to plain lists of edges too.
   */
  private static Format byExtension(Head head) {
    String first = head.firstLine();
    if (first.startsWith("#") || ColumnNames.isSurelyHeader(List.of(first.split("\\s+", -1)))) {
      return Format.EDGES;
    } else if (Format.GML.isCalled(head.extension()) && head.text().contains("[")) {
      return Format.GML;
    }
    boolean counted = Cells.natural(first) >= 0;
    return Stream.of(Format.GR, Format.HGR, Format.DIMACS)
        .filter(format -> format.isCalled(head.extension()) && (!counted || format == Format.HGR))
        .findFirst()
        .orElse(Format.EDGES);
  }

  /** The format that a line "p KIND n m" declares, if only comments come before it. */
  private static @Nullable Format paceFormat(Head head) {
    for (String line : head.lines()) {
      if (!line.isEmpty() && !PaceReader.beginsComment(line.charAt(0))) {
        String[] words = line.toLowerCase(Locale.ROOT).split("[\\s,;\u00a0]+", 5);
        boolean header =
            words.length >= 4
                && words[0].equals("p")
                && !Cells.isNumber(words[1])
                && Cells.isNumber(words[2]);
        return header ? PaceReader.formatOf(words[1]) : null;
      }
    }
    boolean longComment = !head.whole() && head.firstLine().startsWith("c ");
    return longComment ? Format.HGR.isCalled(head.extension()) ? Format.HGR : Format.GR : null;
  }

  private static @Nullable Format markedFormat(Head head) {
    String first = head.firstLine();
    if (MatrixMarketReader.fits(head)) {
      return Format.MTX;
    } else if (JsonGraphReader.fits(head)) {
      return Format.JSON;
    } else if (Head.begins(first, "<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml\\b|gexf\\b)")) {
      return head.text().contains("<gexf") ? Format.GEXF : Format.GRAPHML;
    } else if (Head.begins(head.text(), DOT)) {
      return Format.DOT;
    } else if (Head.begins(head.text(), GML)) {
      return Format.GML;
    } else if (PajekReader.fits(head)) {
      return Format.PAJEK;
    }
    return Graph6Reader.fits(head) ? Format.GRAPH6 : null;
  }
}
