package org.domset.notebook;

import java.util.Collection;
import java.util.List;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.run.Internal;
import org.domset.view.Picture;
import org.domset.view.solver.AnnealingPicture;
import org.domset.view.solver.CorePicture;
import org.domset.view.solver.RecombinationPicture;
import org.domset.view.solver.SearchPictures;
import org.domset.view.solver.TablesPicture;
import org.domset.view.story.CoverPicture;
import org.domset.view.story.Filmstrip;
import org.domset.view.story.ProofPictures;

/** The part of {@link Domset} that draws proofs and worked examples, on small instances. */
@Internal
public abstract class LessonCalls extends ExperimentCalls {
  LessonCalls() {}

  /**
   * Shades the need of each vertex: what selecting it would newly dominate. A list of labels gets
   * one panel, for what they dominate together.
   *
   * <pre>{@code
   * drawNeeds(path(5).withCovered(2), 1, 3);
   * }</pre>
   */
  public static Picture drawNeeds(Instance instance, Object... labels) {
    return ProofPictures.needs(instance, List.of(labels));
  }

  /**
   * Shades the candidates of each vertex: those that may dominate it.
   *
   * <pre>{@code
   * drawCandidates(path(5).withRedundant(2), 1, 3);
   * }</pre>
   */
  public static Picture drawCandidates(Instance instance, Object... labels) {
    return ProofPictures.candidates(instance, List.of(labels));
  }

  /**
   * Draws two sets of labels side by side, with the needs of the vertices that leave and enter, and
   * says whether each set is a solution.
   *
   * <pre>{@code
   * drawExchange(path(5), List.of(1, 4), List.of(2, 4));
   * }</pre>
   */
  public static Picture drawExchange(Instance instance, Collection<?> before, Collection<?> after) {
    return ProofPictures.exchange(instance, before, after);
  }

  /**
   * Draws a graph beside its cover: a table with a column for each vertex that may be selected, and
   * a row for each that must be dominated.
   *
   * <pre>{@code
   * drawCover(path(5).withCovered(1));
   * }</pre>
   */
  public static Picture drawCover(Instance instance) {
    return CoverPicture.of(instance);
  }

  /**
   * Draws a whole reduction as a filmstrip, with the offset so far. Up to 11 steps get a panel
   * each; of more, it shows the start, two moments on the way, and the end.
   *
   * <pre>{@code
   * drawSteps(reduce(cycle(9)));
   * }</pre>
   */
  public static Picture drawSteps(Reduction reduction) {
    return new Filmstrip(reduction).steps();
  }

  /**
   * Draws how a solution of the kernel, given as labels, grows into one of the instance.
   *
   * <pre>{@code
   * var r = reduce(cycle(9));
   * drawLifting(r, solve(r.kernel()).labels());
   * }</pre>
   */
  public static Picture drawLifting(Reduction reduction, Collection<?> setOfKernel) {
    return new Filmstrip(reduction).lifting(setOfKernel);
  }

  /**
   * Draws a plain core-guided search, as MaxSAT solvers make it, on up to 16 vertices.
   *
   * <pre>{@code
   * drawCores(cycle(5));
   * }</pre>
   */
  public static Picture drawCores(Instance instance) {
    return CorePicture.of(instance);
  }

  /**
   * Draws the table of each part of a graph of up to 30 vertices, and joins them in order. The
   * parts are lists of labels, and the vertices that are in none make a last part.
   *
   * <pre>{@code
   * drawTables(path(7), List.of(1, 2, 3));
   * }</pre>
   */
  public static Picture drawTables(Instance instance, Collection<?>... parts) {
    return TablesPicture.of(instance, List.of(parts));
  }

  /**
   * Draws six moments of a plain annealing run, from hot to cold. A seed gives the same run each
   * time.
   *
   * <pre>{@code
   * drawAnnealing(grid(4, 4), 1);
   * }</pre>
   */
  public static Picture drawAnnealing(Instance instance, long seed) {
    return AnnealingPicture.of(instance, seed);
  }

  /**
   * Draws two solutions, given as labels, and the child that takes the better side of each region.
   *
   * <pre>{@code
   * drawRecombination(path(6), List.of(1, 3, 5), List.of(2, 4, 6));
   * }</pre>
   */
  public static Picture drawRecombination(
      Instance instance, Collection<?> first, Collection<?> second) {
    return RecombinationPicture.of(instance, first, second);
  }

  /**
   * Draws a swap of the paper's local search on a dominating set, given as labels.
   *
   * <pre>{@code
   * drawSwap(path(5), List.of(1, 4));
   * }</pre>
   */
  public static Picture drawSwap(Instance instance, Collection<?> set) {
    return new SearchPictures(instance, set).swap();
  }

  /** Draws the swap that brings the vertex with this label into the set. */
  public static Picture drawSwap(Instance instance, Collection<?> set, Object entering) {
    return new SearchPictures(instance, set).swap(instance.graph().vertex(entering));
  }

  /**
   * Draws an eviction of the paper's local search on a dominating set, given as labels.
   *
   * <pre>{@code
   * drawEviction(path(6), List.of(1, 3, 5));
   * }</pre>
   */
  public static Picture drawEviction(Instance instance, Collection<?> set) {
    return new SearchPictures(instance, set).eviction();
  }

  /** Draws the eviction of the member with this label. */
  public static Picture drawEviction(Instance instance, Collection<?> set, Object member) {
    return new SearchPictures(instance, set).eviction(instance.graph().vertex(member));
  }

  /**
   * Draws the intersection tree of a member of a dominating set, given as labels.
   *
   * <pre>{@code
   * drawIntersectionTree(path(6), List.of(2, 5));
   * }</pre>
   */
  public static Picture drawIntersectionTree(Instance instance, Collection<?> set) {
    return new SearchPictures(instance, set).tree();
  }

  /** Draws the intersection tree of the member with this label. */
  public static Picture drawIntersectionTree(Instance instance, Collection<?> set, Object member) {
    return new SearchPictures(instance, set).tree(instance.graph().vertex(member));
  }
}
