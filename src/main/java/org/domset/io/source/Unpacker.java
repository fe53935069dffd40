package org.domset.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import org.domset.graph.InputException;
import org.domset.io.text.Words;
import org.domset.question.LabelLists;

/** Takes the compression and the archives off a stream, by their magic bytes, in memory. */
public final class Unpacker {
  private static final int TAR_MAGIC_AT = 257;
  private static final int ZIP_NAME_AT = 30;
  private static final int SHORT_BYTES = 8 << 20;
  private static final String UNPACK = "unpack it first";
  private static final List<String> DOCUMENT_PARTS =
      List.of(
          "[Content_Types].xml",
          "[trash]/",
          "_rels/",
          "docProps/",
          "docMetadata/",
          "customXml/",
          "xl/",
          "word/document",
          "mimetype");

  private final String file;
  private final Source packed;
  private final List<Source> layers = new ArrayList<>();
  private final List<Archive> archives = new ArrayList<>();
  private final List<String> packings = new ArrayList<>();
  private String innerName;
  private boolean open;

  public Unpacker(InputStream in, String file) {
    this.file = file;
    this.innerName = file;
    this.packed =
        new Source(in) {
          @Override
          void check() {
            if (fetched() > Limits.MAX_FILE_BYTES) {
              throw Words.error(
                  file, "it is larger than the limit of %d GB.", Limits.MAX_FILE_BYTES >> 30);
            }
          }
        };
  }

  /** The bytes of the one file inside. A {@link #isDocument document} stays packed. */
  public Source open() throws IOException {
    Source current = packed;
    for (String kind = packing(current); !kind.isEmpty(); kind = packing(current)) {
      if (packings.size() == Limits.MAX_PACKING_DEPTH) {
        throw Words.error(
            file, "it is packed more than %d times over. Unpack it first.", packings.size());
      }
      packings.add(kind);
      current = limited(unpack(kind, current));
      layers.add(current);
    }
    if (!layers.isEmpty()) {
      current = readAhead(current);
      layers.set(layers.size() - 1, current);
    }
    open = true;
    return current;
  }

  /** Unpacking is quicker than parsing, so a bomb or a damaged small archive shows sooner. */
  private static Source readAhead(Source in) throws IOException {
    byte[] start = in.readNBytes((int) Limits.HARMLESS_BYTES + 1);
    return new Source(new SequenceInputStream(new ByteArrayInputStream(start), in));
  }

  /** Reads to the end, so that checksums are tested and a second file is noticed. */
  public void finish() throws IOException {
    open = false;
    for (int i = layers.size() - 1; i >= 0; i--) {
      layers.get(i).transferTo(OutputStream.nullOutputStream());
      for (Archive archive : archives) {
        if (archive.depth() == i) {
          archive.requireNoSecondFile();
        }
      }
    }
  }

  /** Does what {@link #finish} does after an error in the content, if little is left of it. */
  public void finishIfShort() throws IOException {
    if (open && !layers.isEmpty()) {
      Source content = layers.get(layers.size() - 1);
      if (content.skip(SHORT_BYTES) < SHORT_BYTES) {
        finish();
      }
    }
  }

  /** The layers from the outside in, such as "xz" and "tar". */
  public List<String> packings() {
    return packings;
  }

  /** What was skipped, once all is read. */
  public List<String> notes() {
    List<String> names =
        archives.stream()
            .flatMap(archive -> archive.descriptions().stream())
            .map(Words::quote)
            .toList();
    return names.isEmpty()
        ? List.of()
        : List.of(
            "Skipped " + LabelLists.abridge(names) + " in the archive, as describing the graph.");
  }

  /** The name of the entry in the innermost archive, or else that of the file. */
  public String innerName() {
    return innerName;
  }

  private InputStream unpack(String kind, Source in) throws IOException {
    if (!kind.equals("tar") && !kind.equals("zip")) {
      return Codecs.open(kind, in);
    }
    Archive archive = new Archive(kind, in, file, layers.size());
    archives.add(archive);
    innerName = archive.firstFile();
    if (archive.declaredSize() > Limits.maxUnpackedBytes()) {
      throw tooLarge(UNPACK);
    }
    return archive.content();
  }

  private Source limited(InputStream in) {
    return new Source(in) {
      @Override
      void check() {
        requireRoom(fetched(), UNPACK);
      }
    };
  }

  /** Refuses a file that unpacks to so many bytes, if they are too many. */
  public void requireRoom(long bytes, String fix) {
    if (bytes > Limits.maxUnpackedBytes()) {
      throw tooLarge(fix);
    } else if (bytes > Limits.HARMLESS_BYTES
        && bytes > Limits.MAX_PACKING_RATIO * packed.fetched()) {
      throw Words.error(
          file,
          "it unpacks to more than %d times its size, which is the limit. If it really is a graph,"
              + " %s.",
          Limits.MAX_PACKING_RATIO,
          fix);
    }
  }

  private InputException tooLarge(String fix) {
    return Words.error(
        file,
        "it unpacks to more than the limit of %d MB, the size of the heap. Start Java with a larger"
            + " -Xmx, or %s.",
        Limits.maxUnpackedBytes() >> 20,
        fix);
  }

  /** Whether the bytes are a zip archive that is one document, as those of office programs are. */
  public static boolean isDocument(Source in) throws IOException {
    String head = new String(in.peek(ZIP_NAME_AT + 32), ISO_8859_1);
    return head.startsWith("PK\3\4")
        && DOCUMENT_PARTS.stream().anyMatch(part -> head.startsWith(part, ZIP_NAME_AT));
  }

  private static String packing(Source in) throws IOException {
    String head = new String(in.peek(TAR_MAGIC_AT + 8), ISO_8859_1);
    if (head.startsWith("\037\213")) {
      return "gzip";
    } else if (head.startsWith("\3757zXZ\0")) {
      return "xz";
    } else if (head.startsWith("BZh")
        && (head.startsWith("1AY&SY", 4) || head.startsWith("\027rE8P", 4))) {
      return "bzip2";
    } else if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
      return isDocument(in) ? "" : "zip";
    }
    boolean tar = head.startsWith("ustar", TAR_MAGIC_AT) && head.indexOf('\0') >= 0;
    return tar ? "tar" : "";
  }
}
