package org.domset.notebook;

import java.util.Optional;
import jdk.jshell.JShell;
import org.domset.notebook.kernel.CellErrors;
import org.domset.notebook.kernel.Hints;
import org.domset.notebook.kernel.Imports;
import org.domset.view.html.Html;

/** Joins domset to the Jupyter kernel in which it runs. */
public final class Jupyter {
  private static volatile Screen screen = Screen.CONSOLE;

  private Jupyter() {}

  /**
   * Makes domset's values and tablesaw's tables draw themselves in an IJava or JJava kernel, and
   * turns on the progress line and the hints for common slips. The kernel of {@code install-kernel}
   * calls this at its start; in another kernel, call it in the first cell. Outside a kernel, or
   * called again, it does nothing.
   */
  public static synchronized void connect() {
    KernelBridge.find()
        .filter(kernel -> !kernel.equals(screen))
        .ifPresent(
            kernel -> {
              Html.types().forEach(type -> kernel.register(type, Html::render));
              kernel.register(Help.class, Jupyter::render);
              kernel.shell().ifPresent(Jupyter::watch);
              screen = kernel;
            });
  }

  static Screen screen() {
    return screen;
  }

  private static Optional<Html.Rendering> render(Object help) {
    return Optional.of(new Html.Rendering("text/html", ((Help) help).html()));
  }

  private static void watch(JShell shell) {
    CellErrors.watch(shell, Work::awaitRunning);
    Imports.giveWay(shell);
    Hints.watch(shell);
  }
}
