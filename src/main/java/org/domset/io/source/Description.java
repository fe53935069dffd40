package org.domset.io.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.domset.io.text.Places;

/** Tells the files of an archive that describe a graph from those that may hold one. */
final class Description {
  static final int LONGEST_TEXT = 1 << 16;

  private static final int SENTENCE_WORDS = 5;
  private static final Pattern BINARY = Pattern.compile("%PDF-|\211PNG|\377\330\377|GIF8[79]a");
  private static final Pattern WORD = Pattern.compile("[(\"']?[A-Za-z\200-\377'-]+[)\"'.,:;!?]*");
  private static final Pattern SEPARATOR = Pattern.compile("[\t|]|[,;][^\\s\\d]|--|->");
  private static final Pattern GRAMMAR =
      Pattern.compile("(?i)[a-z]{3}\\.(\\s|$)|\\s(the|of|is|are|and|this|from|by|with)\\s");

  private Description() {}

  /** Whether a file is a picture, a document, or a short text that consists mostly of sentences. */
  static boolean fits(String name, byte[] start) {
    String text = new String(start, ISO_8859_1);
    String extension = Places.extension(name.substring(name.lastIndexOf('/') + 1));
    if (BINARY.matcher(text).lookingAt()) {
      return true;
    } else if (start.length >= LONGEST_TEXT) {
      return false;
    } else if (extension.matches("md|rst|html?|rtf|bib|cff|svg|clu|vec")) {
      return true;
    }
    // The comments of a graph's file are sentences too, and do not count.
    List<String> lines =
        text.lines().map(String::strip).filter(line -> !line.matches("(?s)([#%]|c\\s).*")).toList();
    List<String> sentences = lines.stream().filter(Description::isSentence).toList();
    return extension.matches("|txt|text|info|nfo")
        && 2 * length(sentences) > length(lines)
        && GRAMMAR.matcher(String.join("\n", sentences)).find()
        && !endsInRows(lines);
  }

  private static boolean isSentence(String line) {
    String[] words = line.split(" +", -1);
    return words.length >= SENTENCE_WORDS
        && !SEPARATOR.matcher(line).find()
        && 2 * Stream.of(words).filter(WORD.asMatchPredicate()).count() > words.length;
  }

  /** A small graph may stand below a long title. */
  private static boolean endsInRows(List<String> lines) {
    List<String> filled = lines.stream().filter(line -> !line.isEmpty()).toList();
    return filled.size() > 2
        && filled.subList(filled.size() - 2, filled.size()).stream()
            .allMatch(line -> line.matches("[^\\s,;:]+[\\s,;]+[^\\s,;]+([\\s,;]+[\\d.]+)?"));
  }

  private static long length(List<String> lines) {
    return lines.stream().mapToLong(String::length).sum();
  }
}
