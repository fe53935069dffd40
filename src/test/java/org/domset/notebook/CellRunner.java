package org.domset.notebook;

import io.github.spencerpark.jupyter.kernel.ReplacementOptions;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import org.domset.notebook.kernel.DomsetKernel;

/**
 * Evaluates cells in the kernel's class, without Jupyter. It is the main class of the JVM that
 * {@link InstalledKernel} starts.
 *
 * <p>Each argument is a folder of cells 0.jsh, 1.jsh and so on, and gets a kernel of its own. What
 * a cell shows goes to a file such as 0.shown, and its failure to 0.error. A cell that holds {@link
 * #TAB} or {@link #SHIFT_TAB} is not run; the key is pressed at that place.
 */
final class CellRunner {
  static final String TAB = "<Tab>";
  static final String SHIFT_TAB = "<Shift+Tab>";

  private CellRunner() {}

  public static void main(String[] folders) throws Exception {
    for (String folder : folders) {
      DomsetKernel kernel = DomsetKernel.start();
      for (int i = 0; new File(folder, i + ".jsh").exists(); i++) {
        String code = Files.readString(Path.of(folder, i + ".jsh"));
        try {
          Files.writeString(Path.of(folder, i + ".shown"), answer(kernel, code));
        } catch (Exception failure) {
          Files.writeString(
              Path.of(folder, i + ".error"),
              String.join("\n", kernel.formatError(failure)).replaceAll("\\e\\[[0-9;]*m", ""));
        }
      }
    }
    System.exit(0); // the kernel's threads would keep the JVM alive
  }

  private static String answer(DomsetKernel kernel, String code) throws Exception {
    if (code.contains(TAB)) {
      ReplacementOptions options = kernel.complete(code.replace(TAB, ""), code.indexOf(TAB));
      return options == null ? "" : String.join("\n", options.getReplacements());
    }
    DisplayData shown =
        code.contains(SHIFT_TAB)
            ? kernel.inspect(code.replace(SHIFT_TAB, ""), code.indexOf(SHIFT_TAB), false)
            : kernel.eval(code);
    if (shown == null) {
      return "";
    }
    Field data = DisplayData.class.getDeclaredField("data");
    data.setAccessible(true);
    return data.get(shown).toString();
  }
}
