package org.domset.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.domset.graph.InputException;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/** A tar or zip stream that holds one file, beside what operating systems and publishers add. */
final class Archive {
  private static final List<String> LITTER =
      List.of(".", "thumbs.db", "desktop.ini", "readme", "license", "licence", "copying");

  private final InputStream content;
  private final String file;
  private final int depth;
  private final List<String> descriptions = new ArrayList<>();
  private byte[] firstDescription = new byte[0];
  private Source current;
  private String first = "";
  private long declaredSize;
  private long skipped;

  Archive(String kind, InputStream in, String file, int depth) {
    this.content =
        kind.equals("zip") ? new ZipInputStream(in, ISO_8859_1) : new TarArchiveInputStream(in);
    this.current = new Source(content);
    this.file = file;
    this.depth = depth;
  }

  /** How many layers of packing lie around it. */
  int depth() {
    return depth;
  }

  /** Moves to the first file that is neither litter nor a description, and returns its name. */
  String firstFile() throws IOException {
    String name = nextFile();
    if (name == null && !descriptions.isEmpty()) {
      first = descriptions.remove(0);
      if (!descriptions.isEmpty()) {
        throw several(descriptions.get(0));
      }
      name = first; // being alone, it is what the user means
      current = new Source(new ByteArrayInputStream(firstDescription));
    }
    if (name == null) {
      throw Words.error(file, "the archive holds no data file. Pack the graph's file into it.");
    }
    first = name;
    return name;
  }

  /** The size that the current entry claims, or -1. */
  long declaredSize() {
    return declaredSize;
  }

  InputStream content() {
    return current;
  }

  /** The names of the files that were skipped as descriptions. */
  List<String> descriptions() {
    return descriptions;
  }

  void requireNoSecondFile() throws IOException {
    String second = nextFile();
    if (second != null) {
      throw several(second);
    }
  }

  private InputException several(String second) {
    return Words.error(
        file,
        "the archive holds several files, among them %s and %s. Unpack it and read the one that"
            + " you mean.",
        Words.quote(first),
        Words.quote(second));
  }

  private @Nullable String nextFile() throws IOException {
    for (String name = nextEntry(); name != null; name = nextEntry()) {
      current = new Source(content);
      if (!isLitter(name)) {
        byte[] start = current.peek(Description.LONGEST_TEXT);
        if (!Description.fits(name, start)) {
          return name;
        }
        firstDescription = descriptions.isEmpty() ? start : firstDescription;
        descriptions.add(name);
      }
      skipEntry();
    }
    return null;
  }

  private void skipEntry() throws IOException {
    new Source(current) {
      @Override
      void check() {
        if (skipped + fetched() > Limits.HARMLESS_BYTES) {
          throw Words.error(
              file,
              "its hidden files and descriptions pass the limit of %d MB. Unpack it first.",
              Limits.HARMLESS_BYTES >> 20);
        }
      }

      void drain() throws IOException {
        long count = transferTo(OutputStream.nullOutputStream());
        skipped += count + 512;
      }
    }.drain();
  }

  /** The name of the next entry; that of a folder or link ends in a slash. */
  private @Nullable String nextEntry() throws IOException {
    try {
      if (content instanceof ZipInputStream zip) {
        ZipEntry entry = zip.getNextEntry();
        declaredSize = entry == null ? -1 : entry.getSize();
        return entry == null ? null : entry.getName().replace('\\', '/');
      }
      TarArchiveEntry entry = ((TarArchiveInputStream) content).getNextEntry();
      if (entry == null) {
        return null;
      }
      declaredSize = entry.getRealSize();
      return entry.getName() + (entry.isSymbolicLink() || entry.isLink() ? "/" : "");
    } catch (IllegalArgumentException e) {
      throw e.getClass() == IllegalArgumentException.class ? damaged(e) : e;
    }
  }

  private IllegalArgumentException damaged(IllegalArgumentException cause) {
    return Words.error(
        file, "the archive is damaged (%s). Fetch it again.", "" + cause.getMessage());
  }

  private static boolean isLitter(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    return name.isEmpty()
        || path.contains("__MACOSX/")
        || LITTER.stream().anyMatch(name::startsWith);
  }
}
