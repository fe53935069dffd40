package org.domset.view;

import java.util.Locale;
import org.domset.graph.InputException;
import org.domset.io.text.Places;
import org.domset.io.write.AtomicFile;
import org.domset.run.Internal;

/**
 * A static SVG image, without scripts or remote assets. It is immutable, and shows itself as the
 * last value of a cell. Its {@link #toString} says in words what it shows.
 */
public final class Picture {
  private final String svg;
  private final String words;

  @Internal
  public Picture(String svg, String words) {
    this.svg = svg;
    this.words = words;
  }

  /** The image as an SVG document. */
  public String svg() {
    return svg;
  }

  /**
   * Writes the image to a file whose name ends in {@code .svg}, in full or not at all.
   *
   * @throws InputException if the name ends otherwise, or the file cannot be written
   */
  public void save(String file) {
    if (!file.toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new InputException(file + ": a picture is saved as SVG. End the name with .svg.");
    }
    AtomicFile.write(Places.of(file), svg);
  }

  @Override
  public String toString() {
    return words;
  }
}
