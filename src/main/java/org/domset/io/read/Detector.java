package org.domset.io.read;

import java.util.List;
import java.util.Locale;
import org.domset.io.formats.Format;
import org.domset.io.formats.Graph6Reader;
import org.domset.io.formats.MetisReader;
import org.domset.io.formats.PaceReader;
import org.domset.io.formats.Request;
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
    if (request.isAboutColumns() && !format.hasColumns()) {
      throw Words.error(
          head.file(),
          "this is %s, which has no columns, header row or separator. Leave those options out.",
          format.title());
    }
    if (request.sheet != null) {
      throw Words.error(
          head.file(),
          "this is %s, not a workbook. Leave out sheet(...) or --sheet.",
          format.title());
    }
    return format;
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

  /**
   * A text that lacks the header of its extension goes to that reader, which says what is wrong.
   */
  private static Format byExtension(Head head) {
    String first = head.firstLine();
    if (!first.startsWith("#") && !ColumnNames.isSurelyHeader(List.of(first.split("\\s+", -1)))) {
      for (Format format : List.of(Format.GR, Format.HGR, Format.DIMACS, Format.MTX, Format.GML)) {
        if (format.isCalled(head.extension())) {
          return format;
        }
      }
    }
    return Format.EDGES;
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
    if (Head.begins(first, "(?i)%+\\s*MatrixMarket")) {
      return Format.MTX;
    } else if (Head.begins(first, "<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml\\b|gexf\\b)")) {
      return head.text().contains("<gexf") ? Format.GEXF : Format.GRAPHML;
    } else if (Head.begins(head.text(), DOT)) {
      return Format.DOT;
    } else if (Head.begins(head.text(), GML)) {
      return Format.GML;
    }
    return Graph6Reader.fits(head) ? Format.GRAPH6 : null;
  }
}
