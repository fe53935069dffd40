package org.domset.experiment.store;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.domset.run.host.Build;
import org.jspecify.annotations.Nullable;

/**
 * One finished run. Its components, and those of its parts, are the fields of the stored JSON, so
 * renaming one changes the folder format.
 */
public record StoredRun(
    String id, Input instance, Setup settings, long seed, Outcome outcome, Origin origin) {

  /** Whether another build of domset made it, whose faults this one may have mended. */
  public boolean isFromOtherBuild() {
    return !origin.version().equals(Build.VERSION);
  }

  /**
   * What was solved, with the value that was known before the run and whether that is optimal.
   *
   * @param question the flags that ask it; null in all that format 1 can hold
   */
  public record Input(
      String name,
      String checksum,
      String family,
      @Nullable BigDecimal known,
      boolean knownOptimal,
      @Nullable String question) {
    /** The question for a cell, which a spreadsheet would run if it began with a minus sign. */
    public String words() {
      return question == null ? "" : question.replaceFirst("^--", "").replace(" --", ", ");
    }

    /** The same with other facts. */
    public Input with(String otherFamily, @Nullable BigDecimal value, boolean optimal) {
      return new Input(name, checksum, otherFamily, value, optimal, question);
    }

    /** Tells instances apart, also those that share a name. */
    public String key() {
      return name + " " + checksum;
    }
  }

  /**
   * All that was chosen for a run but its instance and its seed.
   *
   * @param code a digest of the user's own rules, solver and starting set; empty without any
   * @param heap the limit of a child JVM; empty for Java's default
   */
  public record Setup(
      String solver,
      String rules,
      List<String> ruleOrder,
      String code,
      @Nullable Double timeLimit,
      @Nullable Long stepLimit,
      int threads,
      boolean childJvm,
      String heap,
      boolean relabelled) {}

  /** The set that a run found. It has a cost only with costs, and covers only under a limit. */
  public record Answer(
      int n,
      int m,
      int size,
      int lowerBound,
      @Nullable BigDecimal cost,
      @Nullable BigDecimal costBound,
      @Nullable BigDecimal covered,
      @Nullable BigDecimal coveredBound) {
    /** An answer that is judged by its size. */
    public Answer(int n, int m, int size, int lowerBound) {
      this(n, m, size, lowerBound, null, null, null, null);
    }

    /** The same for an instance with so many edges or sets. */
    public Answer withM(int count) {
      return new Answer(n, count, size, lowerBound, cost, costBound, covered, coveredBound);
    }

    /** What it is judged by: what it covers, or else its cost, or else its size. */
    public BigDecimal value() {
      return covered == null ? price() : covered;
    }

    /** No set has a better value than this. */
    public BigDecimal bound() {
      return coveredBound == null ? priceBound() : coveredBound;
    }

    BigDecimal price() {
      return cost == null ? BigDecimal.valueOf(size) : cost;
    }

    BigDecimal priceBound() {
      return costBound == null ? BigDecimal.valueOf(lowerBound) : costBound;
    }

    /** Whether one value is worse than another, for the question that this answers. */
    public boolean isWorse(BigDecimal one, BigDecimal other) {
      return covered == null ? one.compareTo(other) > 0 : one.compareTo(other) < 0;
    }

    @Override
    public String toString() {
      String value = value().toPlainString();
      return covered != null ? value + " covered" : cost != null ? "cost " + value : value;
    }
  }

  /** What the rules left, and how long they took. */
  public record Kernel(int columns, int rows, double seconds) {}

  /**
   * How a run ended.
   *
   * @param status a status of a solution in lower case, or else "failed" or "timeout"
   */
  public record Outcome(
      String status,
      double seconds,
      @Nullable Answer answer,
      @Nullable Kernel kernel,
      String note) {
    private static final Pattern IF_SAFE =
        Pattern.compile("The lower bound is (\\d{1,40}(\\.\\d{1,40})?), provided that");

    public boolean isOptimal() {
      return status.equals("optimal");
    }

    public boolean isOptimalIfSafe() {
      return status.equals("optimal_if_rules_are_safe");
    }

    /** The bound that holds if the untrusted rules are safe. It is stored in the note. */
    public BigDecimal boundIfSafe() {
      if (answer == null) {
        return BigDecimal.ZERO;
      }
      Matcher noted = IF_SAFE.matcher(note);
      BigDecimal bound =
          answer.covered() == null && noted.find()
              ? new BigDecimal(noted.group(1))
              : answer.bound();
      return isOptimalIfSafe() ? answer.value() : bound;
    }

    @Override
    public String toString() {
      String words = status.replace('_', ' ');
      return answer == null
          ? String.format(Locale.ROOT, "%s, %.2f s (%s)", words, seconds, note)
          : String.format(Locale.ROOT, "%s, %s, %.2f s", answer, words, seconds);
    }
  }

  /** Who made the row, and when. */
  public record Origin(String version, String java, String host, String machine, String finished) {}
}
