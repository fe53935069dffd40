package org.domset.notebook.kernel;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A part of a question that is given in the wrong place. Some parts are options of {@code read},
 * some are methods of an instance, and those that read a file are calls.
 *
 * @param name the name of the call or method
 * @param receiver the code before the dot, or "" if there is no dot
 * @param arguments the code of each argument
 */
record Misplaced(String name, String receiver, List<String> arguments) {
  private static final Set<String> READ_OPTIONS = Set.of("directed", "lengths", "costsFrom");
  private static final Set<String> CALLS = Set.of("bestCoverage", "coverageCurve");
  private static final Set<String> CALLS_FOR_FILES = Set.of("withCosts", "withDemands");
  private static final Set<String> METHODS =
      Set.of(
          "withinRadius", "dominatedTimes", "connected", "independent", "atMost", "spendingAtMost");

  /** What a hint calls an instance that has no name in the cell. */
  private static final String SOME_INSTANCE = "g";

  /** The call whose name ends at a position. */
  static Misplaced at(Code code, int end) {
    String name = code.wordBefore(end);
    String receiver = "";
    if (code.isMember(end)) {
      String word = code.wordBefore(end - name.length() - 1);
      receiver = word.isEmpty() ? SOME_INSTANCE : word;
    }
    return new Misplaced(name, receiver, code.opensAt(end) ? code.arguments(end) : List.of());
  }

  /** For a call that does not exist, or a method that an instance does not have. */
  Optional<String> ifUnknown() {
    if (receiver.isEmpty()) {
      return Optional.of(
              "%s is a method of an instance, as in %s.%s(%s)."
                  .formatted(
                      name, SOME_INSTANCE, name, name.matches("connected|independent") ? "" : "2"))
          .filter(hint -> METHODS.contains(name));
    } else if (READ_OPTIONS.contains(name)) {
      return Optional.of(
          "%s is an option of read. Did you mean read(file, %s(%s))?"
              .formatted(name, name, String.join(", ", arguments)));
    }
    return CALLS.contains(name)
        ? Optional.of(name + " is a call of its own. " + asACall())
        : Optional.empty();
  }

  /** For a method of an instance that is given a text, a path or a table. */
  Optional<String> ifGivenASource() {
    if (receiver.isEmpty() || arguments.isEmpty()) {
      return Optional.empty();
    } else if (name.equals("withinRadius") && arguments.size() == 2) {
      return Optional.of(
          "The lengths are named when the graph is read. Did you mean read(file, lengths(%s)).withinRadius(%s)?"
              .formatted(arguments.get(1), arguments.get(0)));
    }
    return CALLS_FOR_FILES.contains(name)
        ? Optional.of("A file or a table goes to a call of the same name. " + asACall())
        : Optional.empty();
  }

  private String asACall() {
    return "Did you mean %s(%s%s)?"
        .formatted(
            name, receiver + (arguments.isEmpty() ? "" : ", "), WrongCall.shorten(arguments));
  }
}
