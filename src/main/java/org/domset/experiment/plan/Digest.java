package org.domset.experiment.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A SHA-1 over a sequence of numbers and texts. */
public final class Digest {
  private final MessageDigest sha1;
  private final ByteBuffer numbers = ByteBuffer.allocate(1 << 12);

  public Digest() {
    try {
      sha1 = MessageDigest.getInstance("SHA-1");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-1.", e);
    }
  }

  Digest number(int value) {
    if (!numbers.hasRemaining()) {
      flush();
    }
    numbers.putInt(value);
    return this;
  }

  /** Adds the text of each value. */
  public Digest text(@Nullable Object... values) {
    for (Object value : values) {
      byte[] bytes = String.valueOf(value).getBytes(UTF_8);
      number(bytes.length).flush();
      sha1.update(bytes);
    }
    return this;
  }

  /** Ends the sequence. */
  public String hex() {
    flush();
    return HexFormat.of().formatHex(sha1.digest());
  }

  private void flush() {
    sha1.update(numbers.flip());
    numbers.clear();
  }
}
