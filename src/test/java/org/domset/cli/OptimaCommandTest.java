package org.domset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimaCommandTest {
  private static final String PATH = "p ds 5 4\n1 2\n2 3\n3 4\n4 5\n";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(String... args) {
    return Main.run(new ByteArrayInputStream(PATH.getBytes(UTF_8)), out, err, args);
  }

  @Test
  void printsARowForEachVertexAndAColumnForEachSet() {
    assertThat(run("optima", "--selected", "1", "--list", "3", "--steps", "100000")).isZero();
    assertThat(out.toString(UTF_8))
        .isEqualTo(
            "vertex,membership,set1\n1,always,1\n2,never,0\n3,never,0\n4,always,1\n5,never,0\n");
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("one optimum of size 2; 2 always");
  }

  @Test
  void jsonHoldsTheFieldsThatScriptsRelyOn() {
    assertThat(run("optima", "--json", "--steps", "100000")).isZero();
    assertThat(out.toString(UTF_8).replace('"', '\''))
        .isEqualTo(
            "{'size':2,'cost':2,'count':'3','unique':false,'always':[],'sometimes':['1','2','4','5'],'never':['3'],'undecided':[]}\n");
  }

  @Test
  void takesCostsAndListsSets(@TempDir Path folder) throws IOException {
    Path costs = Files.writeString(folder.resolve("costs"), "1 0.5\n2 3\n3 1\n4 1.25\n5 2\n");
    assertThat(run("optima", "--json", "--costs", costs.toString(), "--list", "2")).isZero();
    assertThat(out.toString(UTF_8).replace('"', '\''))
        .contains("'cost':1.75,'count':'1','unique':true", "'sets':[['1','4']]");
  }

  @Test
  void saysWhatTheBudgetLeftOpen() {
    assertThat(run("optima", "--json", "--steps", "0", "--list", "3")).isZero();
    assertThat(out.toString(UTF_8)).contains("\"count\":null,\"unique\":null");
    assertThat(err.toString(UTF_8)).contains("undecided", "The list has only 1 of the 3 sets");
  }

  @Test
  void refusesWhatItCannotDo() {
    assertThat(run("optima", "--connected")).isEqualTo(Main.BAD_INPUT);
    assertThat(run("optima", "--list", "-1")).isEqualTo(Main.BAD_INPUT);
    assertThat(err.toString(UTF_8))
        .contains("optima is not written for connected domination", "--list is -1. Give 0 or more");
  }
}
