package org.domset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.domset.graph.InputException;
import org.domset.io.write.AtomicFile;
import org.domset.run.host.Jvm;

/**
 * An experiment as a Slurm job array. Each task repeats the user's command on a fixed share of the
 * runs, so the tasks need no locks between machines.
 */
record ExperimentArray(Path folder, int runs, int tasks, ExperimentOptions options) {
  /** For the worker's own JVM, and for what Java needs in a child beside its heap. */
  private static final long SPARE_MEGABYTES = 1024;

  /** For each thread that may run CP-SAT or HiGHS. docs/experiments.md has the measurements. */
  private static final long NATIVE_MEGABYTES = 2048;

  private static final List<String> PURE_JAVA = List.of("greedy", "local-search");

  /** Slurm's default for MaxArraySize, the most tasks that an array may have. */
  private static final int USUAL_MOST_TASKS = 1001;

  /** A run may take this multiple of its limit, plus the time to read, copy and store. */
  private static final double OVERRUN = 1.2;

  private static final double SPARE_SECONDS = 30;

  /** Writes the script for a command, given as its words from "experiment" on. */
  Path write(List<String> words) {
    Path logs = folder.toAbsolutePath().resolve("slurm");
    if (logs.toString().matches("(?s).*[\"\\\\\n].*")) {
      throw new InputException(
          folder + ": Slurm cannot log to a path with a quote, backslash or line end. Rename it.");
    }
    List<String> lines = new ArrayList<>(List.of("#!/bin/sh"));
    requests(logs).forEach(request -> lines.add("#SBATCH --" + request));
    warning().ifPresent(warning -> lines.add("# " + warning));
    lines.add("cd " + quoted(List.of(Path.of("").toAbsolutePath().toString())) + " || exit 2");
    lines.add("exec " + quoted(Jvm.command()) + " " + Main.class.getName() + " \\");
    lines.add(
        "  experiment --task \"$SLURM_ARRAY_TASK_ID\" " + quoted(words.subList(1, words.size())));
    Path script = logs.resolve("array.sh");
    AtomicFile.write(script, String.join("\n", lines) + "\n");
    return script;
  }

  /** Why sbatch may refuse the script. Only the cluster knows its limit. */
  Optional<String> warning() {
    if (size() <= USUAL_MOST_TASKS) {
      return Optional.empty();
    }
    return Optional.of(
        "The array has %s tasks, but Slurm refuses more than its MaxArraySize, %s by default. If \"scontrol show config\" shows no higher limit, use --slurm %2$s: fewer tasks make the same runs."
            .formatted(size(), USUAL_MOST_TASKS));
  }

  private int size() {
    return Math.min(tasks, runs);
  }

  private List<String> requests(Path logs) {
    List<String> requests = new ArrayList<>();
    requests.add("job-name=domset");
    requests.add("array=0-" + (size() - 1));
    requests.add("cpus-per-task=" + options.threads);
    requests.add("output=\"" + logs.toString().replace("%", "%%") + "/%A_%a.log\"");
    String heap = options.heap;
    if (heap != null) {
      long size = Long.parseLong(heap.substring(0, heap.length() - 1));
      long megabytes = heap.toLowerCase(Locale.ROOT).endsWith("g") ? size << 10 : size;
      boolean pureJava = !options.solvers.isEmpty() && PURE_JAVA.containsAll(options.solvers);
      long natives = pureJava ? 0 : NATIVE_MEGABYTES * options.threads;
      requests.add("mem=" + (megabytes + SPARE_MEGABYTES + natives) + "M");
    }
    Double time = options.time;
    if (time != null && Double.isFinite(time)) {
      double seconds = Math.ceil((double) runs / tasks) * (OVERRUN * time + SPARE_SECONDS);
      requests.add("time=" + (long) Math.ceil(seconds / 60));
    }
    return requests;
  }

  private static String quoted(List<String> words) {
    return words.stream()
        .map(word -> word.matches("[\\w./,:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
