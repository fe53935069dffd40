package org.domset.notebook.kernel;

import java.util.Arrays;
import java.util.Set;
import java.util.function.LongConsumer;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import org.domset.graph.InputException;
import org.domset.reduce.RuleException;
import org.domset.solve.SolverException;

/** Tidies the end of a cell that failed or was stopped, before the kernel reports it. */
public final class CellErrors {
  /** The name under which both kernels report the stop button. */
  private static final String STOPPED = "Execution Interrupted";

  /** How long a stopped call may take to say its last words under its own cell. */
  private static final long PATIENCE_MILLIS = 700;

  private static final Set<String> MESSAGE_ONLY =
      Set.of(InputException.class.getName(), SolverException.class.getName());

  private CellErrors() {}

  /** Watches a shell. {@code awaitWork} waits up to so many milliseconds for stopped calls. */
  public static void watch(JShell shell, LongConsumer awaitWork) {
    shell.onSnippetEvent(
        event -> {
          if (event.exception() instanceof EvalException failure) {
            tidy(failure, awaitWork);
          }
        });
  }

  private static void tidy(EvalException failure, LongConsumer awaitWork) {
    String type = failure.getExceptionClassName();
    if (type.equals(STOPPED)) {
      awaitWork.accept(PATIENCE_MILLIS);
    } else if (MESSAGE_ONLY.contains(type)) {
      failure.setStackTrace(new StackTraceElement[0]);
    } else if (type.equals(RuleException.class.getName())) {
      failure.setStackTrace(
          Arrays.stream(failure.getStackTrace())
              .filter(CellErrors::isInCell)
              .toArray(StackTraceElement[]::new));
    }
  }

  /** JShell names the file of a snippet by a hash sign and its number. */
  private static boolean isInCell(StackTraceElement frame) {
    return frame.getFileName() != null && frame.getFileName().startsWith("#");
  }
}
