package org.domset.notebook.help;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.domset.view.svg.Text;

/**
 * A page of help, as plain text or as HTML that takes its colours from the notebook's theme.
 *
 * @param blocks its parts, from the top
 */
public record Page(List<Block> blocks) {
  private static final int WIDTH = 88;
  private static final String INDENT = "    ";

  /** What a block is, and its style in HTML. */
  public enum Kind {
    HEADING("margin:8px 0 2px;font-weight:bold"),
    SIGNATURE("margin:8px 0 2px;font-weight:bold;font-family:monospace"),
    PARAGRAPH("margin:2px 0 4px 20px;max-width:56em"),
    EXAMPLE(
        "margin:4px 0 4px 20px;padding:2px 10px;border-left:4px solid #56b4e9;"
            + "font-family:monospace;white-space:pre-wrap");

    private final String style;

    Kind(String style) {
      this.style = style;
    }

    Block of(String content) {
      return new Block(this, content);
    }
  }

  /**
   * A part of a page.
   *
   * @param kind what it is
   * @param content its text; in a paragraph, code stands between backticks
   */
  public record Block(Kind kind, String content) {
    private String text() {
      return switch (kind) {
        case HEADING, SIGNATURE -> "\n" + content + "\n";
        case PARAGRAPH -> WordUtils.wrap(content, WIDTH, "\n", false).indent(INDENT.length());
        case EXAMPLE -> content.indent(2 * INDENT.length());
      };
    }

    private String html() {
      String html = content.lines().map(Text::escape).collect(Collectors.joining("\n"));
      if (kind == Kind.PARAGRAPH) {
        html = html.replaceAll("`([^`]*)`", "<code>$1</code>");
      }
      return "<div style=\"" + kind.style + "\">" + html + "</div>\n";
    }
  }

  /** The page for a terminal. */
  public String text() {
    return blocks.stream().map(Block::text).collect(Collectors.joining()).strip();
  }

  /** The page for a notebook. The classes keep MathJax away from it. */
  public String html() {
    return blocks.stream()
        .map(Block::html)
        .collect(
            Collectors.joining("", "<div class=\"tex2jax_ignore mathjax_ignore\">\n", "</div>"));
  }
}
