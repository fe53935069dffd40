package org.domset.solve.schedule;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.domset.run.Run;
import org.domset.solve.Incumbent;

/**
 * A list of methods, with the components and the part of the budget that they get.
 *
 * @param title for the progress line; empty if the phase serves a method, which then reports itself
 * @param takes whether it works on a component
 * @param time its run, from its components and their share of what is left
 */
public record Phase(
    String title,
    Pace pace,
    Methods methods,
    BiPredicate<Incumbent, Run> takes,
    BiFunction<List<Incumbent>, Run, Run> time) {
  /** Makes the methods for a component, in the order of their first turns. */
  @FunctionalInterface
  public interface Methods {
    /** Together they may hold so many bytes in tables. */
    List<Method> of(Incumbent component, long bytes, Run run);
  }

  /** A phase for all open components and all the time that is left. */
  public Phase(String title, Pace pace, Methods methods) {
    this(title, pace, methods, (component, run) -> true, (components, run) -> run);
  }

  /** The phase that works until all is proved. */
  public static Phase proving(Methods methods) {
    return new Phase("proving", Pace.UNTIL_PROVED, methods);
  }

  public Phase only(BiPredicate<Incumbent, Run> chosen) {
    return new Phase(title, pace, methods, chosen, time);
  }

  public Phase within(BiFunction<List<Incumbent>, Run, Run> part) {
    return new Phase(title, pace, methods, takes, part);
  }
}
