package org.domset.io.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.domset.io.source.Unpacker;
import org.domset.io.text.Words;

/**
 * The files inside an .xlsx. Each is unpacked once for nothing, since fastexcel heeds neither
 * limits nor checksums, and the size that an entry declares may be false.
 */
final class Parts {
  private static final String SAVE = "save the sheet as CSV";

  final byte[] bytes;
  final String file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Parts(byte[] bytes, Unpacker unpacker, String file) throws IOException {
    this.bytes = bytes;
    this.file = file;
    try {
      zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    } catch (IOException e) {
      throw Words.error(
          file,
          "the workbook's list of parts is missing or damaged. It may be a cut-off download; fetch it again.");
    }
    byte[] chunk = new byte[1 << 16];
    long unpacked = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      entries.put(entry.getName(), entry);
      CRC32 sum = new CRC32();
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = in.read(chunk);
            count >= 0;
            count = Workbook.guarded(file, () -> in.read(chunk))) {
          sum.update(chunk, 0, count);
          unpacked += count;
          unpacker.requireRoom(unpacked, SAVE);
        }
      }
      if (sum.getValue() != entry.getCrc()) {
        throw Words.error(
            file,
            "the workbook is damaged: its part %s has a wrong checksum. Fetch it again.",
            Words.quote(entry.getName()));
      }
    }
    refuseOtherDocuments();
  }

  private void refuseOtherDocuments() {
    String kind;
    if (has("xl/workbook.bin")) {
      kind = "a binary workbook (.xlsb)";
    } else if (has("mimetype") && has("content.xml")) {
      kind = "an OpenDocument file, such as .ods";
    } else if (has("word/document.xml") || has("ppt/presentation.xml")) {
      kind = "a document of Word or PowerPoint";
    } else {
      return;
    }
    throw Words.error(file, "this is %s, which is not read. Save the table as .xlsx or CSV.", kind);
  }

  boolean has(String part) {
    return entries.containsKey(part);
  }

  /** Shows the start of each element of a part. */
  void scan(String part, Consumer<XMLStreamReader> element) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(part);
    if (entry == null) {
      throw new IOException(part + " is missing");
    }
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext() && !Thread.currentThread().isInterrupted()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          element.accept(xml);
        }
      }
    }
  }
}
