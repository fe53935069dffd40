package org.domset.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.domset.notebook.Domset.grid;
import static org.domset.notebook.Domset.lastSolution;
import static org.domset.notebook.Domset.noRules;
import static org.domset.notebook.Domset.unlimited;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.domset.Instance;
import org.domset.Solution;
import org.domset.run.Progress;
import org.domset.run.Run;
import org.domset.solve.Incumbent;
import org.domset.solve.Solver;
import org.domset.view.Objective;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The progress line and the stop button. */
@Timeout(120)
class WorkTest {
  private final List<String> lines = new CopyOnWriteArrayList<>();
  private final List<Boolean> replaced = new CopyOnWriteArrayList<>();
  private final Set<String> ids = ConcurrentHashMap.newKeySet();
  private final Screen screen =
      new Screen() {
        @Override
        public void line(String id, String text, boolean replace) {
          ids.add(id);
          replaced.add(replace);
          lines.add(text);
        }

        @Override
        public void notice(String text) {
          throw new AssertionError(text);
        }
      };

  @AfterEach
  void clearInterrupt() {
    Thread.interrupted();
  }

  @Test
  void oneLineUpdatesInPlaceAndEndsBlank() {
    String expected = "grid\\(9, 9\\): solving, size \\d+, lower bound \\d+, \\d+\\.\\d s";
    BooleanSupplier seenTwice = () -> lines.stream().filter(l -> l.matches(expected)).count() >= 2;
    Solves.one(screen, grid(9, 9), solverThat(() -> waitUntil(seenTwice)), noRules(), unlimited());
    assertThat(ids).hasSize(1);
    assertThat(replaced).startsWith(false).containsOnlyOnce(false);
    assertThat(lines).last().isEqualTo("");
  }

  @Test
  void theLineSaysWhatASetIsJudgedBy() {
    ProgressLine line = new ProgressLine(screen, "starting");
    line.set("town", Objective.COST, new Progress("solving", 3, 2, 0, 1.25e7, 9.5));
    waitUntil(() -> !lines.isEmpty() && !lines.get(lines.size() - 1).startsWith("starting"));
    line.end("");
    assertThat(lines).anyMatch(l -> l.startsWith("town: solving, cost 12500000, lower bound 9.5,"));
  }

  @Test
  void aFailureClearsTheLine() {
    Runnable fails =
        () -> {
          waitUntil(() -> !lines.isEmpty());
          throw new ArithmeticException();
        };
    assertThatThrownBy(
            () -> Solves.one(screen, grid(9, 9), solverThat(fails), noRules(), unlimited()))
        .isInstanceOf(ArithmeticException.class);
    assertThat(lines).last().isEqualTo("");
  }

  @Test
  void aStoppedSolveKeepsItsSetAndSaysWhere() {
    Instance grid = grid(9, 9);
    Solution stopped = Solves.one(screen, grid, pressesStop(), noRules(), unlimited());
    assertThat(stopped.status()).isEqualTo(Solution.Status.INTERRUPTED);
    assertThat(grid.verify(stopped.labels()).isValid()).isTrue();
    assertThat(lines).last().asString().contains("lastSolution()");
    assertThatThrownBy(() -> Domset.solve(grid(2, 2))).isInstanceOf(CancellationException.class);
    assertThat(lastSolution()).isSameAs(stopped);
  }

  @Test
  void aStopEndsAComparison() {
    List<Solution> begun =
        Solves.all(screen, List.of(grid(8, 8), grid(9, 9)), pressesStop(), noRules(), unlimited());
    assertThat(begun).extracting(Solution::status).containsExactly(Solution.Status.INTERRUPTED);
  }

  @Test
  void aStopEndsALoopAndDropsTheUnfinishedResult() {
    List<String> visited = new CopyOnWriteArrayList<>();
    List<String> finished =
        Work.each(
            List.of(grid(1, 1), grid(1, 2), grid(1, 3)),
            "looking",
            instance -> {
              visited.add(instance.name());
              if (visited.size() == 2) {
                Thread.currentThread().interrupt();
              }
              return instance.name();
            });
    assertThat(visited).hasSize(2);
    assertThat(finished).containsExactly("grid(1, 1)");
  }

  private static void waitUntil(BooleanSupplier condition) {
    while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(5_000_000);
    }
  }

  private static Solver pressesStop() {
    Thread cell = Thread.currentThread();
    return solverThat(cell::interrupt);
  }

  private static Solver solverThat(Runnable work) {
    return new Solver() {
      @Override
      public String name() {
        return "scripted";
      }

      @Override
      public void solve(Incumbent incumbent, Run run) {
        work.run();
      }
    };
  }
}
