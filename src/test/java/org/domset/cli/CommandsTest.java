package org.domset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.graph.Generators;
import org.domset.io.Inputs;
import org.domset.io.Outputs;
import org.domset.io.Samples;
import org.domset.testing.Jvm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands solve, reduce, lift and verify. */
class CommandsTest {
  private static final String PATH = "p ds 5 4\n1 2\n2 3\n3 4\n4 5\n";
  private static final String TOWNS = Samples.FOLDER.resolve("samples/read/towns.csv").toString();
  private static final String VILLAGES = Samples.FOLDER.resolve("kernels/villages.csv").toString();
  private static final String KERNEL = Samples.FOLDER.resolve("kernels/villages-1.hgr").toString();

  @TempDir Path folder;

  private record Result(int status, String out, String err) {
    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  private static Result run(String input, String... args) {
    return run(new ByteArrayInputStream(input.getBytes(UTF_8)), args);
  }

  private static Result run(InputStream in, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(in, out, err, args);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private String file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content).toString();
  }

  @Test
  void solveSpeaksThePaceProtocol() {
    Result result = run("p ds 4 2\n1 2\n2 3\n", "solve");
    assertThat(result.status).isZero();
    assertThat(result.out).isEqualTo("2\n2\n4\n");
    assertThat(result.err).hasLineCount(1).contains("2, proved optimal", "a PACE graph");
  }

  @Test
  void jsonHoldsTheFieldsThatScriptsRelyOn() {
    JsonObject solved = run(PATH, "solve", "--json", "--select-only", "2,4").json();
    assertThat(solved.toString())
        .contains("\"n\":5,\"m\":4", "\"size\":2,\"lowerBound\":2,\"optimal\":true")
        .contains("\"vertices\":[\"2\",\"4\"]", "\"seconds\":", "\"kernel\":{");
    assertThat(run(PATH, "reduce", "--json").out)
        .contains("\"n\":5,\"m\":4", "\"offset\":2,\"columns\":0,\"rows\":0", "\"seconds\":");
  }

  @Test
  void solveAndReduceTakeASetWithoutSomeRules() {
    assertThat(run(PATH, "solve", "--rules", "paper-SmallExact").status).isZero();
    assertThat(run(PATH, "reduce", "--rules", "paper-RuleOne").out)
        .contains("LongPaths")
        .doesNotContainPattern("(?m)^\\W*RuleOne");
  }

  @Test
  void reducePrintsTheRulesAndSavesTheKernel() {
    Path kernel = folder.resolve("kernel.wcnf");
    assertThat(run(PATH, "reduce", "--rules", "paper").out).contains("hits", "RuleOne");
    assertThat(run(PATH, "reduce", "--rules", "none", "--out", kernel.toString()).status).isZero();
    assertThat(kernel).content().contains("h 1 2 0\n", "1 -5 0\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--distance 2|1",
        "--total|3",
        "--dominate-only 1,3|1",
        "--select-only 1,3,5|3",
        "--selected 1,3|3",
        "--total --distance 2|2"
      })
  void eachVariantIsSolvedAndVerified(String flags, int optimum) throws IOException {
    Result solved = run(PATH, ("solve " + flags).split(" ", -1));
    assertThat(solved.out).startsWith(optimum + "\n");
    String[] verify = ("verify - SET " + flags).split(" ", -1);
    verify[2] = file("set.sol", solved.out);
    assertThat(run(PATH, verify).status).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--total", "--distance 2 --selected 1", "--dominate-only 1,5,9"})
  void aKernelIsSolvedElsewhereAndLifted(String flags) {
    String graph = folder.resolve("graph.gr").toString();
    String kernel = folder.resolve("kernel.hgr").toString();
    String saved = folder.resolve("set.csv").toString();
    Outputs.save(Instance.of("graph", Generators.grid(7, 7)), graph);
    String rules = "--rules=RuleOne,UnitRow,RowDominance,ColumnDominance,Folding";
    assertThat(asking(flags, "", "reduce", graph, rules, "--out", kernel).status).isZero();
    String answer = run("", "solve", kernel).out;
    Result lifted = asking(flags, answer, "lift", graph, kernel, "-", "--out", saved);
    assertThat(lifted.err).hasLineCount(1).contains("verified");
    assertThat(lifted.out)
        .hasLineCount((int) asking(flags, "", "solve", graph).out.lines().count());
    assertThat(asking(flags, lifted.out, "verify", graph, "-").status).isZero();
    assertThat(asking(flags, "", "verify", graph, saved).status).isZero();
    assertThat(run(answer, "lift", graph, kernel, "-", "--distance", "3").err)
        .contains("another question", "--distance 3");
  }

  private static Result asking(String flags, String input, String... args) {
    Stream<String> more = Stream.of(flags.split(" ", -1)).filter(flag -> !flag.isEmpty());
    return run(input, Stream.concat(Stream.of(args), more).toArray(String[]::new));
  }

  @Test
  void liftTakesLabelsOnlyWhenToldAndPrintsJson() {
    String labels = "4\nBirch\nIvy\nJuniper\n1\n";
    assertThat(run(labels, "lift", VILLAGES, KERNEL, "-").err).contains("give --labels");
    assertThat(run(labels, "lift", VILLAGES, KERNEL, "-", "--labels", "--json").out)
        .contains("\"n\":22,\"m\":28", "\"size\":7,\"offset\":3", "\"vertices\":[\"Birch\",");
    assertThat(run("1\n2\n", "lift", VILLAGES, KERNEL, "-", "--labels").err)
        .contains("has the label \"2\"", "leave out --labels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"021", "102", "120", "201", "210"})
  void liftNamesTheOrderOfItsFiles(String order) throws IOException {
    String[] files = {VILLAGES, KERNEL, file("set.sol", "4\n2\n9\n10\n11\n")};
    Stream<String> mixed = order.chars().mapToObj(digit -> files[digit - '0']);
    Result result = run("", Stream.concat(Stream.of("lift"), mixed).toArray(String[]::new));
    assertThat(result.status).isEqualTo(2);
    assertThat(result.err).hasLineCount(1).contains("the input, the kernel, the solution");
  }

  @Test
  void labelsGoThroughListsSolutionFilesAndVerify() throws IOException {
    String list = "@" + file("list.txt", "Köln, Süd\n007\n");
    String saved = folder.resolve("set.csv").toString();
    Result solved = run("", "solve", TOWNS, "--selected", list, "--out", saved);
    assertThat(solved.out.lines()).contains("Köln, Süd", "007");
    assertThat(run(solved.out, "verify", TOWNS, "-").status).isZero();
    assertThat(run("", "verify", TOWNS, saved).status).isZero();
    Result partial = run("2\nZürich\nÅrhus\n", "verify", TOWNS, "-");
    assertThat(partial.status).isEqualTo(1);
    assertThat(partial.out).contains("Not dominated (3): 007, 7, <b>&");
    assertThat(run("1\n7\n", "verify", TOWNS, "-", "--json").json().getAsJsonArray("undominated"))
        .hasSize(5);
  }

  @Test
  void readOptionsOverrideWhatIsDetected() {
    String table = "x:hunter:prey\n1:fox:hare\n2:hare:grass\n";
    assertThat(run(table, "solve", "--separator", ":", "--columns", "hunter,prey").out)
        .isEqualTo("1\nhare\n");
    assertThat(run("from,to\na,b\n", "solve", "--no-header").out).startsWith("2\n");
    assertThat(run("hunter,prey\nfox,hare\n", "solve", "--header").out).startsWith("1\n");
    assertThat(run("a b c\n", "solve", "--format", "adjlist").out).isEqualTo("1\na\n");
  }

  @Test
  void aStepLimitRepeatsAndAStartIsNeverMadeWorse() throws IOException {
    Path graph = folder.resolve("random.gr");
    Outputs.save(Instance.of("random", Generators.nearRegular(300, 6, 1)), graph);
    String[] search = {"solve", graph.toString(), "--solver", "local-search", "--steps", "30000"};
    String good = run("", search).out;
    assertThat(run("", search).out).isEqualTo(good);
    String cold = run("", "solve", graph.toString(), "--steps", "0").out;
    String warm =
        run("", "solve", graph.toString(), "--steps", "0", "--start", file("good.sol", good)).out;
    assertThat(warm.lines().count())
        .isEqualTo(good.lines().count())
        .isLessThan(cold.lines().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve --time 0|--time is \"0\"",
        "solve --time NaN|--time is \"NaN\"",
        "solve --steps -1|--steps is -1",
        "solve --threads 0|threads is 0",
        "solve --solver magic|local-search",
        "solve --rules Nine|RuleOne",
        "solve --fast|solve --help",
        "solve --distance 0|distance is 0",
        "solve --selected 9|--selected: No vertex has the label \"9\"",
        "solve --select-only 1|3, 4, 5 cannot be dominated",
        "solve --columns a|Name two",
        "solve --out set.xlsx|.csv",
        "solve --old-wcnf|--external",
        "solve --trusted|--external",
        "solve --solver ilp --external clasp|Give one of them",
        "reduce absent.gr|no such file",
        "reduce --out kernel.gr|End it in .hgr or .wcnf",
        "lift - - set.sol|Only one of",
        "lift - kernel.hgr|SOLUTION",
        "lift - kernel.hgr set.sol --out set.xlsx|.csv",
        "verify - -|both standard input",
        "verify -|SOLUTION",
        "solve src/test/resources/org/domset/io/samples/refuse/from-zero.gr|line 2: vertex 0",
        "dominate|--help"
      })
  void badInputGivesOneMessageAndStatusTwo(String command, String message) {
    Result result = run(PATH, command.split(" ", -1));
    assertThat(result.status).isEqualTo(2);
    assertThat(result.out).isEmpty();
    assertThat(result.err).hasLineCount(1).contains(message);
  }

  @Test
  void theOutputNeverReplacesTheInput() throws IOException {
    String edges = file("edges.csv", "a,b\nb,c\n");
    assertThat(run("", "solve", edges, "--out", edges).err).contains("would replace the input");
    assertThat(run("", "lift", VILLAGES, KERNEL, edges, "--out", edges).err)
        .contains("would replace the input");
    assertThat(Path.of(edges)).hasContent("a,b\nb,c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "reduce", "lift", "verify"})
  void helpNamesTheFlagsAndTheExitStatus(String command) {
    assertThat(run("", command, "--help").out).contains("--distance", "--columns", "Exit status");
  }

  @ParameterizedTest
  @ValueSource(strings = {"experiment", "benchmark", "install-kernel"})
  void theOtherCommandsHaveHelpToo(String command) {
    assertThat(run("", command, "--help").out).contains("Usage: domset " + command);
  }

  @Test
  @Timeout(60)
  void anInterruptEndsTheWaitForSilentInput() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream();
        InputStream in = new PipedInputStream(silent)) {
      Thread.currentThread().interrupt();
      Result result = run(in, "solve");
      assertThat(Thread.interrupted()).isTrue();
      assertThat(result.status).isEqualTo(2);
      assertThat(result.err).contains("before the input was read");
    }
  }

  @Test
  @Timeout(120)
  void sigtermPrintsTheBestSetSoFar() throws IOException, InterruptedException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs signals and a shell");
    Path graph = folder.resolve("hard.gr");
    Outputs.save(Instance.of("hard", Generators.nearRegular(300, 6, 1)), graph);
    Path started = folder.resolve("started");
    String waits = file("waits.sh", "touch '" + started + "'; exec sleep 100\n");
    Process process =
        Jvm.start(
            List.of(),
            Main.class,
            "solve",
            "--time",
            "unlimited",
            "--external",
            "/bin/sh \"" + waits + "\"");
    try (OutputStream in = process.getOutputStream()) {
      Files.copy(graph, in);
    }
    while (Files.notExists(started) && process.isAlive()) {
      Thread.sleep(20);
    }
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroy();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).isZero();
    assertThat(Inputs.read(graph).verify(lines.subList(1, lines.size())).isValid()).isTrue();
    assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }
}
