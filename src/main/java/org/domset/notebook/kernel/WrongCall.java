package org.domset.notebook.kernel;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ClassUtils;
import org.domset.notebook.help.Api;

/**
 * A call of the facade that fits none of its forms.
 *
 * @param name the name of the call
 * @param arguments the code of each argument
 * @param types the type of each, as the compiler names it
 */
record WrongCall(String name, List<String> arguments, List<String> types) {
  static final String LAMBDA = "a lambda";

  /** One line: what is wrong, and the call that was probably meant or where to look. */
  String hint() {
    String given = Api.withoutPackages(String.join(", ", types));
    return "%s does not take (%s). ".formatted(name, given)
        + swapped()
            .or(this::repaired)
            .map(meant -> "Did you mean " + name + "(" + shorten(meant) + ")?")
            .orElse("help(\"" + name + "\") shows what it takes.");
  }

  /** The two arguments in the other order, if that is all that it takes. */
  private Optional<List<String>> swapped() {
    if (arguments.size() != 2 || types.size() != 2 || types.get(0).equals(types.get(1))) {
      return Optional.empty();
    }
    List<String> other = List.of(arguments.get(1), arguments.get(0));
    WrongCall call = new WrongCall(name, other, List.of(types.get(1), types.get(0)));
    return Api.forms(name).stream()
        .filter(form -> !List.of(form.getParameterTypes()).contains(Object.class))
        .flatMap(form -> call.fittedTo(form).stream())
        .filter(other::equals)
        .findFirst();
  }

  /** The arguments of the form that needs the fewest fixes. */
  private Optional<List<String>> repaired() {
    return Api.forms(name).stream()
        .flatMap(form -> fittedTo(form).stream())
        .filter(fitted -> changes(fitted) > 0)
        .min(
            Comparator.comparingLong(this::changes)
                .thenComparing(fitted -> fitted.toString().length()));
  }

  private long changes(List<String> fitted) {
    return IntStream.range(0, fitted.size())
        .filter(i -> !fitted.get(i).equals(arguments.get(i)))
        .count();
  }

  private Optional<List<String>> fittedTo(Method form) {
    int fixed = form.getParameterCount() - (form.isVarArgs() ? 1 : 0);
    int count = arguments.size();
    if (count != types.size() || count < fixed || (count > fixed && !form.isVarArgs())) {
      return Optional.empty();
    }
    List<String> fitted = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Class<?> wanted =
          i < fixed
              ? form.getParameterTypes()[i]
              : form.getParameterTypes()[fixed].getComponentType();
      String wantedName = (i < fixed ? form.getGenericParameterTypes()[i] : wanted).getTypeName();
      Optional<String> argument = Fix.of(arguments.get(i), types.get(i), wantedName);
      if (argument.isEmpty() && !fits(types.get(i), wanted)) {
        return Optional.empty();
      }
      fitted.add(argument.orElse(arguments.get(i)));
    }
    return Optional.of(fitted);
  }

  /** A class from a cell is taken to fit any interface. */
  private static boolean fits(String type, Class<?> wanted) {
    return Api.load(type.replaceFirst("<.*", ""))
        .map(found -> ClassUtils.isAssignable(found, wanted, true))
        .orElse(wanted.isInterface() && !type.equals(LAMBDA));
  }

  static String shorten(List<String> arguments) {
    return arguments.stream()
        .map(code -> code.contains("\n") ? "..." : code)
        .collect(Collectors.joining(", "));
  }
}
