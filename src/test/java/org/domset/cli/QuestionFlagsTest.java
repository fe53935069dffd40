package org.domset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags for costs and the further questions, on the path a, b, c, d, e. */
class QuestionFlagsTest {
  private static final String COSTS = "a 0.1\nb 5\nc 0.2\nd 5\ne 0.4\n";

  @TempDir Path folder;

  private record Result(int status, String out, String err) {}

  @BeforeEach
  void writeFiles() throws IOException {
    write("path.csv", "from,to,km\na,b,0.1\nb,c,0.2\nc,d,5\nd,e,1\n");
    write("costs.csv", COSTS);
    write("towns.csv", "town,rent\na,9\nb,1\nc,9\nd,2\ne,9\nisle,4.5\n");
    write("people.csv", "town,population\na,1\nb,1\nc,1\nd,1\ne,10.5\n");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  /** A word with a dot and a letter is a file in the folder. */
  private Result run(String command) {
    String[] args =
        Stream.of(command.split(" ", -1))
            .map(word -> word.matches("[a-z]+\\.[a-z]+") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(InputStream.nullInputStream(), out, err, args);
    return new Result(status, out.toString(UTF_8).replace("\"", ""), err.toString(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--distance 1|2|cost:2,costBound:2,solver",
        "--costs costs.csv|3|cost:0.7,costBound:0.7,solver",
        "--vertices towns.csv|3|cost:3,",
        "--vertices towns.csv --costs-from rent|3|cost:7.5,",
        "--directed|3|cost:3,",
        "--radius 0.3 --length km|3|cost:3,",
        "--radius 5.3 --length 3 --directed|2|cost:2,",
        "--times 2|4|cost:4,",
        "--connected|3|vertices:[b,c,d]",
        "--connected --costs costs.csv|3|cost:10.2,",
        "--independent --selected a|2|vertices:[a,d]",
        "--at-most 1|1|covered:3,coveredBound:3",
        "--at-most 1 --demand people.csv|1|covered:12.5,coveredBound:12.5",
        "--spend 0.3 --costs costs.csv|2|cost:0.3,"
      })
  void solveAnswersAndVerifyAgrees(String flags, int size, String fields) {
    Result solved = run("solve path.csv --json --steps 2000000 --out set.sol " + flags);
    assertThat(solved.out).as(solved.err).contains("size:" + size + ",", "optimal:true", fields);
    assertThat(run("verify path.csv set.sol " + flags).status).isZero();
  }

  @Test
  void anExperimentRunsAgainWhenTheTableOfVerticesChanges() throws IOException {
    String command =
        "experiment path.csv --same-jvm --steps 1000 --out runs.d --vertices towns.csv";
    Path results = folder.resolve("runs.d/results.csv");
    assertThat(run(command).status).isZero();
    assertThat(results).content().contains(",3,3,true");
    write("towns.csv", "town\na\nb\nc\nd\ne\nisle\nrock\n");
    assertThat(run(command).status).isZero();
    assertThat(results).content().contains(",4,4,true");
  }

  @Test
  void verifyListsTheNewFaults() throws IOException {
    write("set.sol", "3\na\nb\ne\n");
    String verify = "verify path.csv set.sol --json ";
    assertThat(run(verify + "--independent").out).contains("valid:false", "adjacent:[a,b]");
    assertThat(run(verify + "--connected").out).contains("disconnected:[e]");
    assertThat(run(verify + "--times 2").out).contains("undominated:[c,d,e]");
    Result dear = run(verify + "--costs costs.csv --spend 5 --demand people.csv");
    assertThat(dear.out).contains("cost:5.5,covered:14.5", "overLimit:0.5");
    assertThat(dear.status).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve path.csv --radius 5|--radius needs the lengths",
        "solve path.csv --length km|--length has no effect without --radius",
        "solve path.csv --radius -1 --length km|--radius is -1",
        "solve path.csv --radius NaN --length km|--radius is NaN",
        "solve path.csv --radius 1 --length miles|from, to, km",
        "solve path.csv --radius 1 --length km --distance 2|--radius and --distance",
        "solve path.csv --demand people.csv|Add --at-most or --spend",
        "solve path.csv --times 0|--times is 0",
        "solve path.csv --times 1.5|--times",
        "solve path.csv --at-most -1|--at-most is -1",
        "solve path.csv --spend lots|--spend is",
        "solve path.csv --at-most 1 --spend 1|--at-most and --spend",
        "solve path.csv --at-most 1 --costs costs.csv|limit the cost with --spend",
        "solve path.csv --costs costs.csv --costs-from x|--costs and --costs-from",
        "solve path.csv --costs absent.csv|no such file",
        "solve path.csv --costs v%9+1|need labels that are whole numbers",
        "solve path.csv --connected --independent|cannot be combined",
        "solve absent.csv --serves who.txt|End it in .csv",
        "solve path.csv --serves path.csv|--serves would replace the input",
        "solve path.csv --costs costs.csv --serves costs.csv|--serves would replace the input",
        "solve path.csv --costs costs.csv --out costs.csv|--out would replace the input",
        "solve path.csv --vertices costs.csv --out costs.csv|--out would replace the input",
        "solve path.csv --start costs.csv --serves costs.csv|--serves would replace the input",
        "solve path.csv --out who.csv --serves who.csv|both name this file",
        "reduce path.csv --costs costs.csv --out kernel.hgr|End the name in .wcnf",
        "reduce path.csv --connected --out kernel.wcnf|connected domination",
        "experiment path.csv --out runs.d --radius 5|--radius needs the lengths"
      })
  void aMistakeGetsOneMessage(String command, String message) {
    Result result = run(command);
    assertThat(result.status).isEqualTo(2);
    assertThat(result.err).hasLineCount(1).contains(message);
    assertThat(result.out).isEmpty();
    assertThat(folder.resolve("costs.csv")).hasContent(COSTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--select-only a,d|a,a,0 b,a,1 c,d,1 d,d,0 e,d,1",
        "--select-only a,d --radius 1 --length km|a,a,0 b,a,0.1 c,a,0.3 d,d,0 e,d,1",
        "--select-only b --at-most 1|a,b,1 b,b,0 c,b,1 d,, e,,",
        "--select-only a,b --dominate-only a --times 2|a,a,0 a,b,1 b,b,0 b,a,1 c,b,1 d,, e,,"
      })
  void itWritesWhoServesWhom(String flags, String rows) {
    assertThat(run("solve path.csv --steps 20000 --serves who.csv " + flags).status).isZero();
    assertThat(folder.resolve("who.csv"))
        .hasContent("vertex,dominator,distance\n" + rows.replace(' ', '\n'));
  }

  @Test
  void aSetIsServedByAnElement() throws IOException {
    write("sets.hgr", "p hs 3 2\n1 2\n2 3\n");
    assertThat(run("solve sets.hgr --costs v%3+0 --serves who.csv").status).isZero();
    assertThat(folder.resolve("who.csv")).hasContent("set,element\n1,1\n2,3");
  }

  @Test
  void aKernelWithCostsLiftsOnlyWithThem() throws IOException {
    write("all.sol", "v 1 -2 3 -4 5\n");
    assertThat(run("reduce path.csv --costs costs.csv --json").out).contains("costOffset:0.7");
    run("reduce path.csv --costs costs.csv --rules none --out kernel.wcnf");
    assertThat(folder.resolve("kernel.wcnf"))
        .content()
        .contains("\n50 -2 0\n", "c domset kernel 2", "c cost-unit 0.1");
    String lift = "lift path.csv kernel.wcnf all.sol --json";
    assertThat(run(lift + " --costs costs.csv").out).contains("cost:0.7,costOffset:0,");
    assertThat(run(lift).err).contains("another question", "--costs");
    assertThat(run(lift + " --costs people.csv").err).contains("in steps of 0.5");
  }
}
