package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.domset.notebook.CellRunner.SHIFT_TAB;
import static org.domset.notebook.CellRunner.TAB;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.domset.notebook.InstalledKernel.Outcome;
import org.domset.notebook.help.Api;
import org.domset.notebook.help.Manual;
import org.domset.notebook.help.Page;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding one's way in the installed kernel: Tab, Shift+Tab, help, imports and hints. */
class GuidanceIT {
  private static final List<String> CALLS =
      Stream.of(Domset.class.getMethods())
          .filter(method -> Modifier.isStatic(method.getModifiers()))
          .map(Method::getName)
          .distinct()
          .sorted()
          .toList();

  /** These examples are only compiled. They need a download, a program, or a JVM for each run. */
  private static final Pattern NOT_RUN =
      Pattern.compile("\\b(pace|cascade|externalMaxSat\\w*|childJvms|relabelled)\\(");

  private static final String VARIABLES = "var g = path(4); var r = reduce(g); var s = solve(g);";
  private static final String HELP = "help(\"reduce\")";
  private static final String QUALIFIED = "Domset.pa" + TAB;
  private static final String FOREIGN_METHOD = "\"text\".substring(" + SHIFT_TAB + "1)";

  private static final Map<String, String> PAGES =
      Map.of(
          "solve(g, " + SHIFT_TAB, "Finds a dominating set",
          "sol" + SHIFT_TAB + "ve", "Finds a dominating set",
          "solve(g" + SHIFT_TAB + ", seconds(1))", "Finds a dominating set",
          "solve(graph(\"a(\"), seconds(" + SHIFT_TAB + "))", "A limit on the time",
          "solve(graph(\"a(\"), " + SHIFT_TAB + ")", "Finds a dominating set",
          "Domset.grid(" + SHIFT_TAB, "A rectangular grid",
          "r.why(" + SHIFT_TAB + ")", "Explanation why(Object label)",
          "rule(\"A\", (state, u) -> { state.sel" + SHIFT_TAB + "ect(u); })", "Adds vertices to D",
          "Sta" + SHIFT_TAB + "te", "boolean isCovered(int u)");

  private static final Map<String, String> HINTS =
      Map.ofEntries(
          Map.entry(
              "solve(g, 10)",
              "solve does not take (Instance, int). Did you mean solve(g, seconds(10))?"),
          Map.entry("solve(\"exact_017\")", "Did you mean solve(pace(\"exact_017\"))?"),
          Map.entry(
              "solve(\"a,b.gr\", 2.5)", "Did you mean solve(read(\"a,b.gr\"), seconds(2.5))?"),
          Map.entry("reduce(\"file.gr\")", "read(\"file.gr\")"),
          Map.entry("draw(\"a-b b-c\")", "Did you mean draw(graph(\"a-b b-c\"))?"),
          Map.entry("solve(g, \"greedy\")", "Did you mean solve(g, solver(\"greedy\"))?"),
          Map.entry(
              "for (var h : List.of(g)) reduce(h, 5);", "Did you mean reduce(h, seconds(5))?"),
          Map.entry("check(\"RuleOne\")", "rule(\"RuleOne\")"),
          Map.entry("effects(g)", "Did you mean effects(List.of(g))?"),
          Map.entry("compare(List.of(\"exact_017\"))", "compare(pace(List.of(\"exact_017\")))?"),
          Map.entry("save(\"g.sol\", s)", "Did you mean save(s, \"g.sol\")?"),
          Map.entry("grid(3)", "grid does not take (int). help(\"grid\") shows what it takes."),
          Map.entry("solve()", "solve does not take (). help(\"solve\") shows what it takes."),
          Map.entry("solve(g, (a, b) -> a < b, 1)", "take (Instance, a lambda, int)."),
          Map.entry("var x = slove(g);", "There is no call slove. Did you mean solve?"),
          Map.entry("solve(g, maxsat())", "There is no call maxsat. Did you mean maxSat?"),
          Map.entry("help(reduce)", "There is no variable reduce. Did you mean \"reduce\"?"),
          Map.entry("solve(r)", "Did you mean solve(r.kernel())?"),
          Map.entry("r.kernal()", "Reduction has no method kernal. Did you mean kernel?"),
          Map.entry("g.withCosts(\"c.csv\")", "Did you mean withCosts(g, \"c.csv\")?"),
          Map.entry("solve(g.withDemands(table(g)))", "Did you mean withDemands(g, table(g))?"),
          Map.entry("g.withinRadius(5, \"km\")", "read(file, lengths(\"km\")).withinRadius(5)?"),
          Map.entry("g.directed()", "Did you mean read(file, directed())?"),
          Map.entry("path(3).bestCoverage(2)", "Did you mean bestCoverage(g, 2)?"),
          Map.entry("solve(g, connected())", "is a method of an instance, as in g.connected()."),
          Map.entry("solve(g, greedy)", "There is no variable greedy. Did you mean greedy()?"));

  private static final Map<String, String> LEFT_TO_THE_COMPILER =
      Map.of(
          "frobnicate(g)", "cannot find symbol",
          "solve(graph)", "cannot find symbol",
          "Math.max(\"a\", 1)", "no suitable method",
          "g.withCosts(3)", "no suitable method",
          "int n = \"a\";", "incompatible types");

  /** Cells from before these names were ours. Each gives 42. */
  private static final List<String> OWN_NAMES =
      List.of(
          "var kept = grid(6, 7).graph(); record Cover(int n) {} new Cover(42).n()",
          "int help(int n) { return n; } help(42)",
          "var sheet = 2; int verticesFrom(Instance h) { return 40; } verticesFrom(path(3)) + sheet",
          "import org.jgrapht.*; Graph<Integer, Object> none = null; kept.vertexCount()",
          "import java.time.*; kept.vertexCount()",
          "import javax.swing.text.html.Option; Option.class.getName().startsWith(\"javax\") ? 42 : 0",
          "import org.jgrapht.Graph; Graph<Integer, Object> again = none; 42",
          "import org.domset.graph.Graph; import org.jgrapht.*; Graph ours = kept; ours.vertexCount()");

  private static final Map<String, Outcome> OUTCOMES = new HashMap<>();

  /** Tab and Shift+Tab come first, as in a notebook in which nothing has run yet. */
  @BeforeAll
  static void runCells(@TempDir Path scratch) throws Exception {
    List<String> cells = new ArrayList<>();
    CALLS.stream().map(GuidanceIT::tabAfterFirstLetter).distinct().forEach(cells::add);
    CALLS.forEach(call -> cells.add(shiftTabIn(call)));
    cells.addAll(List.of(QUALIFIED, HELP, types(), examples(), VARIABLES, FOREIGN_METHOD));
    Stream.of(PAGES, HINTS, LEFT_TO_THE_COMPILER).forEach(map -> cells.addAll(map.keySet()));
    cells.addAll(OWN_NAMES);
    new InstalledKernel(scratch)
        .evaluate(List.of(cells), scratch, false)
        .get(0)
        .forEach(outcome -> OUTCOMES.put(outcome.code(), outcome));
  }

  @Test
  void tabCompletesEveryCall() {
    assertThat(CALLS)
        .contains("reduce", "pace", "seconds", "help")
        .allSatisfy(
            call ->
                assertThat(shown(tabAfterFirstLetter(call)).lines())
                    .containsAnyOf(call + "(", call + "()"));
    assertThat(shown(QUALIFIED).lines()).contains("pace(", "paperRules()", "path(");
  }

  @Test
  void shiftTabShowsTheHelpOfEveryCall() {
    assertThat(CALLS)
        .allSatisfy(
            call ->
                assertThat(shown(shiftTabIn(call)))
                    .contains(" " + call + "(")
                    .contains(Domset.help(call).toString(), Domset.help(call).html()));
  }

  @Test
  void shiftTabFindsWhatTheCursorIsIn() {
    PAGES.forEach((cell, words) -> assertThat(shown(cell)).as(cell).contains(words));
    assertThat(shown(FOREIGN_METHOD)).contains("String.substring(int");
  }

  @Test
  void helpShowsItself() {
    assertThat(shown(HELP)).contains("text/html=<div", "Applies rules until none can act");
  }

  @Test
  void everyExampleWorks() {
    assertThat(shown(examples())).contains("failed: []");
  }

  @Test
  void theTypesThatCallsLeadToAreImported() {
    assertThat(types()).contains("Cover.class", "CheckReport.class", "Graph.class", "Solver.class");
    assertThat(shown(types())).contains(importedTypes().toList().toString());
  }

  @Test
  void aNotebooksOwnNamesComeFirst() {
    OWN_NAMES.forEach(cell -> assertThat(shown(cell)).as(cell).contains("=42"));
  }

  @Test
  void aSlipGetsItsLineAndOneLineOfHint() {
    assertThat(HINTS)
        .allSatisfy(
            (cell, hint) -> {
              List<String> lines =
                  OUTCOMES
                      .get(cell)
                      .error()
                      .lines()
                      .filter(line -> line.matches(".*\\w.*"))
                      .toList();
              assertThat(lines).hasSize(2);
              assertThat(lines.get(0)).contains(cell);
              assertThat(lines.get(1)).contains(hint);
            });
  }

  @Test
  void otherErrorsAreLeftToTheCompiler() {
    LEFT_TO_THE_COMPILER.forEach(
        (cell, words) -> assertThat(OUTCOMES.get(cell).error()).as(cell).contains(words));
  }

  private static String shown(String cell) {
    assertThat(OUTCOMES.get(cell).error()).as("the error of %s", cell).isEmpty();
    return OUTCOMES.get(cell).shown();
  }

  private static String tabAfterFirstLetter(String call) {
    return call.charAt(0) + TAB;
  }

  private static String shiftTabIn(String call) {
    return "var x = " + call + "(" + SHIFT_TAB + ")";
  }

  private static Stream<Class<?>> importedTypes() {
    return Api.types().stream().filter(type -> !type.isMemberClass());
  }

  private static String types() {
    return importedTypes()
        .map(type -> type.getSimpleName() + ".class")
        .collect(Collectors.joining(", ", "List.of(", ").toString()"));
  }

  /** All examples as one cell, which compiles much faster than a cell for each. */
  private static String examples() {
    StringBuilder cell = new StringBuilder("var failed = new ArrayList<String>();\n{\n");
    for (String call : CALLS) {
      for (Page.Block block : Manual.about(call).blocks()) {
        if (block.kind() == Page.Kind.EXAMPLE) {
          cell.append(
              "if (%b) try {%n%s%n} catch (Exception e) { failed.add(\"%s: \" + e); }%n"
                  .formatted(!NOT_RUN.matcher(block.content()).find(), block.content(), call));
        }
      }
    }
    return cell + "}\n\"failed: \" + failed";
  }
}
