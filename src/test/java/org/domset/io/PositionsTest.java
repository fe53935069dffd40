package org.domset.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.domset.Instance;
import org.domset.graph.Positions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Positions in the graph's own file, and what else attributes.txt cannot say. */
class PositionsTest {
  /** Such as "1,2 3,4 -" for three vertices, and "°" after degrees. */
  static String positions(Instance instance) {
    Positions at = instance.graph().positions();
    return IntStream.range(0, at.count())
            .mapToObj(v -> at.has(v) ? (at.x(v) + 0.0) + "," + (at.y(v) + 0.0) : "-")
            .collect(Collectors.joining(" "))
            .replaceAll("\\.0\\b", "")
        + (at.areDegrees() ? "°" : "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,2 3,4          | graph { a [pos="1,2!"]; b [pos="3,4,0"]; a -- b [pos="e,9,9 8,8"] }
          1,2 3,4          | graph { a [pos="(1, 2)"]; b [pos="(np.float64(3.0), np.float64(4.0))"] }
          1,2 3,4          | graph { a [geometry="POINT (1 2)"]; b [geometry="POINT(3 4)"] }
          1,2 3,4          | graph { a [X_coord=1, Y_coord=2]; b [X_coord=3, Y_coord=4] }
          ``               | graph { a [age_x=1, age_y=2]; b [age_x=3, age_y=4, position=keeper] }
          7,50 8,51°       | graph { a [x=1, y=2, lng=7, lat=50]; b [x=3, y=4, lng=8, lat=51] }
          1,2 3,4          | graph { a [x=1, y=2, lng=7, lat=50]; b [x=3, y=4] }
          7.11,50.72 7.12,50.73° | graph { a [x=7.11, y=50.72]; b [x=7.12, y=50.73] }
          7,50 8,51 -°     | graph { a [lon=7, lat=50]; b [lon=8, lat=51]; c [lon=0, lat=0] }
          7,50 8,51 -°     | graph { a [lon=7, lat=50]; b [lon=8, lat=51]; c [lon=-999, lat=-999] }
          1,-2 3,-4        | graph [ node [ id 1 graphics [ x 1 y 2 w 9 ] ] node [ id 2 graphics [ center [ x 3 y 4 ] ] ] ]
          1,2 3,4          | Creator "Gephi" graph [ node [ id 1 graphics [ x 1 y 2 ] ] node [ id 2 graphics [ x 3 y 4 ] ] ]
          1,2 3,4          | graph [ node [ id 1 pos 1 pos 2 ] node [ id 2 pos 3.0 pos 4.0 pos 5 ] ]
          1,2 3,4°         | graph [ crs "epsg:4326" node [ id 1 x 1 y 2 ] node [ id 2 x 3 y 4 ] ]
          1,2 3,4°         | <graphml><key id="c" for="graph" attr.name="crs"/><key id="p" attr.name="x"/><key id="q" attr.name="y"/><graph><node id="a"><data key="p">1</data><data key="q">2</data></node><node id="b"><data key="p">3</data><data key="q">4</data></node><data key="c">epsg:4326</data></graph></graphml>
          11,-7 8,-9       | <graphml xmlns:y="urn:y"><graph><node id="a"><data key="d"><y:ShapeNode><y:Geometry x="1" y="2" width="20" height="10"/></y:ShapeNode></data></node><node id="b"><data key="d"><y:Geometry x="3" y="4" width="10" height="10"/></data></node></graph></graphml>
          ``               | <graphml xmlns:y="urn:y"><graph><node id="a"><data key="d"><y:Geometry x="0" y="0" width="20"/></data></node><node id="b"><data key="d"><y:Geometry x="0" y="0" width="90"/></data></node></graph></graphml>
          1,2 3,4          | <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><graph><nodes><node id="a"><viz:position x="1" y="2"/></node><node id="b"><viz:position x="3" y="4"/></node></nodes></graph></gexf>
          7,50 8,51°       | <gexf><graph><attributes class="node"><attribute id="0" title="Longitude"/><attribute id="1" title="Latitude"/></attributes><nodes><node id="a"><attvalue for="0" value="7"/><attvalue for="1" value="50"/></node><node id="b"><attvalue for="0" value="8"/><attvalue for="1" value="51"/></node></nodes></graph></gexf>
          """)
  void positionsAreKept(String expected, String file) {
    assertThat(positions(Samples.read(file))).isEqualTo(expected);
  }

  @Test
  void theyOutliveEachChangeOfTheQuestionUntilTheyAreDropped() {
    String file = "digraph { a [pos=\"1,2\"]; b [pos=\"3,4\"]; a -> b [km=2] }";
    Instance asked =
        Samples.read(file, ReadOption.directed(), ReadOption.lengths("km"))
            .withinRadius(2)
            .withCosts(label -> label.equals("a") ? 5 : 1)
            .withName("other");
    assertThat(positions(asked)).isEqualTo("1,2 3,4");
    assertThat(Samples.notes(asked)).contains("Pictures use");
    Instance plain = asked.withoutPositions();
    assertThat(positions(plain)).isEmpty();
    assertThat(Samples.notes(plain)).doesNotContain("Pictures use");
    assertThat(plain.cost("a")).isEqualTo(5);
    assertThat(plain.verify(List.of("a")).isValid()).isTrue();
    assertThat(plain.verify(List.of("b")).isValid()).isFalse();
  }

  /** The properties are the limits of Java 24, so an older Java tests the same. */
  @Test
  void noJavaLimitsTheAmpersandsOrTheDepth() {
    String label = "&amp;".repeat(200_000);
    String deep = "<i>".repeat(200) + "</i>".repeat(200);
    String file =
        "<graphml><graph><node id='%s'><data key='d'>%1$s%s</data></node></graph></graphml>"
            .formatted(label, deep);
    String limit = "jdk.xml.totalEntitySizeLimit";
    System.setProperty(limit, "100000");
    try {
      assertThat(Samples.read(file).graph().label(0)).isEqualTo("&".repeat(200_000));
    } finally {
      System.clearProperty(limit);
    }
  }

  @Test
  void aDotFileMayDeclareItsEncoding() {
    Instance read =
        Samples.read("graph { charset=\"latin1\"; àéîõü -- b }".getBytes(ISO_8859_1), "g");
    assertThat(Samples.edges(read)).containsExactly("b~àéîõü");
    assertThat(Samples.notes(read)).doesNotContain("If labels look wrong");
  }

  @Test
  void theAdviceOnAnEncodingShowsWhatItWouldRead() {
    byte[] bytes = "graph { Москва -- b }".getBytes(Charset.forName("windows-1251"));
    assertThatThrownBy(() -> Samples.read(bytes, "g"))
        .hasMessageContaining("--encoding windows-1251 would read \"graph { Москва");
  }
}
