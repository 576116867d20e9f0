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
  void theVerifierSharesNoCodeWithTheSolvers() {
    classes()
        .that()
        .resideInAPackage("org.matchgrid.core.internal.verify")
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching(
            "(?!org\\.matchgrid).*|.*\\.internal\\.verify\\..*"
                + "|(?!.*(internal|Matchings|Assignments|AssignmentSolver|BlockForms)).*")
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
}
