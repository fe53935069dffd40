package org.domset.io.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.math.NumberUtils;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.domset.io.source.XmlParser;
import org.domset.io.table.ColumnNames;
import org.domset.io.text.Words;
import org.domset.io.values.Details;
import org.jspecify.annotations.Nullable;

/** Reads GraphML and GEXF as a stream. */
public final class XmlReader {
  /** The namespaces of the two formats, in any version. */
  private static final Pattern OURS =
      Pattern.compile(".*(graphdrawing\\.org/xmlns(/graphml)?|gexf\\.net/[^/]*)/?");

  private final XMLStreamReader xml;
  private final String file;
  private final Details details;
  private final EdgeCollector tally;
  private final NodeNames nodes;

  /** The names of the attributes, by their keys. In GEXF a key begins with "node" or "edge". */
  private final Map<String, String> keys = new HashMap<>();

  private final Deque<Integer> openNodes = new ArrayDeque<>();

  // The attribute that is being declared, and what has it: "node", "edge", "all" or something else.
  private String declared = "";
  private String domain = "";

  /** That of the root; null before it. */
  private @Nullable String namespace;

  /** 1 in a data element, 2 in a child of it, and so on; 0 outside. */
  private int depthInData;

  private boolean inEdge;
  private boolean directed;
  private int graphs;

  private XmlReader(XMLStreamReader xml, String file, Details details) {
    this.details = details;
    this.tally = new EdgeCollector(0, details);
    this.nodes = new NodeNames(tally);
    this.xml = xml;
    this.file = file;
  }

  public static Instance read(Reader text, String file, Details details) throws IOException {
    return XmlParser.parse(text, file, xml -> new XmlReader(xml, file, details).document());
  }

  private Instance document() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        leave(xml.getLocalName());
      }
    }
    if (graphs == 0) {
      throw Words.error(file, "it holds no <graph>. Export the graph again.");
    }
    nodes.requireAllDeclared(file);
    return nodes.build();
  }

  private void enter(String element) throws XMLStreamException {
    String own = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    if (namespace == null && !element.matches("graphml|gexf")) {
      throw error(
          "this is XML of the kind %s, not GraphML or GEXF. Save the edges as CSV or GraphML.",
          Words.quote(element));
    }
    namespace = namespace == null ? own : namespace;
    if (depthInData == 0 && isOurs(own)) {
      open(element);
    } else {
      depthInData += depthInData > 0 ? 1 : 0;
      extension(element);
    }
    if (xml.isEndElement()) { // its text has been read
      leave(element);
    }
  }

  private void leave(String element) {
    String own = Objects.requireNonNullElse(xml.getNamespaceURI(), "");
    if (depthInData > 0) {
      depthInData--;
    } else if (isOurs(own)) {
      inEdge &= !element.equals("edge");
      if (element.equals("node")) {
        openNodes.pop();
      }
    }
  }

  private boolean isOurs(String uri) {
    return uri.isEmpty() || uri.equals(namespace) || OURS.matcher(uri).matches();
  }

  /**
   * What yEd and Gephi add to a node. Whatever else stands in an extension is no part of the graph.
   */
  private void extension(String element) throws XMLStreamException {
    if (openNodes.isEmpty() || inEdge) {
      return;
    }
    int vertex = openNodes.element();
    switch (element) {
      case "NodeLabel" -> nodes.attribute(vertex, "label", ownText().strip(), line());
      case "Geometry" -> box(vertex, "x", "y", "width", "height");
      case "RectD" -> box(vertex, "X", "Y", "Width", "Height");
      case "position" -> details.positions().drawAt(vertex, optional("x"), optional("y"));
      default -> {}
    }
  }

  /** Programs that leave the layout to yEd put boxes of any size at 0, 0. */
  private void box(int vertex, String left, String top, String width, String height) {
    if (!optional(left).isEmpty()) {
      double x = NumberUtils.toDouble(optional(left), Double.NaN);
      double y = NumberUtils.toDouble(optional(top), Double.NaN);
      double half = x == 0 && y == 0 ? 0 : 0.5;
      x += half * NumberUtils.toDouble(optional(width));
      y += half * NumberUtils.toDouble(optional(height));
      details.positions().drawAt(vertex, Double.toString(x), Double.toString(y));
      details.positions().drawDownwards();
    }
  }

  private void open(String element) throws XMLStreamException {
    switch (element) {
      case "gexf" -> {
        if (details.lengths().name().equals("weight")) {
          details.lengths().fallBackOn("1"); // Gephi leaves that weight out
        }
      }
      case "key" -> {
        domain = optional("for").isEmpty() ? "all" : optional("for");
        declare("", optional("attr.name"));
      }
      case "attributes" -> domain = optional("class");
      case "attribute" -> declare(domain, optional("title"));
      case "default" -> usualValue();
      case "attvalue" -> attributeValue();
      case "graph" -> graph();
      case "node" -> node();
      case "edge" -> edge();
      case "data" -> data(optional("key"));
      case "hyperedge" ->
          throw error("hyperedges are not supported. Save sets as a hitting set problem, .hgr.");
      default -> extension(element);
    }
  }

  private void declare(String prefix, String name) {
    declared = name.isEmpty() ? optional("id") : name;
    keys.put(prefix + optional("id"), prefix.isEmpty() ? name : declared);
  }

  private void usualValue() throws XMLStreamException {
    boolean ofEdges = domain.matches("edge|all") && details.lengths().isCalled(declared);
    boolean ofNodes = domain.matches("node|all") && details.costs().isCalled(declared);
    String value = ofEdges || ofNodes ? ownText() : "";
    if (ofEdges) {
      details.lengths().fallBackOn(value);
    }
    if (ofNodes) {
      details.costs().fallBackOn(value);
    }
  }

  private void attributeValue() {
    String key = optional("for").isEmpty() ? optional("id") : optional("for");
    if (inEdge) {
      String name = keys.getOrDefault("edge" + key, key);
      details.lengths().offer(details.lastEdge(), name, optional("value"), line());
    } else if (!openNodes.isEmpty()) {
      String name = keys.getOrDefault("node" + key, key);
      nodes.number(openNodes.element(), name, optional("value"), line());
    }
  }

  private void graph() {
    if (!openNodes.isEmpty()) {
      throw error("a node holds a graph, and nesting is not supported. Ungroup the nodes.");
    } else if (++graphs > 1) {
      throw error("a second graph begins. Keep one graph in a file.");
    }
    directed = (optional("edgedefault") + optional("defaultedgetype")).equals("directed");
  }

  private void node() {
    String id = required("id");
    int vertex = tally.vertex(id);
    if (!nodes.declare(vertex)) {
      throw error("a second node has the id %s. Give each its own.", Words.quote(id));
    }
    openNodes.push(vertex);
    details.costs().locate(vertex, line());
    if (!optional("label").isEmpty()) {
      nodes.attribute(vertex, "label", optional("label"), line());
    }
  }

  private void edge() {
    inEdge = true;
    tally.edge(tally.vertex(required("source")), tally.vertex(required("target")));
    String own = optional("directed") + optional("type");
    tally.directed(
        (own.isEmpty() ? directed : own.equals("true") || own.equals("directed")) ? 1 : 0);
    details.lengths().locate(details.lastEdge(), line());
    if (!optional("weight").isEmpty()) {
      tally.weight(optional("weight"));
      details.lengths().offer(details.lastEdge(), "weight", optional("weight"), line());
    }
  }

  private void data(String key) throws XMLStreamException {
    depthInData = 1;
    String name = keys.getOrDefault(key, key);
    String called = name.isEmpty() ? key : name;
    boolean inNode = !inEdge && !openNodes.isEmpty();
    if (inEdge && details.lengths().isCalled(called)) {
      details.lengths().set(details.lastEdge(), ownText(), line());
    } else if (inEdge && ColumnNames.isWeight(name)) {
      tally.weight(ownText().strip());
    } else if (inNode && NodeNames.isKnown(name)) {
      nodes.attribute(openNodes.element(), name, ownText(), line());
    } else if (inNode && (details.costs().isCalled(called) || details.positions().takes(called))) {
      nodes.number(openNodes.element(), called, ownText(), line());
    } else if (!inNode && !inEdge && name.equals("crs")) {
      details.positions().declareSystem(ownText());
    }
  }

  /** The current line, if there is a value whose message may need it. */
  private int line() {
    boolean needed = details.lengths().isWanted() || details.costs().isWanted();
    return needed ? xml.getLocation().getLineNumber() : 0;
  }

  /** Reads to the end of an element, and returns its text without that of its children. */
  private String ownText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    for (int event = xml.next(); depth > 0 || !xml.isEndElement(); event = xml.next()) {
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (depth == 0 && event == XMLStreamConstants.CHARACTERS) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private String optional(String attribute) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }

  private String required(String attribute) {
    if (optional(attribute).isEmpty()) {
      throw error("the <%s> has no %s. Add it.", xml.getLocalName(), attribute);
    }
    return optional(attribute);
  }

  private InputException error(String template, Object... values) {
    return Words.error(XmlParser.place(file, xml.getLocation()), template, values);
  }
}
