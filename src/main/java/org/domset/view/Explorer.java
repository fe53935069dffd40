package org.domset.view;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.Solution;
import org.domset.graph.InputException;
import org.domset.io.text.Places;
import org.domset.io.write.AtomicFile;
import org.domset.run.Internal;
import org.domset.view.explorer.Page;
import org.domset.view.explorer.PageData;
import org.domset.view.explorer.Story;

/**
 * A web page on which to zoom into a graph, find a vertex, ask why it is what it is, and slide
 * through the steps of the rules and back through the lifting. The page needs no other file and no
 * network. An explorer is immutable, and shows itself as the last value of a cell.
 *
 * <p>It has up to 100,000 vertices. Of a larger graph it has a part, and says which.
 */
public final class Explorer {
  private static final int RADIUS_OF_A_STILL = 6;

  private final String html;
  private final String words;
  private final Supplier<Picture> still;

  private Explorer(PageData data, Supplier<Picture> still) {
    this.html = Page.of(data);
    this.words = "An explorer of " + data.title() + ". " + String.join(" ", data.notes());
    this.still = still;
  }

  /** An instance with the classes that its question sets. */
  @Internal
  public static Explorer of(Instance instance) {
    return new Explorer(Story.of(instance, OptionalInt.empty()), () -> Pictures.of(instance));
  }

  /** The way from an instance to its kernel. */
  @Internal
  public static Explorer of(Reduction reduction) {
    return new Explorer(Story.of(reduction, OptionalInt.empty()), () -> Pictures.of(reduction));
  }

  /** The way from an instance to its kernel, and back to the set. */
  @Internal
  public static Explorer of(Solution solution) {
    return new Explorer(Story.of(solution, OptionalInt.empty()), () -> Pictures.of(solution));
  }

  /** The part of an instance around the vertex with this label. */
  @Internal
  public static Explorer of(Instance instance, Object label) {
    return new Explorer(
        Story.of(instance, vertex(instance, label)),
        () -> Pictures.around(instance, label, RADIUS_OF_A_STILL));
  }

  /** The part of a reduction around the vertex with this label. */
  @Internal
  public static Explorer of(Reduction reduction, Object label) {
    return new Explorer(
        Story.of(reduction, vertex(reduction.instance(), label)),
        () -> Pictures.around(reduction, label, RADIUS_OF_A_STILL));
  }

  /** The part of a solution around the vertex with this label. */
  @Internal
  public static Explorer of(Solution solution, Object label) {
    return new Explorer(
        Story.of(solution, vertex(solution.instance(), label)),
        () -> Pictures.around(solution, label, RADIUS_OF_A_STILL));
  }

  private static OptionalInt vertex(Instance instance, Object label) {
    return OptionalInt.of(instance.graph().vertex(label));
  }

  /** The page as an HTML document. */
  public String html() {
    return html;
  }

  /** The still picture that stands in where scripts do not run. It is drawn on each call. */
  @Internal
  public Picture picture() {
    return still.get();
  }

  /**
   * Writes the page to a file whose name ends in {@code .html}, in full or not at all.
   *
   * @throws InputException if the name ends otherwise, or the file cannot be written
   */
  public void save(String file) {
    if (!file.toLowerCase(Locale.ROOT).endsWith(".html")) {
      throw new InputException(
          file + ": an explorer is saved as a web page. End the name with .html.");
    }
    AtomicFile.write(Places.of(file), html);
  }

  @Override
  public String toString() {
    return words.strip();
  }
}
