package org.domset.notebook.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.domset.graph.InputException;
import org.domset.io.text.Words;
import org.domset.notebook.Domset;
import org.domset.notebook.ExperimentCalls;
import org.domset.notebook.InstanceCalls;
import org.domset.notebook.LessonCalls;
import org.domset.notebook.OptionCalls;
import org.domset.notebook.ReadCalls;
import org.domset.notebook.RuleCalls;
import org.domset.notebook.ViewCalls;
import org.domset.notebook.help.Page.Block;
import org.domset.notebook.help.Page.Kind;
import org.domset.notebook.help.Source.Member;

/** Finds the page of help for a name. */
public final class Manual {
  private record Topic(String title, Class<?> part) {}

  private static final List<Topic> TOPICS =
      List.of(
          new Topic("Instances", InstanceCalls.class),
          new Topic("Reading files", ReadCalls.class),
          new Topic("Reducing, solving and saving", Domset.class),
          new Topic("Budgets, solvers and other options", OptionCalls.class),
          new Topic("Rules", RuleCalls.class),
          new Topic("Tables and pictures", ViewCalls.class),
          new Topic("Pictures of proofs and methods", LessonCalls.class),
          new Topic("Experiments", ExperimentCalls.class));

  private static final Map<Class<?>, Source> SOURCES = new ConcurrentHashMap<>();

  private Manual() {}

  /** The calls by topic, and the types. */
  public static Page contents() {
    List<Block> blocks = new ArrayList<>();
    for (Topic topic : TOPICS) {
      blocks.add(Kind.HEADING.of(topic.title()));
      blocks.add(listing(source(topic.part()).members().stream().map(Member::name)));
    }
    blocks.add(Kind.HEADING.of("Types"));
    blocks.add(listing(typeNames()));
    blocks.add(Kind.HEADING.of("More about a call, a type or a method"));
    blocks.add(Kind.EXAMPLE.of("help(\"reduce\")\nhelp(\"State\")\nhelp(\"Reduction.why\")"));
    return new Page(blocks);
  }

  /**
   * The page of a call, a type, a method such as "State.select", or all methods of a name.
   *
   * @throws InputException if nothing has that name; it suggests the nearest
   */
  public static Page about(String topic) {
    String name = topic.strip().replaceFirst("\\(.*", "").replace('#', '.');
    int dot = name.lastIndexOf('.');
    return call(name)
        .or(() -> type(name))
        .or(() -> dot < 0 ? methods(name) : method(name.substring(0, dot), name.substring(dot + 1)))
        .orElseThrow(() -> unknown(name));
  }

  /** The page of a call of the facade, with all its forms. */
  public static Optional<Page> call(String name) {
    return page(
        TOPICS.stream()
            .filter(
                topic ->
                    Api.forms(name).stream()
                        .anyMatch(form -> form.getDeclaringClass() == topic.part()))
            .flatMap(topic -> members(topic.part(), name)));
  }

  /** The page of a type, with its methods. */
  public static Optional<Page> type(String name) {
    return Api.type(name)
        .flatMap(
            type -> {
              List<Block> blocks = new ArrayList<>(List.of(heading(type)));
              blocks.addAll(source(type).about());
              if (type != Domset.class) {
                source(type).members().forEach(member -> blocks.addAll(member.blocks()));
              }
              return page(blocks.stream());
            });
  }

  /** The page of a method of a type. */
  public static Optional<Page> method(String type, String name) {
    return Api.type(type)
        .flatMap(owner -> owner == Domset.class ? call(name) : page(methodOf(owner, name)));
  }

  private static Optional<Page> methods(String name) {
    return page(Api.types().stream().flatMap(type -> methodOf(type, name)));
  }

  /** A record's accessor has no comment of its own; the comment on the record describes it. */
  private static Stream<Block> methodOf(Class<?> type, String name) {
    if (!Api.methodNames(type).contains(name)) {
      return Stream.empty();
    }
    List<Block> own = members(type, name).toList();
    return Stream.concat(
        Stream.of(heading(type)), (own.isEmpty() ? source(type).about() : own).stream());
  }

  private static Stream<Block> members(Class<?> type, String name) {
    return source(type).members().stream()
        .filter(member -> member.name().equals(name))
        .flatMap(member -> member.blocks().stream());
  }

  private static InputException unknown(String name) {
    List<String> names = new ArrayList<>(Api.calls());
    typeNames().forEach(names::add);
    for (Class<?> type : Api.types()) {
      String owner = name.contains(".") ? type.getSimpleName() + "." : "";
      Api.methodNames(type).forEach(method -> names.add(owner + method));
    }
    return new InputException(
        "help knows no %s. The nearest name is \"%s\", and help() lists all calls."
            .formatted(Words.quote(name), Api.nearest(name, names).orElseThrow()));
  }

  private static Stream<String> typeNames() {
    return Api.types().stream().map(type -> Api.withoutPackages(type.getCanonicalName()));
  }

  private static Block heading(Class<?> type) {
    return Kind.HEADING.of(type.getCanonicalName());
  }

  private static Block listing(Stream<String> names) {
    return Kind.PARAGRAPH.of(names.distinct().collect(Collectors.joining("`, `", "`", "`")));
  }

  private static Optional<Page> page(Stream<Block> blocks) {
    return Optional.of(blocks.toList()).filter(list -> !list.isEmpty()).map(Page::new);
  }

  private static Source source(Class<?> type) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new InputException("help reads the Javadoc with the compiler. Run it on a full JDK.");
    }
    return SOURCES.computeIfAbsent(type, Source::of);
  }
}
