package org.domset.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.question.Arcs;

/** The sample files, and what the tests of reading have in common. */
public final class Samples {
  /** Holds samples/, with its expected.csv, and written/, the output of other programs. */
  public static final Path FOLDER = Path.of("src/test/resources/org/domset/io");

  private Samples() {}

  static List<Path> in(String folder) throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
      return files.sorted().toList();
    }
  }

  static Instance read(String text, ReadOption... options) {
    return read(text.getBytes(UTF_8), "data", options);
  }

  static Instance read(byte[] bytes, String name, ReadOption... options) {
    return Inputs.read(new ByteArrayInputStream(bytes), name, options);
  }

  /** Each edge as "a~b" with the smaller label first, and each vertex without edges alone. */
  static Set<String> edges(Instance instance) {
    Graph graph = instance.graph();
    Set<String> edges = new TreeSet<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      if (graph.degree(u) == 0) {
        edges.add(graph.label(u));
      }
      for (int v : graph.neighbours(u)) {
        edges.add(edge(graph.label(u), graph.label(v)));
      }
    }
    return edges;
  }

  /** Each arc as "a>b=length". */
  static Set<String> arcs(Instance instance) {
    Graph graph = instance.graph();
    Arcs arcs = instance.question().arcs().orElseThrow();
    Set<String> all = new TreeSet<>();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        if (arcs.out(u, i) != Arcs.NONE) {
          all.add(graph.label(u) + ">" + graph.label(graph.neighbour(u, i)) + "=" + arcs.out(u, i));
        }
      }
    }
    return all;
  }

  static String edge(String u, String v) {
    return u.compareTo(v) < 0 ? u + "~" + v : v + "~" + u;
  }

  static String notes(Instance instance) {
    return String.join(" ", instance.notes());
  }

  /** Compresses with "gz", "xz" or "bzip2". */
  static byte[] compress(String kind, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(kind, packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** A zip archive of names and contents in turn. */
  static byte[] zip(String... entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (int i = 0; i < entries.length; i += 2) {
        out.putNextEntry(new ZipEntry(entries[i]));
        out.write(entries[i + 1].getBytes(UTF_8));
      }
    }
    return packed.toByteArray();
  }
}
