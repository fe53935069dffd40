package org.domset.solve.backend.external;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.domset.cover.Cover;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.solve.SolverException;
import org.domset.solve.backend.MaxSat;
import org.domset.solve.schedule.Portfolio;

/**
 * Finds a minimum set with any MaxSAT program that reads a {@link Wcnf} file and answers in the
 * format of the MaxSAT Evaluation. The program gets the whole cover at once.
 *
 * <p>Every model is checked against every row, so the set is valid whatever the program does. A
 * claim of optimality is tested for up to a second with the embedded solvers. If they neither
 * refute nor confirm it, it stays a claim, which is a proof only if the user trusts the program.
 * Time and memory are the program's; it cannot count steps, so a step limit is taken as a time.
 *
 * <p>The solver maxsat solves the same formula and needs no other program.
 */
public final class ExternalMaxSatSolver implements Solver {
  private static final String FILE = "{}";
  private static final double SEARCH_CHECK_SECONDS = 0.2;
  private static final double PROOF_CHECK_SECONDS = 0.8;

  /** The exit codes of a process that Ctrl-C or SIGTERM ended. */
  private static final List<Integer> SIGNALLED = List.of(130, 143);

  private final String name;
  private final List<String> command;
  private final Wcnf.Dialect dialect;
  private final Solver challenger;

  /**
   * A solver that is named after its program.
   *
   * @param command the program and its arguments, one word each; no shell reads them. The file's
   *     path replaces the word <code>{}</code>, or else becomes the last word.
   * @param challenger looks for a set smaller than the one that the program calls optimal
   */
  public ExternalMaxSatSolver(List<String> command, Wcnf.Dialect dialect, Solver challenger) {
    this(programName(command), command, dialect, challenger);
  }

  ExternalMaxSatSolver(String name, List<String> command, Wcnf.Dialect dialect, Solver challenger) {
    this.challenger = challenger;
    this.name = name;
    this.command = List.copyOf(command);
    this.dialect = dialect;
  }

  @Override
  public boolean takesCosts() {
    return true;
  }

  @Override
  public String name() {
    return name;
  }

  /**
   * {@inheritDoc}
   *
   * @throws SolverException if the program is missing, ends without an answer, or claims something
   *     false. The incumbent then holds nothing that was not checked.
   */
  @Override
  public void solve(Incumbent incumbent, Run run) {
    if (incumbent.isOptimal() || run.isOver()) {
      return;
    }
    run.phase("waiting for " + name);
    Answer answer = new Answer(incumbent.cover().columnCount());
    Program.Ending ending = execute(incumbent.cover(), answer, run);
    if (ending.stopped() || wasSignalledWithUs(ending, run)) {
      salvage(answer, incumbent);
      return;
    }
    int[] set = checkedModel(answer, ending, incumbent.cover());
    incumbent.offer(set, name);
    if (answer.claimsOptimum()) {
      long cost = incumbent.cover().costOf(set);
      requireCost(answer, cost);
      crossCheck(cost, incumbent, run);
      incumbent.raiseCostBound(cost, name);
    } else {
      run.note(name + " ended without proving its set optimal.");
    }
  }

  private Program.Ending execute(Cover cover, Answer answer, Run run) {
    double start = run.elapsedSeconds();
    double end = start + run.secondsLeft();
    if (run.isPacedBySteps()) {
      run.note(name + " cannot count steps. It ran by the clock, so the result may not repeat.");
    }
    int longestLine = (int) Math.min(1 << 30, 16L * cover.columnCount() + 1000);
    try (Program program = new Program()) {
      List<String> words = withFile(program.write(cover, dialect).toString());
      try {
        return program.run(
            words, answer::read, longestLine, () -> run.isOver() || run.elapsedSeconds() >= end);
      } catch (IOException e) {
        throw new SolverException(
            "Cannot start the MaxSAT program '"
                + command.get(0)
                + "' ("
                + (e.getCause() == null ? e : e.getCause()).getMessage()
                + "). Install it or give its full path, or use the solver maxsat, which is built in.",
            e);
      }
    } catch (IOException e) {
      throw new SolverException(
          "Cannot write the formula for "
              + name
              + " ("
              + e
              + "). Make room in "
              + System.getProperty("java.io.tmpdir")
              + ", or set java.io.tmpdir to another folder.",
          e);
    } finally {
      run.tick((long) ((run.elapsedSeconds() - start) * Run.STEPS_PER_SECOND));
    }
  }

  private List<String> withFile(String path) {
    List<String> words = new ArrayList<>(command);
    if (!words.contains(FILE)) {
      words.add(FILE);
    }
    words.replaceAll(word -> word.equals(FILE) ? path : word);
    return words;
  }

  /** Ctrl-C in a terminal reaches the program too, and may end it before the run hears of it. */
  private static boolean wasSignalledWithUs(Program.Ending ending, Run run) {
    if (SIGNALLED.contains(ending.exitCode())) {
      try {
        Thread.sleep(200);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    return run.isStopped();
  }

  /** A program that was stopped may have been cut off in mid-line, which is no fault of its own. */
  private void salvage(Answer answer, Incumbent incumbent) {
    try {
      answer
          .model()
          .filter(incumbent.cover()::isCoveredBy)
          .ifPresent(s -> incumbent.offer(s, name));
    } catch (IllegalArgumentException unreadable) {
      // The incumbent keeps the set that it had.
    }
  }

  private int[] checkedModel(Answer answer, Program.Ending ending, Cover cover) {
    if (answer.status().equals("UNSATISFIABLE")) {
      throw falseAnswer(
          "it calls the formula unsatisfiable, but selecting everything satisfies it");
    }
    Optional<int[]> model;
    try {
      model = answer.model();
    } catch (IllegalArgumentException e) {
      throw falseAnswer("in its v line, " + e.getMessage());
    }
    if (model.isEmpty() && answer.claimsOptimum()) {
      throw new SolverException(
          name + " claims an optimum but printed no v line. Add its option that prints the model.");
    }
    if (model.isEmpty() || (answer.status().isEmpty() && ending.exitCode() != 0)) {
      throw new SolverException(
          name
              + " ended with exit code "
              + ending.exitCode()
              + " and no answer"
              + (ending.complaint().isEmpty() ? "" : "; it said \"" + ending.complaint() + "\"")
              + ". Check its arguments and its memory, and that it reads "
              + format()
              + ".");
    }
    if (!cover.isCoveredBy(model.get())) {
      throw falseAnswer("its model breaks a hard clause, which would leave a vertex undominated");
    }
    return model.get();
  }

  private void requireCost(Answer answer, long ofSet) {
    String size = Long.toString(ofSet);
    String cost = answer.cost().orElse(size);
    if (!cost.equals(size)) {
      throw falseAnswer("it reports the cost " + Program.shorten(cost) + " for a set of " + size);
    }
  }

  /** Looks for a smaller set than the claimed optimum, and for a proof that there is none. */
  private void crossCheck(long claimed, Incumbent incumbent, Run run) {
    Incumbent ours = Incumbent.of(incumbent.cover(), incumbent.columns());
    if (ours.cost() == claimed) {
      Portfolio.of("maxsat", MaxSat.ALONE).solve(ours, run.slice(0.5, PROOF_CHECK_SECONDS));
    }
    if (ours.cost() == claimed && (challenger.takesCosts() || !ours.cover().hasCosts())) {
      challenger.solve(ours, run.slice(0.5, SEARCH_CHECK_SECONDS));
    }
    if (ours.cost() < claimed) {
      incumbent.offer(ours.columns(), "cross-check");
      throw falseAnswer(
          "it calls " + claimed + " optimal, but a set of " + ours.cost() + " exists");
    }
    String source = ours.isOptimal() ? name : "maxsat";
    incumbent.vouchFor(() -> incumbent.raiseCostBound(ours.costBound(), source));
    run.note(
        ours.isOptimal()
            ? "The optimum that " + name + " reported was confirmed independently."
            : "The set was verified, but the claim that it is optimal is that of " + name + ".");
  }

  private SolverException falseAnswer(String reason) {
    return new SolverException(
        name
            + " gave a false answer: "
            + reason
            + ". Check that it is an exact solver for "
            + format()
            + ", or use the solver maxsat.");
  }

  private String format() {
    return dialect == Wcnf.Dialect.OLD
        ? "WCNF with the header \"p wcnf\""
        : "WCNF without a header (if not, give --old-wcnf or externalMaxSatOldFormat)";
  }

  private static String programName(List<String> command) {
    if (command.isEmpty() || command.get(0).isBlank()) {
      throw new IllegalArgumentException(
          "The command is empty. Give a MaxSAT program and its arguments, such as [clasp].");
    }
    return command.get(0).replaceFirst(".*[/\\\\]", "");
  }
}
