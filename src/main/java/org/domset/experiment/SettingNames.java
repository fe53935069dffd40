package org.domset.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.domset.experiment.plan.Digest;
import org.domset.experiment.store.Columns;
import org.domset.experiment.store.StoredRun;
import org.domset.experiment.store.StoredRun.Setup;

/** Names settings by the parts in which they differ. */
final class SettingNames {
  private static final int CODE_DIGITS = 6;
  private static final List<Function<Setup, String>> PARTS =
      List.of(
          Setup::solver,
          Setup::rules,
          setup -> setup.timeLimit() == null ? "" : Columns.cell(setup.timeLimit()) + " s",
          setup -> setup.stepLimit() == null ? "" : setup.stepLimit() + " steps",
          setup -> setup.threads() + (setup.threads() == 1 ? " thread" : " threads"),
          setup -> setup.childJvm() ? "child JVM" : "",
          Setup::heap,
          setup -> setup.relabelled() ? "relabelled" : "");

  private SettingNames() {}

  /** A different name for each of the settings. */
  static Map<Setup, String> of(List<StoredRun> rows) {
    List<Setup> setups = rows.stream().map(StoredRun::settings).distinct().toList();
    List<Function<Setup, String>> differing =
        PARTS.stream().filter(part -> setups.stream().map(part).distinct().count() > 1).toList();
    Map<String, List<Setup>> byLabel =
        setups.stream().collect(Collectors.groupingBy(setup -> label(setup, differing)));
    Map<Setup, String> labels = new HashMap<>();
    byLabel.forEach(
        (label, alike) ->
            alike.forEach(
                setup -> labels.put(setup, alike.size() == 1 ? label : label + tag(setup))));
    return labels;
  }

  private static String label(Setup setup, List<Function<Setup, String>> parts) {
    String label =
        parts.stream()
            .map(part -> part.apply(setup))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
    return label.isEmpty() ? setup.solver() : label;
  }

  /** Tells apart what has the same names, but other code behind them. */
  private static String tag(Setup setup) {
    String code =
        setup.code().isEmpty() ? new Digest().text(setup.ruleOrder()).hex() : setup.code();
    return " (" + code.substring(0, Math.min(code.length(), CODE_DIGITS)) + ")";
  }
}
