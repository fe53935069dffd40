package org.domset.view.html;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.domset.view.Picture;
import org.domset.view.svg.Text;
import tech.tablesaw.api.Table;

/**
 * The HTML of one output, built from plain texts, tables and pictures. Text takes its colour from
 * the notebook's theme.
 */
final class Card {
  static final String GOOD = "#009e73";
  static final String OPEN = "#e69f00";
  static final String BAD = "#d55e00";
  static final String NEUTRAL = "#56b4e9";

  private final StringBuilder html = new StringBuilder();

  static String small(String text) {
    return "<div style=\"font-size:90%;margin:2px 0\">" + Text.escape(text) + "</div>\n";
  }

  /** Adds a headline and lines of facts, beside a bar whose colour echoes what they say. */
  Card head(String colour, String headline, String... facts) {
    html.append(
            "<div style=\"border-left:4px solid " + colour + ";padding:2px 10px;margin:4px 0\">\n")
        .append(
            "<div style=\"font-size:115%\"><strong>" + Text.escape(headline) + "</strong></div>\n");
    for (String fact : facts) {
      if (!fact.isEmpty()) {
        html.append("<div>" + Text.escape(fact) + "</div>\n");
      }
    }
    html.append("</div>\n");
    return this;
  }

  Card notes(List<String> notes) {
    notes.forEach(note -> html.append(small("Note: " + note)));
    return this;
  }

  Card caption(String text) {
    html.append("<div><strong>" + Text.escape(text) + "</strong></div>\n");
    return this;
  }

  Card footnote(String text) {
    html.append(small(text));
    return this;
  }

  /** Adds a text that is hidden until its title is clicked. */
  Card folded(String title, String text) {
    html.append("<details><summary style=\"font-size:90%;cursor:pointer\">" + Text.escape(title))
        .append("</summary>" + small(text) + "</details>\n");
    return this;
  }

  Card code(String introduction, String code) {
    html.append(
        "<div style=\"margin:4px 0\">"
            + Text.escape(introduction)
            + " <code>"
            + Text.escape(code)
            + "</code></div>\n");
    return this;
  }

  Card table(Table table) {
    html.append(HtmlTable.of(table));
    return this;
  }

  /**
   * Adds a picture as an image with a data URI. In a notebook that it does not trust, JupyterLab
   * shows neither inline SVG nor an output of type {@code image/svg+xml}, but it shows this.
   */
  Card picture(Picture picture) {
    html.append("<div style=\"margin:4px 0\"><img alt=\"" + Text.escape(picture.toString()))
        .append("\" style=\"max-width:100%\" src=\"data:image/svg+xml;base64,")
        .append(Base64.getEncoder().encodeToString(picture.svg().getBytes(StandardCharsets.UTF_8)))
        .append("\"></div>\n");
    return this;
  }

  /** The classes keep MathJax from reading dollar signs in labels as formulas. */
  String html() {
    return "<div class=\"tex2jax_ignore mathjax_ignore\">\n" + html + "</div>";
  }
}
