package org.domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.domset.Instance;
import org.domset.io.catalogue.Entry;
import org.domset.io.catalogue.StandIns;
import org.domset.testing.RealInstances;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class CatalogueTest {
  @TempDir Path empty;

  @BeforeEach
  void goOfflineWithAnEmptyCache() {
    System.setProperty("domset.offline", "1");
    System.setProperty("domset.cache", empty.toString());
    System.setProperty("domset.instances", empty.toString());
  }

  @AfterEach
  void restore() {
    List.of("domset.offline", "domset.cache", "domset.instances").forEach(System::clearProperty);
  }

  @Test
  void theTableCanBeFilteredAndItsRowsAreSound() {
    Table table = Catalogue.table();
    Table row = table.where(table.stringColumn("name").isEqualTo("exact_017"));
    assertThat(row.intColumn("best_known").asList()).containsExactly(428);
    assertThat(table.stringColumn("name").countUnique()).isEqualTo(table.rowCount());
    assertThat(Entry.all())
        .allMatch(entry -> entry.checksum().matches("[0-9a-f]{40}"))
        .allMatch(entry -> !entry.proved() || entry.bestKnown() >= 0)
        .allMatch(entry -> entry.family().isEmpty() || StandIns.FAMILIES.contains(entry.family()));
  }

  @Test
  void aRealInstanceHasTheSizeInTheCatalogue() {
    RealInstances.path("ds/exact/exact_017.gr");
    System.setProperty("domset.instances", RealInstances.path("").toString());
    assertThat(Catalogue.paceOrStandIn("EXACT_017.gr"))
        .hasToString("exact_017: 1518 vertices, 2172 edges");
  }

  @Test
  void aMissingInstanceIsAnErrorThatSaysWhereToGetIt() {
    assertThatThrownBy(() -> Catalogue.pace("exact_017"))
        .hasMessageContainingAll("https://", "ds/exact/exact_017.gr", empty.toString());
    assertThatThrownBy(() -> Catalogue.paceOrStandIn("exact17"))
        .hasMessageContaining("The nearest name is \"exact_017\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact_017", "exact_001", "petersen_graph", "hs/exact_001"})
  void aStandInSaysWhatItIsAndRepeats(String name) {
    Instance standIn = Catalogue.paceOrStandIn(name);
    assertThat(standIn.name()).isEqualTo("stand-in for " + name);
    assertThat(standIn.notes().get(0)).startsWith("This is not " + name);
    assertThat(standIn.problem() == Instance.Problem.HITTING_SET).isEqualTo(name.startsWith("hs"));
    assertThat(Samples.edges(standIn)).isEqualTo(Samples.edges(Catalogue.paceOrStandIn(name)));
  }

  @Test
  void eachFamilyHasStandInsThatFollowTheSeed() {
    for (String family : StandIns.FAMILIES) {
      assertThat(standIn(family, 1)).isEqualTo(standIn(family, 1)).isNotEqualTo(standIn(family, 2));
    }
  }

  private static Set<String> standIn(String family, long seed) {
    return Samples.edges(Instance.of(family, StandIns.graph(family, seed)));
  }
}
