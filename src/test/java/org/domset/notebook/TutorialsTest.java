package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.domset.notebook.InstalledKernel.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a reader can count on in the notebooks, as far as their text shows it. */
class TutorialsTest {
  /** So many characters fit a cell of JupyterLab, with its file browser, at 1100 pixels. */
  private static final int LONGEST_LINE = 80;

  private static final Pattern ANSWER = Pattern.compile("(?s)<details>(.*?)</details>");
  private static final Pattern TERM = Pattern.compile("\\*\\*([\\w -]+)\\*\\*(?![\\w*])");
  private static final Pattern ENTRY =
      Pattern.compile("(?m)^\\| (.*?) \\|.*\\(\\.\\./notebooks/(.*?)\\) \\|$");

  /** These terms are also plain English, in which sense they may occur early. */
  private static final Set<String> EVERYDAY =
      Set.of("need", "out", "piece", "pair", "table", "join", "forced", "cover", "open");

  @ParameterizedTest
  @MethodSource("org.domset.notebook.Notebook#all")
  void codeFitsTheWindowAndEachCheckHasItsClaim(Notebook notebook) {
    Script script = new Script(notebook, true);
    assertThat(script.visibleCode().stream().flatMap(String::lines))
        .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(LONGEST_LINE));
    assertThat(script.checksWithoutAClaim()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("org.domset.notebook.Notebook#tutorials")
  void eachExerciseHasAnAnswerThatIsRunAndJudged(Notebook notebook) {
    String text = String.join("\n", notebook.sources("markdown"));
    long tasks =
        Pattern.compile("(?m)^(## Exercise$|\\*\\*\\d\\.)").matcher(text).results().count();
    assertThat(ANSWER.matcher(text).results().map(answer -> answer.group(1)))
        .isNotEmpty()
        .hasSize((int) tasks)
        .allSatisfy(
            answer -> assertThat(answer).containsPattern("(?s)```java.*<!-- (shows|holds)"));
  }

  @Test
  void theGlossaryListsEachTermWithTheTutorialThatDefinesIt() throws IOException {
    Map<String, String> defined = new LinkedHashMap<>();
    for (Notebook notebook : Notebook.tutorials()) {
      terms(notebook).forEach(term -> assertThat(defined.put(term, notebook + "")).isNull());
    }
    Map<String, String> listed = new LinkedHashMap<>();
    ENTRY
        .matcher(Files.readString(Path.of("docs/glossary.md")))
        .results()
        .forEach(entry -> listed.put(entry.group(1).toLowerCase(Locale.ROOT), entry.group(2)));
    assertThat(listed).isNotEmpty().containsExactlyInAnyOrderEntriesOf(defined);
  }

  @Test
  void noTermIsUsedInATutorialBeforeItsOwn() throws IOException {
    StringBuilder readSoFar = new StringBuilder();
    List<String> early = new ArrayList<>();
    for (Notebook notebook : Notebook.tutorials()) {
      terms(notebook).stream()
          .filter(term -> !EVERYDAY.contains(term))
          .filter(term -> Pattern.compile("\\b" + term + "s?\\b").matcher(readSoFar).find())
          .forEach(early::add);
      String withoutCodeAndLinks =
          notebook.prose().replaceAll("(?s)```.*?```|`.*?`|\\[[^\\[\\]]*]\\(.*?\\)", "");
      readSoFar.append(withoutCodeAndLinks.toLowerCase(Locale.ROOT));
    }
    assertThat(early).isEmpty();
  }

  @Test
  void aFalseClaimOrAnErrorIsAFault() {
    String cells =
        """
        {"cells": [{"source": "six()", "outputs": []},
                   {"source": "<!-- shows: size 6 --> <!-- holds: x --> ```java\\nanswer()\\n```"}]}
        """;
    Script script =
        new Script(
            new Notebook(Path.of("a"), JsonParser.parseString(cells).getAsJsonObject()), true);
    assertThat(script.cells()).containsExactly("six()", "x", "answer()");
    assertThat(script.faults(List.of(shown("size <b>6</b>"), shown("true"), shown("")))).isEmpty();
    assertThat(script.faults(List.of(shown("size 7"), shown("false"), new Outcome("", "", "boom"))))
        .containsExactly(
            "six()\ndoes not show: size 6", "x\ndoes not hold", "answer()\nfails: boom");
  }

  private static Outcome shown(String text) {
    return new Outcome("", "{text/plain=" + text + "}", "");
  }

  /** A term is bold where it is defined. Other bold text ends with a stop or a question mark. */
  private static List<String> terms(Notebook notebook) {
    String prose = notebook.prose().replaceAll("(?m)^(> )?\\*\\*.*?[.?]\\*\\*(?=\\s)", "");
    return TERM.matcher(prose.replace("**A tempting mistake**", ""))
        .results()
        .map(t -> t.group(1).toLowerCase(Locale.ROOT))
        .toList();
  }
}
