package org.domset.reduce.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.List;
import org.domset.Rules;
import org.domset.check.CheckReport;
import org.domset.check.RuleChecker;
import org.domset.reduce.cover.CoverRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule against brute force, lifting included, on the graph and on the cover. */
class SafetyTest {
  /** With the mutated and scattered ones, that makes over 14,000 beside the exhaustive families. */
  private static final int RANDOM_STATES = 4000;

  static List<String> names() {
    return Rules.all().names();
  }

  @Test
  void thePaperHasElevenRules() {
    assertThat(Rules.paper().names()).hasSize(11);
  }

  @Test
  void noRuleOfTheLibraryIsMissingFromTheRegistry() {
    List<String> written =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.domset.reduce")
                .stream()
                .filter(
                    type ->
                        type.isAssignableTo(LibraryRule.class)
                            || type.isAssignableTo(CoverRule.class))
                .filter(type -> !Modifier.isAbstract(type.reflect().getModifiers()))
                .map(JavaClass::getSimpleName)
                .filter(name -> !List.of("SimpleCoverRule", "ForCosts").contains(name))
                .toList();
    assertThat(Rules.all().names()).containsExactlyInAnyOrderElementsOf(written);
  }

  @ParameterizedTest
  @MethodSource("names")
  void theRuleFiresAndIsRight(String name) {
    CheckReport report = RuleChecker.check(Rules.get(name), RANDOM_STATES, 0);
    assertThat(report.outcome()).as("%s", report).isEqualTo(CheckReport.Outcome.PASSED);
    assertThat(report.timesFired()).isGreaterThan(500);
    if (Rules.get(name).takesCosts()) {
      assertThat(report.summary()).containsPattern("mutations with costs \\([1-9]");
    }
  }
}
