package org.matchgrid.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String INSIDE = "org.matchgrid.core.internal.";

  /** The floors of core, from the ground up. */
  private static final List<String> FLOORS =
      List.of("sparse", "model", "runtime", "proof", "kernel", "solver", "dispatch");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(place -> !place.contains("-tests.jar") && !place.contains("/test/"))
          .withImportOption(place -> !place.contains("/matchgrid/bench/"))
          .importPackages("org.matchgrid");

  @Test
  void modulesDependAlongTheArrows() {
    var modules = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String module : List.of("core", "io", "grid", "partition", "align", "spike", "cli")) {
      modules = modules.layer(module).definedBy("org.matchgrid." + module + "..");
    }
    modules = modules.whereLayer("core").mayNotAccessAnyLayer();
    for (String module : List.of("io", "grid", "partition", "align")) {
      modules = modules.whereLayer(module).mayOnlyAccessLayers("core");
    }
    modules.whereLayer("spike").mayOnlyAccessLayers("core", "partition").check(PRODUCT);
  }

  @Test
  void thePackagesOfTheCommandLineFormNoCycle() {
    slices().matching("org.matchgrid.cli.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void onlyTheGridAndTheCommandLineKnowHazelcast() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.matchgrid.grid..", "org.matchgrid.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.hazelcast..")
        .check(PRODUCT);
  }

  @Test
  void solversKnowNeitherFilesNorTheTerminal() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.matchgrid.core..",
            "org.matchgrid.partition..",
            "org.matchgrid.align..",
            "org.matchgrid.spike..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.(File|Print).*")
        .check(PRODUCT);
  }

  @Test
  void noInternalTypeShowsInThePublicApi() {
    List<String> leaks =
        PRODUCT.stream()
            .filter(type -> !internal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(m -> m.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::internal))
            .map(member -> member.getFullName())
            .toList();
    assertThat(leaks).isEmpty();
  }

  private static boolean internal(JavaClass type) {
    return type.getPackageName().contains(".internal");
  }

  @Test
  void eachFloorOfCoreUsesOnlyThoseUnderIt() {
    var floors = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String floor : FLOORS) {
      floors = floors.layer(floor).definedBy(INSIDE + floor + "..");
    }
    floors = floors.whereLayer(FLOORS.get(0)).mayNotAccessAnyLayer();
    for (int k = 1; k < FLOORS.size(); k++) {
      String[] under = FLOORS.subList(0, k).toArray(String[]::new);
      floors = floors.whereLayer(FLOORS.get(k)).mayOnlyAccessLayers(under);
    }
    floors.check(PRODUCT);
    classes()
        .that()
        .resideInAPackage(INSIDE + ".")
        .should()
        .resideInAnyPackage(floors(FLOORS))
        .check(PRODUCT);
  }

  @Test
  void theInternalPackagesOfCoreFormNoCycle() {
    slices().matching(INSIDE + "(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void otherModulesUseOnlyFourFloorsOfCore() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.matchgrid.core..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(floors(List.of("proof", "kernel", "solver")))
        .check(PRODUCT);
  }

  @Test
  void neitherTheProofNorAKernelCallsAnEntryPoint() {
    noClasses()
        .that()
        .resideInAnyPackage(floors(List.of("proof", "kernel")))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.matchgrid\\.core\\.(assign\\.)?(Matchings|Assign\\w+|BlockForms|\\w+Options)")
        .check(PRODUCT);
  }

  private static String[] floors(List<String> names) {
    return names.stream().map(floor -> INSIDE + floor + "..").toArray(String[]::new);
  }
}
