package org.domset.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the encoding of one file. A byte-order mark decides; then the user; then zero bytes, which
 * show UTF-16. What remains is UTF-8, or Windows-1252 if it is not UTF-8 and reads as Western text.
 */
public final class Encoding {
  private static final int LONGEST_WESTERN_RUN = 3;

  private @Nullable Charset known;
  private int firstUtf8Line;
  private int firstLegacyLine;

  public Encoding(@Nullable Charset chosen) {
    this.known = chosen;
  }

  /** The text without its byte-order mark, in UTF-8 if its encoding shows at the start. */
  public Source open(Source in) throws IOException {
    String head = new String(in.peek(512), ISO_8859_1);
    if (head.startsWith("\357\273\277")) {
      skipMark(in, 3, UTF_8);
    } else if (head.startsWith("\377\376\0\0")) {
      skipMark(in, 4, Charset.forName("UTF-32LE"));
    } else if (head.startsWith("\0\0\376\377")) {
      skipMark(in, 4, Charset.forName("UTF-32BE"));
    } else if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      skipMark(in, 2, head.charAt(0) == '\377' ? UTF_16LE : UTF_16BE);
    } else if (known == null && head.indexOf('\0') >= 0) {
      known = unmarkedUtf16(head);
    }
    if (known == null || known.equals(UTF_8)) {
      return new Source(in);
    }
    return new Source(
        ReaderInputStream.builder()
            .setReader(new InputStreamReader(in, known.newDecoder()))
            .setCharset(UTF_8)
            .get());
  }

  /** The characters of an opened XML text, which may declare its encoding itself. */
  public Reader xmlReader(Source text, Head head) {
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)").matcher(head.firstLine());
    Charset charset = UTF_8;
    if (known == null && declared.lookingAt() && !declared.group(1).matches("(?i)utf.*")) {
      if (!Charset.isSupported(declared.group(1))) {
        throw Words.error(
            head.file(), "its encoding %s is not known. Save it as UTF-8.", declared.group(1));
      }
      charset = Charset.forName(declared.group(1));
      known = charset;
    }
    return new InputStreamReader(text, charset.newDecoder());
  }

  /** A line, or part of one, as text. */
  String decode(byte[] bytes, int from, int to, Lines lines) {
    int i = from;
    while (i < to && bytes[i] >= 0) {
      i++;
    }
    if (i == to) {
      return new String(bytes, from, to - from, ISO_8859_1);
    }
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
      firstUtf8Line = firstUtf8Line == 0 ? lines.number() : firstUtf8Line;
    } catch (CharacterCodingException e) {
      text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
      firstLegacyLine = firstLegacyLine == 0 ? lines.number() : firstLegacyLine;
      if (known != null || !isWestern(text)) {
        throw lines.error(
            "%s is not UTF-8%s. Save the file as UTF-8, or name its encoding, as in %s.",
            Words.quote(text),
            known == null ? ", and does not look like Windows-1252" : "",
            Words.option("encoding", "windows-1251"));
      }
    }
    if (firstUtf8Line > 0 && firstLegacyLine > 0) {
      throw lines.error(
          "the file mixes encodings: line %d is UTF-8 and line %d is not. Save all of it as UTF-8,"
              + " or name one encoding, as in %s.",
          firstUtf8Line, firstLegacyLine, Words.option("encoding", "windows-1252"));
    }
    return text;
  }

  /** The name of the encoding, unless it is the usual one. */
  public List<String> description() {
    return known == null || known.equals(UTF_8) ? List.of() : List.of(known.name());
  }

  /** What was guessed. */
  public List<String> notes() {
    return firstLegacyLine == 0
        ? List.of()
        : List.of(
            "Line "
                + firstLegacyLine
                + " is not UTF-8, so the file was read as Windows-1252. If labels look wrong, name"
                + " the encoding, as in "
                + Words.option("encoding", "windows-1250")
                + ".");
  }

  private void skipMark(Source in, int length, Charset charset) throws IOException {
    in.skipNBytes(length);
    known = charset;
  }

  private static @Nullable Charset unmarkedUtf16(String head) {
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) < head.length() / 8 || head.contains("\0\0\0")) {
      return null;
    }
    return zeros[0] > 8 * zeros[1] ? UTF_16BE : zeros[1] > 8 * zeros[0] ? UTF_16LE : null;
  }

  /** Other code pages show as runs of accents, or as signs and capitals in the middle of words. */
  private static boolean isWestern(String text) {
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      run = c < 128 ? 0 : run + 1;
      boolean afterSmall = i > 0 && Character.isLowerCase(text.charAt(i - 1));
      boolean afterLetter = i > 0 && Character.isLetter(text.charAt(i - 1));
      boolean beforeSmall = i + 1 < text.length() && Character.isLowerCase(text.charAt(i + 1));
      boolean odd =
          Character.isLetter(c)
              ? Character.isUpperCase(c) && (afterSmall || (afterLetter && beforeSmall))
              : afterLetter && beforeSmall && "’´–—·\u00a0\u00ad".indexOf(c) < 0;
      if (c == '\ufffd' || run > LONGEST_WESTERN_RUN || (run > 0 && odd)) {
        return false;
      }
    }
    return true;
  }
}
