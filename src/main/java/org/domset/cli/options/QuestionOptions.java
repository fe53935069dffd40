package org.domset.cli.options;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.cli.process.Terminal;
import org.domset.experiment.plan.Variant;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.Inputs;
import org.domset.io.read.LabelReader;
import org.domset.io.read.SideFile;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.domset.io.values.CostFormula;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that ask a question other than plain domination. */
public final class QuestionOptions {
  /** The command, which has the {@link InputOptions} too. */
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = "--dominate-only",
      paramLabel = "LIST",
      description =
          "Only these vertices need dominating. A LIST is labels with commas between them, or"
              + " @FILE with one label a line.")
  private @Nullable String dominateOnly;

  @Option(
      names = "--select-only",
      paramLabel = "LIST",
      description = "Only these vertices may be selected.")
  private @Nullable String selectOnly;

  @Option(
      names = "--selected",
      paramLabel = "LIST",
      description = "These vertices are selected already. They count in the size.")
  private @Nullable String selected;

  @Option(
      names = "--distance",
      paramLabel = "K",
      description = "A selected vertex dominates all within K edges. Default: 1.")
  private int distance = 1;

  @Option(names = "--total", description = "A selected vertex does not dominate itself.")
  private boolean total;

  @Option(
      names = "--radius",
      paramLabel = "R",
      description =
          "A selected vertex dominates all to which a path of at most this length leads. Needs --length.")
  private @Nullable Double radius;

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      description = "A label and its cost on each line. The set is then to be cheapest.")
  private @Nullable String costs;

  @Option(
      names = "--times",
      paramLabel = "K",
      description =
          "Each vertex needs K selected ones in reach, of which it may be one. Default: 1.")
  private int times = 1;

  @Option(names = "--connected", description = "The set is connected within each component.")
  private boolean connected;

  @Option(names = "--independent", description = "No edge joins two selected vertices.")
  private boolean independent;

  @Option(
      names = "--at-most",
      paramLabel = "K",
      description = "Select at most K vertices, and dominate as many as they can.")
  private @Nullable Integer atMost;

  @Option(
      names = "--spend",
      paramLabel = "AMOUNT",
      description = "The same with a limit on the cost of the set.")
  private @Nullable String spend;

  @Option(
      names = "--demand",
      paramLabel = "FILE",
      description = "A label and a number on each line: what a vertex counts under either limit.")
  private @Nullable String demand;

  /** Reads a file, or standard input, with the question that the flags ask. */
  public Instance read(InputOptions input, String file, Terminal terminal) {
    return read(input, file, terminal, 1);
  }

  /** The same with several threads. */
  public Instance read(InputOptions input, String file, Terminal terminal, int threads) {
    check(input);
    return ask(input.read(file, terminal, threads), input);
  }

  /** Refuses a file that a flag is to write, if it is the input or a table beside it. */
  public void requireNoInput(String file, String flag, String output) throws IOException {
    String vertices = Objects.requireNonNull(command).findOption("--vertices").getValue();
    for (String input :
        Stream.of(file, costs, demand, vertices).filter(Objects::nonNull).toList()) {
      InputOptions.requireDistinct(input, flag, output);
    }
  }

  /** What the flags ask of each file of an experiment. */
  public Variant variant(InputOptions input) {
    check(input);
    Optional<CostFormula> formula = costs == null ? Optional.empty() : CostFormula.of(costs);
    List<String> words = new ArrayList<>(input.words());
    InputOptions.say(
        words, "--costs", formula.isPresent() ? formula.get() : InputOptions.sheetIn(costs));
    InputOptions.say(words, "--dominate-only", dominateOnly);
    InputOptions.say(words, "--select-only", selectOnly);
    InputOptions.say(words, "--selected", selected);
    InputOptions.say(words, "--distance", distance == 1 ? null : distance);
    InputOptions.say(words, "--total", total ? "" : null);
    InputOptions.say(
        words,
        "--radius",
        radius == null ? null : BigDecimal.valueOf(radius).stripTrailingZeros().toPlainString());
    InputOptions.say(words, "--times", times == 1 ? null : times);
    InputOptions.say(words, "--connected", connected ? "" : null);
    InputOptions.say(words, "--independent", independent ? "" : null);
    InputOptions.say(words, "--at-most", atMost);
    InputOptions.say(words, "--spend", spend);
    InputOptions.say(words, "--demand", InputOptions.sheetIn(demand));
    Stream<Path> amounts =
        Stream.of(formula.isPresent() ? null : costs, demand, input.vertices())
            .filter(Objects::nonNull)
            .map(table -> SideFile.of(Places.of(table)).path());
    Stream<Path> lists = listFiles().stream().map(Places::of).filter(Files::exists);
    return new Variant(
        String.join(" ", words),
        Stream.concat(amounts, lists).toList(),
        input.options(1),
        plain -> ask(plain, input));
  }

  /** The files that the lists of labels may name. */
  public List<String> listFiles() {
    return Stream.of(dominateOnly, selectOnly, selected)
        .filter(Objects::nonNull)
        .filter(list -> list.startsWith("@"))
        .map(list -> list.substring(1))
        .toList();
  }

  /** Refuses bad values and half a pair, before a large file is read in vain. */
  private void check(InputOptions input) {
    if (radius != null && !(radius >= 0 && Double.isFinite(radius))) {
      throw new InputException("--radius is " + radius + ". Give a number of 0 or more.");
    } else if (times < 1) {
      throw new InputException("--times is " + times + ". Give 1 or more.");
    } else if (atMost != null && atMost < 0) {
      throw new InputException("--at-most is " + atMost + ". Give 0 or more.");
    } else if (spend != null
        && !spend.matches("(\\d{1,40}\\.?|\\d{0,40}\\.\\d{1,40})([eE][-+]?\\d\\d?)?")) {
      throw new InputException(
          "--spend is " + Words.quote(spend) + ". Give a number of 0 or more, such as 100 or 2.5.");
    }
    boolean limited = atMost != null || spend != null;
    refuse(
        radius != null && !input.hasLengths(),
        "--radius needs the lengths of the edges. Name their column or attribute with --length, or count edges with --distance.");
    refuse(
        radius == null && input.hasLengths(),
        "--length has no effect without --radius. Give both, or neither.");
    refuse(
        radius != null && distance > 1,
        "--radius and --distance both say how far a vertex dominates. Give one of them.");
    refuse(
        costs != null && input.hasCosts(),
        "--costs and --costs-from both give the costs. Give one of them.");
    refuse(
        atMost != null && spend != null,
        "--at-most and --spend both set the limit. Give one of them.");
    refuse(
        atMost != null && (costs != null || input.hasCosts()),
        "--at-most limits the number of vertices, and cannot be combined with costs. Leave out "
            + (costs == null ? "--costs-from" : "--costs")
            + ", or limit the cost with --spend.");
    refuse(
        demand != null && !limited,
        "--demand has no effect without a limit, as all must then be dominated. Add --at-most or --spend.");
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new InputException(message);
    }
  }

  private Instance ask(Instance plain, InputOptions input) {
    Instance instance = withAmounts(withChoices(plain), input);
    instance = radius == null ? instance : instance.withinRadius(radius);
    instance = times == 1 ? instance : instance.dominatedTimes(times);
    instance = connected ? instance.connected() : instance;
    instance = independent ? instance.independent() : instance;
    instance = atMost == null ? instance : instance.atMost(atMost);
    return spend == null
        ? instance
        : instance.asking(instance.question().withLimit(new BigDecimal(spend), false));
  }

  private Instance withAmounts(Instance plain, InputOptions input) {
    Instance instance = plain;
    if (costs != null) {
      Optional<CostFormula> formula = CostFormula.of(costs);
      instance =
          formula.isPresent()
              ? formula.get().applyTo(plain)
              : Inputs.readCosts(plain, InputOptions.named("--costs", costs), input.ofAmounts());
    }
    return demand == null
        ? instance
        : Inputs.readDemands(instance, InputOptions.named("--demand", demand), input.ofAmounts());
  }

  private Instance withChoices(Instance plain) {
    Instance instance = distance == 1 ? plain : plain.withinDistance(distance);
    if (total) {
      instance = instance.total();
    }
    if (dominateOnly != null) {
      instance = instance.dominateOnly(labels(plain.graph(), "--dominate-only", dominateOnly));
    }
    if (selectOnly != null) {
      instance = instance.selectOnly(labels(plain.graph(), "--select-only", selectOnly));
    }
    if (selected != null) {
      instance = instance.withSelected(labels(plain.graph(), "--selected", selected));
    }
    return instance;
  }

  /** What is a label, such as "@ada" or "Köln, Süd", is neither a file nor a list. */
  private static List<String> labels(Graph graph, String flag, String list) {
    if (graph.hasLabel(list)) {
      return List.of(list);
    } else if (list.startsWith("@") && !graph.hasLabel(list.split(",", 2)[0])) {
      String file = list.substring(1);
      return Places.read(Places.of(file), in -> LabelReader.list(graph, in, file));
    }
    List<String> labels =
        LabelReader.cells(list, ',', flag).stream().filter(label -> !label.isEmpty()).toList();
    try {
      labels.forEach(graph::vertex);
    } catch (InputException e) {
      throw Words.error(flag, "%s For a file of labels, write @FILE.", "" + e.getMessage());
    }
    return labels;
  }
}
