package org.domset.run.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** The checksums that a jar lists for its files. They tell its content without unpacking it. */
public final class Checksums {
  private Checksums() {}

  /** That of a file on the disk. An interrupt does not disturb the reading. */
  public static long of(Path file) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream in = new CheckedInputStream(new FileInputStream(file.toFile()), crc)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return crc.getValue();
  }

  /** Eight hexadecimal digits for files with these names and checksums. */
  public static String digest(SortedMap<String, Long> checksums) {
    return UUID.nameUUIDFromBytes(checksums.toString().getBytes(UTF_8)).toString().substring(0, 8);
  }
}
