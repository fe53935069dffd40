package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.notebook.Domset.help;

import java.util.List;
import org.domset.graph.InputException;
import org.domset.notebook.help.Api;
import org.domset.notebook.help.Manual;
import org.domset.notebook.help.Page.Block;
import org.domset.notebook.help.Page.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Help outside a notebook. {@link GuidanceIT} runs the examples. */
class HelpTest {
  @Test
  void everyCallIsListedAndHasAnExample() {
    assertThat(Api.calls())
        .contains("reduce", "pace")
        .allSatisfy(
            call -> {
              assertThat(help().toString()).contains("`" + call + "`");
              assertThat(blocks(call, Kind.EXAMPLE)).anyMatch(code -> code.contains(call + "("));
            });
  }

  @Test
  void everyFormSaysWhatItDoes() {
    for (String call : Api.calls()) {
      List<Block> blocks = Manual.about(call).blocks();
      assertThat(blocks(call, Kind.SIGNATURE)).as(call).hasSameSizeAs(Api.forms(call));
      for (int i = 0; i < blocks.size(); i++) {
        if (blocks.get(i).kind() == Kind.SIGNATURE) {
          assertThat(blocks.get(i + 1).kind())
              .as(blocks.get(i).content())
              .isEqualTo(Kind.PARAGRAPH);
        }
      }
    }
  }

  @Test
  void everyTypeHasAPageWithoutMarkup() {
    assertThat(Api.types())
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(help(type.getSimpleName()).toString())
                    .startsWith("org.domset.")
                    .doesNotContain("{@", "<p>", "<li>", "&lt;"));
  }

  @Test
  void aTypeShowsItsPublicMethodsOnly() {
    assertThat(blocks("State", Kind.SIGNATURE))
        .contains("State select(int... vertices)")
        .noneMatch(signature -> signature.matches(".* (close|requireOpen)\\(.*"));
    assertThat(blocks("State.select", Kind.SIGNATURE)).hasSize(1);
    assertThat(blocks("why", Kind.HEADING)).contains("org.domset.Reduction", "org.domset.Solution");
  }

  @Test
  void anExampleKeepsItsLinesAndIsEscaped() {
    assertThat(help("rule").toString()).contains("(state, u) -> {\n          if (");
    assertThat(help("rule").html()).contains("ObjIntConsumer&lt;State&gt;", " &amp;&amp; ");
  }

  @ParameterizedTest
  @CsvSource({"redcue, reduce", "maxsat, maxSat", "Ruleset, RuleSet", "State.selct, State.select"})
  void anUnknownNameGetsTheNearest(String typed, String meant) {
    assertThatThrownBy(() -> help(typed))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll('"' + typed + '"', "is \"" + meant + '"');
  }

  private static List<String> blocks(String name, Kind kind) {
    return Manual.about(name).blocks().stream()
        .filter(block -> block.kind() == kind)
        .map(Block::content)
        .toList();
  }
}
