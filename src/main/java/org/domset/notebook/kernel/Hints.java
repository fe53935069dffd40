package org.domset.notebook.kernel;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.Diag;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import org.domset.notebook.help.Api;

/**
 * Answers a common slip with one line, in place of the compiler's list of overloads. Any error that
 * it does not recognise is left to the kernel.
 */
public final class Hints {
  private static final Pattern NO_FORM =
      Pattern.compile(
          "no suitable method found for (\\w+)\\((.*)\\)\\s+method org\\.domset\\.notebook\\.");
  private static final Pattern NOT_THE_FORM =
      Pattern.compile(
          "method (\\w+) in class org\\.domset\\.notebook\\..*\\s+required:.*\\s+found: +(.*)");
  private static final Pattern WRONG_TYPE =
      Pattern.compile("^incompatible types: (\\S+) cannot be converted to (\\S+)");
  private static final Pattern SOURCE = Pattern.compile("\\b(String|Path|Table)\\b");
  private static final Pattern NO_FORM_OF_INSTANCE =
      Pattern.compile(
          "no suitable method found for \\w+(.*)\\s+method org\\.domset\\.Instance\\.|in class org\\.domset\\.Instance .*\\s+required:.*\\s+found:(.*)");
  private static final Pattern UNKNOWN =
      Pattern.compile("symbol: +(method|variable) (\\w+).*\\s+location: .* (\\S*)");

  /**
   * Ends the cell. Both kernels print an exception as it prints itself, so this one is its text.
   */
  private static final class Slip extends RuntimeException {
    private static final long serialVersionUID = 1;

    Slip(String text) {
      super(text, null, false, false);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // the class's name would only distract
    public String toString() {
      return String.valueOf(getMessage());
    }
  }

  private Hints() {}

  /** From now on, a snippet whose first error is a common slip fails with its line and a hint. */
  public static void watch(JShell shell) {
    shell.onSnippetEvent(
        event -> {
          if (event.causeSnippet() == null && event.status() == Snippet.Status.REJECTED) {
            Optional<String> text =
                shell
                    .diagnostics(event.snippet())
                    .filter(error -> error.isError() && error.getStartPosition() >= 0)
                    .findFirst()
                    .flatMap(error -> explain(new Code(event.snippet().source()), error));
            if (text.isPresent()) {
              throw new Slip(text.get());
            }
          }
        });
  }

  private static Optional<String> explain(Code code, Diag error) {
    String message = error.getMessage(Locale.ROOT);
    int end = (int) error.getEndPosition();
    return find(NO_FORM, message)
        .or(() -> find(NOT_THE_FORM, message))
        .map(call -> new WrongCall(call.group(1), code.arguments(end), types(call.group(2))).hint())
        .or(() -> misplacedSource(code, error, message))
        .or(() -> find(WRONG_TYPE, message).flatMap(types -> wrongType(code, error, types)))
        .or(() -> find(UNKNOWN, message).flatMap(name -> unknownName(name, code, end)))
        .map(hint -> code.lineAt((int) error.getPosition()) + "\n" + hint);
  }

  /** A method of an instance was given a file, a table or the name of a column. */
  private static Optional<String> misplacedSource(Code code, Diag error, String message) {
    Optional<Integer> endOfName =
        find(NO_FORM_OF_INSTANCE, message)
            .filter(call -> SOURCE.matcher(call.group(call.group(1) == null ? 2 : 1)).find())
            .map(call -> (int) error.getEndPosition());
    // Of a method with one form, the compiler points at the argument.
    return endOfName
        .or(
            () ->
                find(WRONG_TYPE, message)
                    .filter(types -> SOURCE.matcher(types.group(1)).find())
                    .filter(types -> types.group(2).startsWith("java.util.Map"))
                    .flatMap(
                        types ->
                            code.openParentheses((int) error.getStartPosition()).stream()
                                .findFirst()))
        .flatMap(end -> Misplaced.at(code, end).ifGivenASource());
  }

  private static Optional<String> wrongType(Code code, Diag error, MatchResult types) {
    String found = Api.withoutPackages(types.group(1));
    String wanted = Api.withoutPackages(types.group(2));
    String value =
        code.upTo((int) error.getEndPosition()).substring((int) error.getStartPosition());
    return Fix.of(value, found, wanted)
        .filter(meant -> types.group(2).contains("org.domset.") || wanted.equals("String"))
        .filter(meant -> !meant.contains("\n"))
        .map(
            meant -> "%s is needed here, not %s. Did you mean %s?".formatted(wanted, found, meant));
  }

  private static Optional<String> unknownName(MatchResult unknown, Code code, int end) {
    String word = unknown.group(2);
    String owner = code.isMember(end) ? Api.withoutPackages(unknown.group(3)) : "";
    List<String> names =
        owner.isEmpty() ? Api.calls() : Api.type(owner).map(Api::methodNames).orElse(List.of());
    if (unknown.group(1).equals("method")) {
      String lack = owner.isEmpty() ? "There is no call" : owner + " has no method";
      return Misplaced.at(code, end)
          .ifUnknown()
          .filter(hint -> owner.isEmpty() || owner.equals("Instance"))
          .or(
              () ->
                  Api.meant(word, names)
                      .filter(name -> !name.equals(word))
                      .map(name -> "%s %s. Did you mean %s?".formatted(lack, word, name)));
    }
    String question = "There is no variable " + word + ". Did you mean ";
    if (Stream.of("help(", "pace(").anyMatch(call -> code.upTo(end).endsWith(call + word))) {
      return Optional.of(question + '"' + word + "\"?");
    }
    boolean lacksParentheses = owner.isEmpty() ? takesNothing(word) : names.contains(word);
    return lacksParentheses ? Optional.of(question + word + "()?") : Optional.empty();
  }

  private static boolean takesNothing(String call) {
    return Api.forms(call).stream().anyMatch(form -> form.getParameterCount() == 0);
  }

  /**
   * Splits the compiler's list of types at the commas outside any brackets. It prints a lambda as
   * its code.
   */
  private static List<String> types(String list) {
    if (list.equals("no arguments")) {
      return List.of();
    }
    String bracketed =
        list.replace("->", "=").replaceAll("(?<! )<", "{<").replaceAll("(?<! )>", ">}");
    return new Code("(" + bracketed + ")")
        .arguments(0).stream()
            .map(type -> type.contains("=") ? WrongCall.LAMBDA : type.replaceAll("[{}]", ""))
            .toList();
  }

  private static Optional<MatchResult> find(Pattern pattern, String message) {
    return pattern.matcher(message).results().findFirst();
  }
}
