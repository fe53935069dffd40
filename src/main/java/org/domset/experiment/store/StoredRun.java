package org.domset.experiment.store;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One finished run. Its components, and those of its parts, are the fields of the stored JSON, so
 * renaming one changes the folder format.
 */
public record StoredRun(
    String id, Input instance, Setup settings, long seed, Outcome outcome, Origin origin) {

  /** What was solved, with the size that was known before the run and whether that is optimal. */
  public record Input(
      String name, String checksum, String family, @Nullable Integer known, boolean knownOptimal) {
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

  /** The set that a run found. */
  public record Answer(int n, int m, int size, int lowerBound) {}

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
        Pattern.compile("The lower bound is (\\d{1,9}), provided that");

    public boolean isOptimal() {
      return status.equals("optimal");
    }

    public boolean isOptimalIfSafe() {
      return status.equals("optimal_if_rules_are_safe");
    }

    /** The lower bound that holds if the untrusted rules are safe. Format 1 has it in the note. */
    public int boundIfSafe() {
      if (answer == null) {
        return 0;
      }
      Matcher noted = IF_SAFE.matcher(note);
      int bound = noted.find() ? Integer.parseInt(noted.group(1)) : answer.lowerBound();
      return isOptimalIfSafe() ? answer.size() : bound;
    }

    @Override
    public String toString() {
      String words = status.replace('_', ' ');
      return answer == null
          ? String.format(Locale.ROOT, "%s, %.2f s (%s)", words, seconds, note)
          : String.format(Locale.ROOT, "%d, %s, %.2f s", answer.size(), words, seconds);
    }
  }

  /** Who made the row, and when. */
  public record Origin(String version, String java, String host, String machine, String finished) {}
}
