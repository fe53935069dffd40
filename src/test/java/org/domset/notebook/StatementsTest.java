package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.domset.Rules;
import org.domset.check.CheckReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The rules are safe as they are taught, and not just as the library writes them. Whoever rewords
 * one must change its {@link Statement} too, and should then look at the code beside it.
 */
class StatementsTest {
  static List<Statement> statements() {
    return Stream.concat(GraphStatements.ALL.stream(), CoverStatements.ALL.stream()).toList();
  }

  @Test
  void theTutorialsAndTheManualStateEachRuleInTheseWords() throws IOException {
    List<String> quotes = statements().stream().map(s -> "> **" + s + ".** " + s.words()).toList();
    assertThat(quotes(Files.readString(Path.of("docs/rules.md"))))
        .containsExactlyElementsOf(quotes);
    assertThat(Notebook.all().stream().flatMap(notebook -> quotes(notebook.prose())))
        .containsExactlyInAnyOrderElementsOf(quotes);
    assertThat(statements().stream().map(Statement::toString).distinct())
        .containsExactlyInAnyOrderElementsOf(Rules.all().names());
  }

  @ParameterizedTest
  @MethodSource("statements")
  @EnabledIfEnvironmentVariable(named = "DOMSET_FULL", matches = "1")
  void takenAtItsWordItPassesTheCheck(Statement statement) {
    CheckReport report = Domset.check(statement.rule());
    assertThat(report.outcome()).as("%s", report).isEqualTo(CheckReport.Outcome.PASSED);
    assertThat(report.timesFired()).isGreaterThan(500);
  }

  private static Stream<String> quotes(String text) {
    return text.lines().filter(line -> line.startsWith(">"));
  }
}
