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
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Finds the encoding of one file. A byte-order mark decides; then the user; then zero bytes, which
 * show UTF-16. What remains is UTF-8; or else what it declares, or Windows-1252 if it reads as
 * Western text.
 */
public final class Encoding {
  private static final int LONGEST_WESTERN_RUN = 3;
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern DOT = Pattern.compile("(?i)\\b(di)?graph\\b[^{]{0,200}\\{");
  private static final Pattern CHARSET =
      Pattern.compile(
          "(?i)\\bcharset\"?\\s*=\\s*\"?(?:(big-?5)|latin-?1|l1|iso[-_]?8859-1|iso-ir-100)\\b");

  private @Nullable Charset known;
  private boolean marked;

  /** What the text names itself. It holds only for bytes that are not UTF-8. */
  private @Nullable Charset declared;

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
      declared = declaredInDot(marked ? new byte[0] : in.peek(Integer.MAX_VALUE));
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
    Matcher named =
        Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)").matcher(head.firstLine());
    Charset charset = UTF_8;
    if (known == null && named.lookingAt() && !named.group(1).matches("(?i)utf.*")) {
      if (!Charset.isSupported(named.group(1))) {
        throw Words.error(
            head.file(),
            "it declares the encoding %s, which is not known. Correct that name in its first line.",
            named.group(1));
      }
      charset = Charset.forName(named.group(1));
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
      firstLegacyLine = firstLegacyLine == 0 ? lines.number() : firstLegacyLine;
      text = legacy(Arrays.copyOfRange(bytes, from, to), lines);
    }
    if (firstUtf8Line > 0 && firstLegacyLine > 0) {
      throw lines.error(
          "the file mixes encodings: line %d is UTF-8 and line %d is not. Save all of it as UTF-8,"
              + " since one label might otherwise become two.",
          firstUtf8Line, firstLegacyLine);
    }
    return text;
  }

  /** A line that is not UTF-8. */
  private String legacy(byte[] bytes, Lines lines) {
    String text = new String(bytes, declared == null ? WESTERN : declared);
    boolean fits = declared == null ? isWestern(text) : text.indexOf('\ufffd') < 0;
    if (firstUtf8Line > 0 || (known == null && fits)) {
      return text;
    } else if (marked) {
      throw lines.error(
          "%s is not UTF-8, although the file begins with the mark of UTF-8. Correct the line, and save the file as UTF-8.",
          Words.quote(text));
    }
    String guess =
        isWestern(text)
            ? "windows-1252"
            : text.matches("(?s).*\\P{ASCII}{3}.*") ? "windows-1251" : "windows-1250";
    throw lines.error(
        "%s is not UTF-8%s. Save the file as UTF-8, or name its encoding; %s would read %s.",
        Words.quote(text),
        known == null ? ", and does not look like Windows-1252" : "",
        Words.option("encoding", guess),
        Words.quote(new String(bytes, Charset.forName(guess))));
  }

  /** The name of the encoding, unless it is the usual one. */
  public List<String> description() {
    if (declared != null && firstLegacyLine > 0) {
      return List.of(declared.name());
    }
    return known == null || known.equals(UTF_8) ? List.of() : List.of(known.name());
  }

  /** What was guessed. */
  public List<String> notes() {
    return firstLegacyLine == 0 || declared != null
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
    marked = true;
  }

  /** What the attribute "charset" names in a text in DOT, unless that is UTF-8. */
  private static @Nullable Charset declaredInDot(byte[] start) {
    String text = new String(start, ISO_8859_1);
    if (!text.contains("charset") || !DOT.matcher(text).find()) {
      return null;
    }
    Matcher charset = CHARSET.matcher(text);
    return !charset.find() ? null : charset.group(1) == null ? WESTERN : Charset.forName("Big5");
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
