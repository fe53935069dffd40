package org.domset.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.domset.notebook.Domset.reduce;
import static org.domset.notebook.Domset.solve;

import java.io.ByteArrayInputStream;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.Reduction;
import org.domset.graph.Generators;
import org.domset.graph.Graph;
import org.domset.graph.Positions;
import org.domset.io.Inputs;
import org.domset.view.explorer.PageData;
import org.domset.view.explorer.Story;
import org.domset.view.layout.Layout;
import org.domset.view.story.Filmstrip;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Graphs that are drawn on their own positions. */
class MapsTest {
  /** A computed layout would lay this path flat. */
  private static final String HOOK =
      "a [pos=\"0,0\"]; b [pos=\"0,1\"]; c [pos=\"0,2\"]; d [pos=\"0,3\"]; e [pos=\"1,3\"]; a--b--c--d--e";

  private static Instance dot(String body) {
    return Inputs.read(new ByteArrayInputStream(("graph {" + body + "}").getBytes(UTF_8)), "g");
  }

  private static Layout layout(String body) {
    return Layout.of(dot(body).graph());
  }

  /** Where a label first stands in a picture. */
  private static double at(Picture picture, String label, String axis) {
    NodeList texts = Markup.of(picture).document().getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> (Element) texts.item(i))
        .filter(text -> text.getTextContent().equals(label))
        .mapToDouble(text -> Double.parseDouble(text.getAttribute(axis)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyPictureKeepsTheShape() {
    Instance hook = dot(HOOK);
    Reduction reduction = reduce(hook);
    Picture[] pictures = {
      Pictures.of(hook),
      Pictures.of(hook.graph()),
      Pictures.of(solve(hook)),
      Pictures.of(reduction),
      Pictures.of(reduction.steps().get(0)),
      Pictures.of(reduction.steps().get(0).after()),
      Pictures.around(hook, "d", 2),
      new Filmstrip(reduction).steps()
    };
    for (Picture picture : pictures) {
      double east = at(picture, "e", "x") - at(picture, "d", "x");
      assertThat(east).isPositive();
      assertThat(at(picture, "b", "y") - at(picture, "d", "y")).isCloseTo(2 * east, within(3.0));
    }
    Picture flat = Pictures.of(hook.withoutPositions());
    assertThat(at(flat, "b", "y")).isCloseTo(at(flat, "d", "y"), within(10.0));
  }

  @Test
  void theExplorerKeepsItToo() {
    PageData page = Story.of(solve(dot(HOOK)), OptionalInt.empty());
    int east = page.x()[4] - page.x()[3];
    assertThat(page.y()[0] - page.y()[3]).isPositive().isCloseTo(3 * east, within(6));
  }

  @Test
  void aDegreeOfLongitudeIsHalfAsLongAtSixtyNorth() {
    Layout map = layout("a [lon=10, lat=59.5]; b [lon=11, lat=60.5]");
    assertThat(map.x(1) - map.x(0)).isPositive().isCloseTo((map.y(0) - map.y(1)) / 2, within(1e-9));
  }

  @Test
  void theDateLineDoesNotTearANetwork() {
    Layout map = layout("a [lon=178, lat=0]; b [lon=-179, lat=0]; c [lon=179, lat=0]");
    assertThat(map.x(1) - map.x(0)).isPositive().isCloseTo(3 * (map.x(2) - map.x(0)), within(1e-9));
  }

  @Test
  void aVertexWithoutAPositionGoesAmidItsNeighboursOrBelowTheMap() {
    Layout map = layout("a [pos=\"0,0\"]; b [pos=\"4,2\"]; a -- c -- b; d");
    assertThat(map.x(2)).isCloseTo((map.x(0) + map.x(1)) / 2, within(1e-9));
    assertThat(map.y(3)).isGreaterThan(map.y(0));
  }

  @Test
  void verticesAtOnePointAreParted() {
    Layout map = Layout.untangled(dot("a, b, c [pos=\"0,0\"]; d [pos=\"9,0\"]").graph());
    for (int v = 0; v < 3; v++) {
      int u = (v + 1) % 3;
      assertThat(Math.hypot(map.x(u) - map.x(v), map.y(u) - map.y(v))).isGreaterThan(0.3);
      assertThat(map.x(v)).isLessThan(map.x(3) / 2);
    }
  }

  @Test
  void anExcerptThatLiesAtOnePointGetsTheComputedLayout() {
    Instance heap = dot("a, b, c [pos=\"0,0\"]; d [pos=\"9,0\"]; a -- b -- c");
    assertThat(Pictures.around(heap, "b", 1).svg())
        .isEqualTo(Pictures.around(heap.withoutPositions(), "b", 1).svg());
  }

  @Test
  void aLargeMapIsDrawnInFull() {
    int side = 110;
    double[] x = IntStream.range(0, side * side).mapToDouble(v -> v % side).toArray();
    double[] y = IntStream.range(0, side * side).map(v -> v / side).asDoubleStream().toArray();
    Graph map = Generators.grid(side, side).withPositions(new Positions(x, y, false));
    assertThat(Markup.of(Pictures.of(map)).writing()).isEqualTo("12,100 vertices, 23,980 edges");
  }
}
