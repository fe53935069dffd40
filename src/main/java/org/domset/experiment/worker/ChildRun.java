package org.domset.experiment.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.domset.Instance;
import org.domset.experiment.plan.Job;
import org.domset.experiment.store.Folder;
import org.domset.experiment.store.StoredRun.Answer;
import org.domset.experiment.store.StoredRun.Kernel;
import org.domset.experiment.store.StoredRun.Outcome;
import org.domset.experiment.store.StoredRun.Setup;
import org.domset.run.host.Jvm;
import org.jspecify.annotations.Nullable;

/**
 * One run as the command {@code solve --json} in a JVM of its own. Its time is that of the whole
 * process, and it ends by itself if this JVM dies.
 */
final class ChildRun {
  private static final String MAIN_CLASS = "org.domset.cli.ExperimentChild";

  private static final String ROUTINE_NOTE = "Read as ";

  /** A child is killed once it has used this multiple of its time limit, and the grace. */
  private static final double OVERRUN = 1.1;

  private static final double GRACE_SECONDS = 5;

  private static final long SIGNAL_DELAY_MILLIS = 500;

  /** The exit status after SIGKILL. */
  private static final int KILLED = 137;

  private static final String KILLED_HINT =
      "It was killed, perhaps for its memory: native solvers need some beside the heap. ";

  private final Job job;
  private final Path output;
  private final Path errors;
  private final Folder folder;

  /** The fields of the child's answer that a row needs. */
  private record Printed(
      int n,
      int m,
      int size,
      int lowerBound,
      BigDecimal cost,
      BigDecimal costBound,
      @Nullable BigDecimal covered,
      @Nullable BigDecimal coveredBound,
      String status,
      @Nullable Kernel kernel,
      List<String> notes,
      List<String> vertices) {}

  ChildRun(Job job, Folder folder) {
    this.job = job;
    this.folder = folder;
    this.output = folder.scratch(job.id(), ".out");
    this.errors = folder.scratch(job.id(), ".err");
  }

  /** Solves a copy, relabelled if the job says so, and verifies the set on the original. */
  Attempt solveCopy(Instance instance) throws IOException {
    Copy copy = new Copy(instance, job.setup().relabelled(), job.settings().seed());
    try (CopyFiles files = new CopyFiles(extension -> folder.scratch(job.id(), extension))) {
      return copy.restore(solve(files.write(copy.instance())));
    }
  }

  /** Solves a file, whose set the child verifies. An interrupt kills the child and stays set. */
  Attempt solve(Path file) throws IOException {
    return solve(List.of(file.toAbsolutePath().toString()));
  }

  private Attempt solve(List<String> input) throws IOException {
    boolean costs = input.stream().anyMatch(word -> word.startsWith("--costs="));
    Double limit = job.setup().timeLimit();
    double patience = limit == null ? Double.POSITIVE_INFINITY : OVERRUN * limit + GRACE_SECONDS;
    ProcessBuilder builder =
        new ProcessBuilder(command(input))
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    // The child of a killed worker may still hold the old files open.
    Files.deleteIfExists(output);
    Files.deleteIfExists(errors);
    long start = System.nanoTime();
    Process child = builder.start();
    try {
      child.getOutputStream().close();
      boolean ended = child.waitFor((long) (patience * 1e3), TimeUnit.MILLISECONDS);
      double seconds = Worker.secondsSince(start);
      return ended
          ? read(child.exitValue(), seconds, costs)
          : Attempt.without("timeout", "It overran its time limit and was killed.", seconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Attempt.failed("Interrupted.", Worker.secondsSince(start));
    } finally {
      kill(child);
      Files.deleteIfExists(output);
      Files.deleteIfExists(errors);
    }
  }

  private List<String> command(List<String> input) {
    Setup setup = job.setup();
    List<String> words = new ArrayList<>(Jvm.command());
    if (!setup.heap().isEmpty()) {
      words.add("-Xmx" + setup.heap());
    }
    words.add("-XX:ErrorFile=" + folder.scratch(job.id(), ".crash.log"));
    words.addAll(List.of(MAIN_CLASS, Long.toString(ProcessHandle.current().pid())));
    words.addAll(List.of("solve", "--json"));
    words.addAll(input);
    words.add("--solver=" + setup.solver());
    words.add(
        "--rules=" + (setup.ruleOrder().isEmpty() ? "none" : String.join(",", setup.ruleOrder())));
    words.add("--threads=" + setup.threads());
    words.add("--seed=" + job.settings().seed());
    words.add("--time=" + (setup.timeLimit() == null ? "unlimited" : setup.timeLimit()));
    if (setup.stepLimit() != null) {
      words.add("--steps=" + setup.stepLimit());
    }
    return words;
  }

  private Attempt read(int exitStatus, double seconds, boolean costs)
      throws IOException, InterruptedException {
    String text = new String(Files.readAllBytes(output), UTF_8);
    Optional<Printed> printed =
        text.lines()
            .filter(line -> exitStatus == 0 && line.startsWith("{"))
            .findFirst()
            .map(line -> new Gson().fromJson(line, Printed.class));
    boolean stopped = printed.filter(answer -> "INTERRUPTED".equals(answer.status())).isPresent();
    if (stopped || printed.isEmpty()) {
      // Ctrl-C and Slurm signal this process too. Then the run is to be made again, not stored.
      Thread.sleep(SIGNAL_DELAY_MILLIS);
    }
    if (stopped) {
      return Attempt.failed("The child JVM was stopped from outside.", seconds);
    } else if (printed.isEmpty()) {
      String said = new String(Files.readAllBytes(errors), UTF_8) + " " + text;
      String hint = exitStatus == KILLED ? KILLED_HINT : "";
      return Attempt.failed("Exit status " + exitStatus + ". " + hint + said, seconds);
    }
    Printed answer = printed.get();

    return new Attempt(
        new Outcome(
            answer.status().toLowerCase(Locale.ROOT),
            seconds,
            new Answer(
                answer.n(),
                answer.m(),
                answer.size(),
                answer.lowerBound(),
                costs ? answer.cost() : null,
                costs ? answer.costBound() : null,
                answer.covered(),
                answer.coveredBound()),
            answer.kernel(),
            answer.notes().stream()
                .filter(note -> !note.startsWith(ROUTINE_NOTE))
                .collect(Collectors.joining(" "))),
        answer.vertices());
  }

  private static void kill(Process child) {
    if (child.isAlive()) {
      List<ProcessHandle> solvers = child.descendants().toList();
      child.destroyForcibly();
      solvers.forEach(ProcessHandle::destroyForcibly);
      child.onExit().completeOnTimeout(child, SIGNAL_DELAY_MILLIS, TimeUnit.MILLISECONDS).join();
    }
  }
}
