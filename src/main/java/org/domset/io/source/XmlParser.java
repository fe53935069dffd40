package org.domset.io.source;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's parser of XML, set up alike on every version, with its failures in plain words. It
 * reads no DTD and resolves no declared entity.
 */
public final class XmlParser {
  /**
   * Since Java 24 these are so low that they refuse ordinary files; each "&amp;amp;" counts.
   * Without declared entities no text can grow, so none is needed. 0 means no limit.
   */
  private static final Map<String, Integer> LIMITS =
      Map.of(
          "jdk.xml.maxGeneralEntitySizeLimit", 0,
          "jdk.xml.totalEntitySizeLimit", 0,
          "jdk.xml.maxElementDepth", 0,
          "jdk.xml.elementAttributeLimit", 10_000);

  /** Makes something of a document. */
  @FunctionalInterface
  public interface Handler<T> {
    T read(XMLStreamReader xml) throws XMLStreamException;
  }

  /**
   * The parser's messages are in the user's language, so they cannot tell a file that ends early.
   */
  private static final class Watched extends FilterReader {
    boolean hasEnded;

    Watched(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      hasEnded = count < 0;
      return count;
    }
  }

  private XmlParser() {}

  /** Runs a handler on a text, and refuses one that is not well formed. */
  public static <T> T parse(Reader text, String file, Handler<T> handler) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    LIMITS.forEach(factory::setProperty);
    Watched watched = new Watched(text);
    try {
      return handler.read(factory.createXMLStreamReader(watched));
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String reason =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceFirst(
                  ".*PrefixUnbound\\?(?:.*&)?(.+):.*", "no xmlns:$1 declares the prefix $1")
              .replaceAll("\\p{Cntrl}", " ")
              .strip();
      throw Words.error(
          place(file, e.getLocation()),
          "the XML is not well formed (%s). %s",
          reason,
          watched.hasEnded ? "It may be cut off; write or fetch it again." : advice(reason));
    } catch (MissingResourceException e) { // the JDK lacks its own message for this fault
      throw Words.error(
          file, "the XML is not well formed in its <!DOCTYPE ...>. Delete that; it is not needed.");
    }
  }

  private static String advice(String reason) {
    return reason.matches("(?is).*(entit|[&<]['\"]).*")
        ? "In a text, write & as &amp; and < as &lt;. Entities of the file's own are not resolved."
        : "Correct that line, or export the graph again.";
  }

  /** A file and a line of it, for a message. */
  public static String place(String file, @Nullable Location location) {
    return location == null ? file : file + ", line " + location.getLineNumber();
  }
}
