package org.domset.notebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.notebook.InstalledKernel.Outcome;

/**
 * All that a test runs of a notebook: its cells, the answers to its exercises, and the claims that
 * stand as comments beside its prose.
 *
 * <ul>
 *   <li>{@code <!-- shows: words -->}: the last cell or answer shows these words, be it in a
 *       picture.
 *   <li>{@code <!-- holds: expression -->}: this Java expression is true at that place.
 * </ul>
 */
final class Script {
  private static final Pattern PART =
      Pattern.compile("(?s)<!-- shows: (.*?) -->|<!-- holds: (.*?) -->|```java\\R(.*?)\\R```");
  private static final Pattern IMAGE = Pattern.compile("<img [^>]*base64,([^\"]*)\">");

  /** Some code, and what it must show. */
  private record Entry(String code, boolean isClaim, List<String> words) {}

  private final Notebook notebook;
  private final List<Entry> entries = new ArrayList<>();
  private List<String> wordsOfLastCell;

  Script(Notebook notebook, boolean withAnswers) {
    this.notebook = notebook;
    for (JsonObject cell : notebook.cells()) {
      String source = Notebook.text(cell.get("source"));
      if (cell.has("outputs")) {
        addCell(source);
      } else {
        String text = withAnswers ? source : source.replaceAll("(?s)<details>.*?</details>", "");
        PART.matcher(text).results().forEach(this::add);
      }
    }
  }

  private void add(MatchResult part) {
    if (part.group(1) != null) {
      wordsOfLastCell.add(part.group(1));
    } else if (part.group(2) != null) {
      entries.add(new Entry(part.group(2), true, List.of()));
    } else {
      addCell(part.group(3));
    }
  }

  private void addCell(String code) {
    wordsOfLastCell = new ArrayList<>();
    entries.add(new Entry(code, false, wordsOfLastCell));
  }

  /** The code to evaluate, in order. */
  List<String> cells() {
    return entries.stream().map(Entry::code).toList();
  }

  /** The cells and answers, which a reader sees. */
  List<String> visibleCode() {
    return entries.stream().filter(entry -> !entry.isClaim()).map(Entry::code).toList();
  }

  /** The cells and answers that call {@code check}, though no claim says what must come of it. */
  List<String> checksWithoutAClaim() {
    return entries.stream()
        .filter(entry -> !entry.isClaim() && entry.words().isEmpty())
        .map(Entry::code)
        .filter(code -> code.contains("check("))
        .toList();
  }

  /** The errors and the false claims, given what came of each of {@link #cells}. */
  List<String> faults(List<Outcome> outcomes) {
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Outcome outcome = outcomes.get(i);
      if (!outcome.error().isEmpty()) {
        faults.add(entry.code() + "\nfails: " + outcome.error());
      } else if (entry.isClaim() && !outcome.shown().equals("{text/plain=true}")) {
        faults.add(entry.code() + "\ndoes not hold");
      }
      String shown = words(outcome.shown());
      entry.words().stream()
          .filter(words -> !shown.contains(words))
          .forEach(words -> faults.add(entry.code() + "\ndoes not show: " + words));
    }
    return faults;
  }

  private static String words(String html) {
    return IMAGE
        .matcher(html)
        .replaceAll(image -> Matcher.quoteReplacement(decoded(image.group(1))))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("\\s+", " ");
  }

  private static String decoded(String base64) {
    return new String(Base64.getDecoder().decode(base64), UTF_8);
  }

  @Override
  public String toString() {
    return notebook.toString();
  }
}
