package org.domset.io.source;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The decompressors, in a class of their own so that a plain file loads none of them. */
final class Codecs {
  private Codecs() {}

  static InputStream open(String kind, InputStream in) throws IOException {
    return switch (kind) {
      case "gzip" ->
          GzipCompressorInputStream.builder()
              .setDecompressConcatenated(true)
              .setInputStream(in)
              .get();
      case "bzip2" -> new BZip2CompressorInputStream(in, true);
      default -> new XZInputStream(in, (int) Math.min(Limits.heap() >> 11, Integer.MAX_VALUE));
    };
  }
}
