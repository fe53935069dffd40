package org.domset.cli.options;

import java.util.List;
import org.domset.Instance;
import org.domset.graph.Graph;
import org.domset.graph.InputException;
import org.domset.io.read.LabelReader;
import org.domset.io.text.Places;
import org.domset.io.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask a question other than plain domination. */
public final class QuestionOptions {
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

  /** The instance with the question that the flags ask. */
  public Instance ask(Instance plain) {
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
