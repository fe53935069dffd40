package org.domset.notebook.kernel;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import org.domset.notebook.help.Manual;
import org.domset.notebook.help.Page;

/** Finds the page that Shift+Tab shows. */
final class Inspector {
  /** In a signature from JShell, the type before the name of the method. */
  private static final Pattern OWNER = Pattern.compile("([\\w.]+)\\.(?:<.*>)?\\w+\\(");

  private final JShell shell;
  private final Code code;

  private Inspector(JShell shell, Code code) {
    this.shell = shell;
    this.code = code;
  }

  /** The page of the name at the cursor, or else of the call around it, if that is one of ours. */
  static Optional<Page> pageAt(JShell shell, String cell, int cursor) {
    Code code = new Code(cell);
    Inspector inspector = new Inspector(shell, code);
    int end = code.wordEnd(cursor);
    if (code.opensAt(end)) {
      return inspector.named(end);
    }
    return inspector
        .named(end)
        .or(() -> code.openParentheses(cursor).stream().findFirst().flatMap(inspector::named));
  }

  /** The page of the word that ends at a position. */
  private Optional<Page> named(int end) {
    String word = code.wordBefore(end);
    if (word.isEmpty()) {
      return Optional.empty();
    } else if (code.isMember(end)) {
      return owners(end).findFirst().flatMap(owner -> Manual.method(owner, word));
    }
    boolean isUsers =
        shell.methods().anyMatch(method -> method.name().equals(word))
            || shell.types().anyMatch(type -> type.name().equals(word))
            || (!code.opensAt(end) && shell.variables().anyMatch(v -> v.name().equals(word)));
    return isUsers ? Optional.empty() : Manual.call(word).or(() -> Manual.type(word));
  }

  private Stream<String> owners(int end) {
    String call = code.upTo(end) + "(";
    return shell.sourceCodeAnalysis().documentation(call, call.length(), false).stream()
        .flatMap(form -> OWNER.matcher(form.signature()).results())
        .map(
            found ->
                found.group(1).replaceFirst("^org\\.domset\\.notebook\\.\\w+Calls$", "Domset"));
  }
}
