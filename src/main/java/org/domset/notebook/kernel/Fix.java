package org.domset.notebook.kernel;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.domset.notebook.help.Api;

/**
 * How to turn an argument of one type into what a call wants.
 *
 * @param found a pattern for the simple name of the argument's type
 * @param wanted the simple name of the parameter's type
 * @param rewrite from the argument's code to the code that was meant
 */
record Fix(String found, String wanted, UnaryOperator<String> rewrite) {
  private static final List<Fix> ALL =
      List.of(
          new Fix("int|long|double", "Option", around("seconds(%s)")),
          new Fix("String", "Option", Fix::option),
          new Fix("Solution", "Option", around("startFrom(%s)")),
          new Fix("String", "Rule", around("rule(%s)")),
          new Fix("String", "Instance", Fix::instance),
          new Fix("Path", "Instance", around("read(%s)")),
          new Fix("Table", "Instance", around("graph(%s)")),
          new Fix("Reduction", "Cover", around("%s.kernel()")),
          new Fix("Instance", "Reduction", around("reduce(%s)")),
          new Fix("Instance", "Solution", around("solve(%s)")),
          new Fix("Instance", "List<Instance>", around("List.of(%s)")),
          new Fix("String", "List<Instance>", text -> "List.of(" + instance(text) + ")"),
          new Fix("List<String>", "List<Instance>", around("pace(%s)")),
          new Fix("Path", "String", around("%s.toString()")));

  /** The code that was probably meant by an argument, if this slip is a common one. */
  static Optional<String> of(String argument, String found, String wanted) {
    return ALL.stream()
        .filter(fix -> Api.withoutPackages(found).matches(fix.found))
        .filter(fix -> Api.withoutPackages(wanted).equals(fix.wanted))
        .findFirst()
        .map(fix -> fix.rewrite.apply(argument));
  }

  private static UnaryOperator<String> around(String template) {
    return argument -> template.replace("%s", argument);
  }

  private static String instance(String text) {
    if (text.matches("\"(hs/)?[a-z_]+_\\d+\"")) {
      return "pace(" + text + ")";
    }
    return (text.matches("\"\\w+-\\w+[-\\w ]*\"") ? "graph(" : "read(") + text + ")";
  }

  /** The names of rules begin with a capital, and those of solvers do not. */
  private static String option(String text) {
    return (text.matches("\"[A-Z].*") ? "rules(" : "solver(") + text + ")";
  }
}
