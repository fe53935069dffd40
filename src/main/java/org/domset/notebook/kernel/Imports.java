package org.domset.notebook.kernel;

import java.util.List;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SourceCodeAnalysis.Suggestion;
import jdk.jshell.TypeDeclSnippet;

/**
 * Makes the start-up script's imports of single types give way. When a cell declares a {@code
 * Cover} of its own, or imports {@code org.jgrapht.*} with its {@code Graph}, ours is dropped.
 */
public final class Imports {
  private Imports() {}

  /** Watches over those imports of our types that the shell has now. */
  public static void giveWay(JShell shell) {
    List<ImportSnippet> ours =
        shell
            .imports()
            .filter(line -> line.fullname().matches("org\\.domset\\..*\\w") && !line.isStatic())
            .toList();
    shell.onSnippetEvent(
        event -> {
          if (event.causeSnippet() == null && event.status().isActive()) {
            List<String> taken = typesOf(shell, event.snippet());
            ours.stream()
                .filter(line -> taken.contains(line.name()) && shell.status(line).isActive())
                .forEach(shell::drop);
          }
        });
  }

  /** The types that a snippet brings. An import of one type replaces ours without any help. */
  private static List<String> typesOf(JShell shell, Snippet snippet) {
    if (snippet instanceof TypeDeclSnippet type) {
      return List.of(type.name());
    } else if (snippet instanceof ImportSnippet line && line.fullname().endsWith("*")) {
      String start = "import " + line.fullname().replace("*", "");
      return shell
          .sourceCodeAnalysis()
          .completionSuggestions(start, start.length(), new int[1])
          .stream()
          .map(Suggestion::continuation)
          .toList();
    }
    return List.of();
  }
}
