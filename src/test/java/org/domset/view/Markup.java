package org.domset.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.domset.view.html.Html;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Output as an XML parser sees it, so that a test reads what a browser would show. */
record Markup(Document document) {
  private static final Pattern IMAGE = Pattern.compile("<img [^>]*base64,([^\"]*)\">");

  static Markup of(Picture picture) {
    return parse(picture.svg());
  }

  /** The HTML of a value, with its pictures put in as SVG. */
  static Markup shown(Object value) {
    String html = Html.render(value).orElseThrow().content();
    return parse(
        IMAGE
            .matcher(html)
            .replaceAll(
                image ->
                    Matcher.quoteReplacement(
                        new String(Base64.getDecoder().decode(image.group(1)), UTF_8))));
  }

  private static Markup parse(String xml) {
    try {
      return new Markup(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(xml))));
    } catch (Exception e) {
      throw new AssertionError("Not well-formed: " + xml, e);
    }
  }

  /** The texts of all elements with a tag. */
  List<String> texts(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }

  /** All that is written in its pictures, with wrapped lines joined. */
  String writing() {
    return String.join(" ", texts("text"));
  }
}
