package org.domset.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.graph.InputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the small files in forms.txt and the other texts beside it. The first says how. */
class FormsTest {
  @TestFactory
  Stream<DynamicTest> eachFormIsReadRightlyOrRefused() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Samples.in("")) {
      if (file.toString().endsWith(".txt")) {
        Stream.of(Files.readString(file).split("(?m)^=== ", -1))
            .skip(1)
            .map(form -> form.lines().toList())
            .forEach(lines -> tests.add(dynamicTest(lines.get(0), () -> check(lines))));
      }
    }
    return tests.stream();
  }

  private static void check(List<String> lines) {
    String text =
        lines.stream()
            .skip(1)
            .filter(line -> !line.startsWith("::"))
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    List<String> refusal = values(lines, "refused");
    if (refusal.isEmpty()) {
      checkGraph(read(text, lines, ""), lines);
      return;
    }
    String message =
        assertThatThrownBy(() -> read(text, lines, ""))
            .isInstanceOf(InputException.class)
            .actual()
            .getMessage();
    assertThat(message).contains(refusal);
    List<String> offers = Advice.offers(message);
    List<String> mend = values(lines, "mend");
    for (String offer : offers) {
      try {
        read(text, lines, offer);
      } catch (InputException next) { // a second doubt, which its own advice must settle
        assertThat(Advice.offers(next.getMessage()))
            .as("%s after %s", next, offer)
            .isNotEmpty()
            .doesNotContain(offer)
            .allSatisfy(second -> read(text, lines, offer + " " + second));
      }
    }
    if (!mend.isEmpty()) {
      assertThat(text).contains(mend.get(0).replace("¶", "\n"));
      String mended = text.replace(mend.get(0).replace("¶", "\n"), mend.get(1).replace("¶", "\n"));
      checkGraph(read(mended, lines, ""), lines);
    } else if (!offers.isEmpty()) {
      assertThat(values(lines, "follow")).as(message).first().isIn(offers);
      checkGraph(read(text, lines, String.join(" ", values(lines, "follow"))), lines);
    } else {
      assertThat(values(lines, "follow")).as(message).isEmpty();
    }
  }

  private static Instance read(String text, List<String> lines, String flags) {
    List<ReadOption> options = new ArrayList<>(List.of(options(lines)));
    options.addAll(List.of(Advice.options(String.join(" ", values(lines, "flags")) + " " + flags)));
    return Samples.read(
        text.replace('→', '\t').replace('·', ' ').getBytes(UTF_8),
        values(lines, "name").stream().findFirst().orElse("data"),
        options.toArray(new ReadOption[0]));
  }

  private static void checkGraph(Instance instance, List<String> lines) {
    assertThat(Samples.edges(instance)).containsExactlyInAnyOrderElementsOf(values(lines, "edges"));
    values(lines, "notes").forEach(note -> assertThat(Samples.notes(instance)).contains(note));
  }

  private static ReadOption[] options(List<String> lines) {
    List<ReadOption> options = new ArrayList<>();
    values(lines, "format").forEach(name -> options.add(ReadOption.format(name)));
    values(lines, "header").forEach(is -> options.add(ReadOption.header(is.equals("true"))));
    values(lines, "separator").forEach(sign -> options.add(ReadOption.separator(sign.charAt(0))));
    List<String> columns = values(lines, "columns");
    if (!columns.isEmpty()) {
      options.add(ReadOption.columns(columns.get(0), columns.get(1)));
    }
    return options.toArray(new ReadOption[0]);
  }

  private static List<String> values(List<String> lines, String key) {
    return lines.stream()
        .filter(line -> line.startsWith("::" + key + " "))
        .flatMap(line -> Stream.of(line.substring(key.length() + 3).split(" \\| ", -1)))
        .toList();
  }
}
