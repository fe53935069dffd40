package org.domset.solve.backend.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.domset.cover.Cover;
import org.junit.jupiter.api.Test;

class WcnfTest {
  private static final Cover COVER = Cover.of(3, new int[] {0, 2}, new int[] {1});

  @Test
  void writesTheNewDialect() throws IOException {
    StringBuilder text = new StringBuilder();
    Wcnf.write(COVER, text, Wcnf.Dialect.NEW);
    assertThat(text).hasToString("h 1 3 0\nh 2 0\n1 -1 0\n1 -2 0\n1 -3 0\n");
  }

  @Test
  void writesTheOldDialect() throws IOException {
    StringBuilder text = new StringBuilder();
    Wcnf.write(COVER, text, Wcnf.Dialect.OLD);
    assertThat(text).hasToString("p wcnf 3 5 4\n4 1 3 0\n4 2 0\n1 -1 0\n1 -2 0\n1 -3 0\n");
  }

  @Test
  void costsAreWeightsAndAFreeColumnHasNoClause() throws IOException {
    StringBuilder text = new StringBuilder();
    Wcnf.write(COVER.withCosts(7, 0, 2), text, Wcnf.Dialect.OLD);
    assertThat(text).hasToString("p wcnf 3 4 10\n10 1 3 0\n10 2 0\n7 -1 0\n2 -3 0\n");
  }

  @Test
  void readsModelsAsBitsOrLiterals() {
    assertThat(model(4, "v 0110")).containsExactly(1, 2);
    assertThat(model(4, "v 01\nv 10\r")).containsExactly(1, 2);
    assertThat(model(4, "v -1 2\nv 3 -4 0")).containsExactly(1, 2);
    assertThat(model(2, "v 10")).containsExactly(0);
    assertThat(model(11, "v 1 10 11 0")).containsExactly(0, 9, 10);
    assertThat(model(1, "v 1")).containsExactly(0);
    assertThat(model(1, "v 0")).isEmpty();
    assertThat(model(1, "v 1 0")).containsExactly(0);
  }

  @Test
  void theLastModelCounts() {
    assertThat(model(3, "v 1 2 3 0\no 3\nv 2 0\no 1\nversion 3")).containsExactly(1);
    assertThat(model(3, "v 111\nv 001")).containsExactly(2);
  }

  @Test
  void refusesWordsThatFitNoVariable() {
    assertThatThrownBy(() -> model(3, "v 1 4")).hasMessageContaining("'4'");
    assertThatThrownBy(() -> model(3, "v 01")).hasMessageContaining("3 bits");
    assertThatThrownBy(() -> model(3, "v x1")).hasMessageContaining("'x1'");
  }

  private static int[] model(int variables, String output) {
    Answer answer = new Answer(variables);
    output.lines().forEach(answer::read);
    return answer.model().orElseThrow();
  }
}
