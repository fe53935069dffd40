package org.domset.notebook.help;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.domset.notebook.Domset;
import org.domset.run.Internal;

/** The names that a cell can use: the calls of the facade, and the types that they lead to. */
public final class Api {
  private static final Pattern OUR_TYPE = Pattern.compile("org\\.domset\\.[\\w.$]*\\w");
  private static final Map<String, Class<?>> TYPES = reachableTypes();

  private Api() {}

  /** The forms of the call of this name, the shortest first. */
  public static List<Method> forms(String call) {
    return methods(Domset.class)
        .filter(method -> method.getName().equals(call))
        .sorted(Comparator.comparing(Method::getParameterCount).thenComparing(Method::toString))
        .toList();
  }

  /** The names of all calls. */
  public static List<String> calls() {
    return methodNames(Domset.class);
  }

  /** The names of what domset offers on a type, in alphabetical order. */
  public static List<String> methodNames(Class<?> type) {
    return methods(type).map(Method::getName).distinct().sorted().toList();
  }

  /** Our types that calls take or give, and those that their methods do, in alphabetical order. */
  public static Collection<Class<?>> types() {
    return List.copyOf(TYPES.values());
  }

  /** The one of {@link #types} that has this name, with or without its package. */
  public static Optional<Class<?>> type(String name) {
    return TYPES.values().stream()
        .filter(type -> ("." + type.getCanonicalName()).endsWith("." + name))
        .findFirst();
  }

  /** The class of a qualified name or of a primitive type, unless a cell declared it. */
  public static Optional<Class<?>> load(String name) {
    try {
      return Optional.of(ClassUtils.getClass(Api.class.getClassLoader(), name, false));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  /** A text in which types have their simple names. */
  public static String withoutPackages(String text) {
    return text.replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", "");
  }

  /** The name that is most like a word, if a slip of the fingers can explain the difference. */
  public static Optional<String> meant(String word, Collection<String> names) {
    return nearest(word, names).filter(name -> distance(word, name) <= (word.length() + 3) / 4);
  }

  /** The name that is most like a word. */
  static Optional<String> nearest(String word, Collection<String> names) {
    return names.stream().min(Comparator.comparingInt(name -> distance(word, name)));
  }

  /** The number of edits, where case does not count and a jumble of the same letters is one. */
  private static int distance(String word, String name) {
    String a = word.toLowerCase(Locale.ROOT);
    String b = name.toLowerCase(Locale.ROOT);
    int edits = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return edits == 2 && letters(a).equals(letters(b)) ? 1 : edits;
  }

  private static List<Integer> letters(String word) {
    return word.chars().sorted().boxed().toList();
  }

  private static Stream<Method> methods(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> method.getDeclaringClass().getName().startsWith("org.domset."))
        .filter(method -> !method.isAnnotationPresent(Internal.class));
  }

  private static Map<String, Class<?>> reachableTypes() {
    Map<String, Class<?>> found = new TreeMap<>();
    Deque<Class<?>> open = new ArrayDeque<>(List.of(Domset.class));
    while (!open.isEmpty()) {
      Class<?> type = open.pop();
      if (Modifier.isPublic(type.getModifiers())
          && !type.isAnnotationPresent(Internal.class)
          && found.put(withoutPackages(type.getName()), type) == null) {
        methods(type)
            .flatMap(method -> OUR_TYPE.matcher(method.toGenericString()).results())
            .map(MatchResult::group)
            .distinct()
            .forEach(name -> load(name).ifPresent(open::add));
      }
    }
    return found;
  }
}
