package org.domset.bench;

import java.util.List;
import java.util.stream.Stream;
import org.domset.check.CheckReport;
import org.domset.check.HeldOutRules;
import org.domset.check.RuleChecker;
import org.domset.check.WrongCoverRules;
import org.domset.check.WrongRules;
import org.domset.reduce.Rule;

/** Times {@code check}, with its default settings, on each of the tempting wrong rules. */
public final class CheckBenchmark {
  private CheckBenchmark() {}

  public static void main(String[] args) {
    List<Rule> rules =
        Stream.of(
                WrongRules.misreadings(),
                WrongRules.elusive(),
                WrongCoverRules.all(),
                HeldOutRules.all())
            .flatMap(List::stream)
            .toList();
    for (Rule rule : rules) {
      long start = System.nanoTime();
      CheckReport report = RuleChecker.check(rule);
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          "%-22s %s %5.2f s %,8d states%n",
          rule.name(), report.outcome(), seconds, report.statesTried());
    }
  }
}
