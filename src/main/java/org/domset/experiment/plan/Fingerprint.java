package org.domset.experiment.plan;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.domset.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A digest of what a user's rule or solver would do: of its {@link Bytecode}, and of every value
 * that it holds or reads from a variable.
 *
 * <p>Running the same cells in a new kernel gives the same digest, and any change gives another. In
 * doubt it errs on the safe side: what cannot be looked into makes a digest that is {@link
 * #isFleeting fleeting}, and so only ever costs a repeated run. Code that this version cannot read
 * is an error instead, since that would repeat every run.
 */
public final class Fingerprint {
  private static final String FLEETING = "?";
  private static final int LENGTH = 16;
  private static final int MOST_OBJECTS = 1_000_000;
  private static final Set<Class<?>> STATELESS = Set.of(Object.class, Record.class, Enum.class);
  private static final Set<Class<?>> TOLD_BY_TEXT =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          BitSet.class);

  private final Digest digest = new Digest();
  private final Bytecode code = new Bytecode(digest, this::refer, this::doubt);
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final Queue<Object> open = new ArrayDeque<>();
  private boolean fleeting;

  private Fingerprint() {}

  static String of(Object value) {
    Fingerprint print = new Fingerprint();
    print.refer(value);
    while (!print.open.isEmpty()) {
      try {
        print.describe(print.open.remove());
      } catch (InputException unreadableCode) {
        throw unreadableCode;
      } catch (ReflectiveOperationException | RuntimeException | LinkageError closedToUs) {
        print.doubt(UUID.randomUUID());
      }
    }
    return print.digest.hex().substring(0, LENGTH) + (print.fleeting ? FLEETING : "");
  }

  /** Whether the same code may get another digest later, so that its runs are made again. */
  public static boolean isFleeting(String fingerprint) {
    return fingerprint.endsWith(FLEETING);
  }

  /** Adds a token in place of something that cannot be described. */
  private void doubt(UUID token) {
    digest.text(token);
    fleeting = true;
  }

  /** Adds a plain value, or else the number of an object that is described in its turn. */
  private void refer(@Nullable Object value) {
    if (value == null || TOLD_BY_TEXT.contains(value.getClass())) {
      digest.text(value == null ? "" : value.getClass().getName(), value);
    } else if (numbers.size() >= MOST_OBJECTS) {
      doubt(UUID.randomUUID());
    } else {
      if (numbers.putIfAbsent(value, numbers.size()) == null) {
        open.add(value);
      }
      digest.text("object", numbers.get(value));
    }
  }

  private void describe(Object value) throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    code.addClass(type);
    if (value instanceof Enum<?> constant) {
      digest.text(constant.name());
    }
    if (type.isArray()) {
      digest.number(Array.getLength(value));
      for (int i = 0; i < Array.getLength(value); i++) {
        refer(Array.get(value, i));
      }
    } else if (!type.getModule().isNamed()) {
      describeFields(value);
    } else if (value instanceof Collection<?> items) {
      digest.number(items.size());
      items.forEach(this::refer);
    } else if (value instanceof Map<?, ?> map) {
      refer(map.keySet().toArray());
      refer(map.values().toArray());
    } else if (value instanceof Number || value instanceof Pattern) {
      digest.text(value, value instanceof Pattern pattern ? pattern.flags() : 0);
    } else {
      describeFields(value);
    }
  }

  private void describeFields(Object value) throws IllegalAccessException {
    for (Class<?> type = value.getClass(); !STATELESS.contains(type); type = type.getSuperclass()) {
      for (Field field :
          Stream.of(type.getDeclaredFields())
              .sorted(Comparator.comparing(Field::getName))
              .toList()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          refer(field.get(value));
        }
      }
    }
  }
}
