package org.queuesheet.batch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Imports run one way. Between modules Maven sees to that; this looks inside them. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.queuesheet");

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.queuesheet.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void numericsKnowNoQueuesAndModelsKnowNoSheets() {
    noClasses()
        .that()
        .resideInAPackage("..queuesheet.numerics..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..queuesheet.models..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage("..queuesheet.numerics..", "..queuesheet.models..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..queuesheet.sheet..")
        .check(CLASSES);
  }
}
