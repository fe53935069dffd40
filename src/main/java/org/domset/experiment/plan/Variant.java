package org.domset.experiment.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.domset.Instance;
import org.domset.io.Inputs;
import org.domset.io.ReadOption;
import org.domset.question.Question;

/**
 * How to read a file, and what to ask of it.
 *
 * @param words tell it from any other variant, together with the content of the files
 * @param files those that it reads beside the instance
 */
public record Variant(
    String words, List<Path> files, List<ReadOption> options, UnaryOperator<Instance> ask) {
  /** The file as it is. */
  public static final Variant PLAIN = of("", List.of(), instance -> instance);

  static Variant of(String words, List<Path> files, UnaryOperator<Instance> ask) {
    return new Variant(words, files, List.of(), ask);
  }

  /**
   * The flags for the directions, the radius, the conditions and the limit of a question. Those
   * that need a file or a column are left out.
   */
  public static List<String> flags(Question question) {
    List<String> flags = new ArrayList<>();
    if (question.isDirected()) {
      flags.add("--directed");
    }
    question.radius().ifPresent(radius -> flags.add("--radius=" + digits(radius)));
    if (question.times() > 1) {
      flags.add("--times=" + question.times());
    }
    if (question.isConnected()) {
      flags.add("--connected");
    }
    if (question.isIndependent()) {
      flags.add("--independent");
    }
    if (question.limit().isPresent()) {
      long limit = question.limit().getAsLong();
      flags.add(
          question.hasCosts()
              ? "--spend=" + question.costs().text(limit)
              : "--at-most=" + Math.min(limit, Integer.MAX_VALUE));
    }
    return flags;
  }

  /** The fewest digits that give a double back. Those that Java prints differ between versions. */
  private static String digits(double number) {
    BigDecimal rounded = BigDecimal.ZERO;
    for (int count = 1; rounded.doubleValue() != number; count++) {
      rounded = new BigDecimal(number).round(new MathContext(count));
    }
    return rounded.stripTrailingZeros().toPlainString();
  }

  boolean isPlain() {
    return words.isEmpty();
  }

  /** This one, and then another. */
  Variant and(Variant later) {
    return new Variant(
        (words + " " + later.words).strip(),
        Stream.concat(files.stream(), later.files.stream()).toList(),
        Stream.concat(options.stream(), later.options.stream()).toList(),
        instance -> later.ask.apply(ask.apply(instance)));
  }

  Instance read(Path file) {
    return ask.apply(Inputs.read(file, options.toArray(new ReadOption[0])));
  }
}
