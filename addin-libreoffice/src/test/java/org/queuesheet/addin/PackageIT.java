package org.queuesheet.addin;

import static com.sun.star.uno.UnoRuntime.queryInterface;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.beans.Property;
import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.deployment.ExtensionManager;
import com.sun.star.deployment.XPackage;
import com.sun.star.frame.XDocumentTemplates;
import com.sun.star.frame.XStorable;
import com.sun.star.sdbc.XRow;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.ucb.Command;
import com.sun.star.ucb.XCommandProcessor;
import com.sun.star.ucb.XUniversalContentBroker;
import com.sun.star.uno.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuesheet.batch.fill.Bundled;

/** What the extension carries besides functions, as LibreOffice's managers see it. */
class PackageIT {
  @Test
  void theExtensionManagerHasItsNameVersionDescriptionAndIcon() throws Exception {
    XPackage extension =
        ExtensionManager.get(Calc.get().context())
            .getDeployedExtension("user", "org.queuesheet", "", null);
    assertThat(extension.getDisplayName()).isEqualTo("Queuesheet");
    assertThat(extension.getVersion()).isEqualTo(Calc.VERSION);
    assertThat(extension.getDescription()).startsWith("Queueing theory");
    assertThat(queryInterface(XPropertySet.class, extension.getIcon(false))).isNotNull();
  }

  @Test
  void eachLibraryHasItsLicence() throws Exception {
    try (FileSystem parts = FileSystems.newFileSystem(Calc.EXTENSION);
        Stream<Path> jars = Files.list(parts.getPath("lib"))) {
      List<String> libraries =
          jars.map(jar -> jar.getFileName().toString().replace(".jar", ""))
              .filter(name -> !name.startsWith("queuesheet-"))
              .toList();
      assertThat(libraries).isNotEmpty();
      for (String library : libraries) {
        assertThat(parts.getPath("licenses", library)).isDirectoryContaining("glob:**/LICENSE*");
      }
    }
  }

  static Set<String> templates() {
    return Bundled.summaries().keySet();
  }

  @ParameterizedTest
  @MethodSource("templates")
  void aTemplateOpensUntitledAndCalculated(String name) throws Exception {
    String title = Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' ');
    PropertyValue[] hidden = {Document.option("Hidden", true)};
    try (Document document =
        new Document(
            Calc.get().desktop().loadComponentFromURL(listed(title), "_blank", 0, hidden))) {
      assertThat(queryInterface(XStorable.class, document.component()).hasLocation()).isFalse();
      XCellRangesQuery front = queryInterface(XCellRangesQuery.class, document.sheet(0));
      assertThat(front.queryFormulaCells(FormulaResult.VALUE).getCount()).isPositive();
      assertThat(front.queryFormulaCells(FormulaResult.ERROR).getRangeAddressesAsString())
          .isEmpty();
    }
  }

  /** The file that the Template Manager lists under a title, in the category Queuesheet. */
  private static String listed(String title) throws Exception {
    XDocumentTemplates templates =
        Calc.get().service(XDocumentTemplates.class, "com.sun.star.frame.DocumentTemplates");
    String url =
        templates.getContent().getIdentifier().getContentIdentifier()
            + "/Queuesheet/"
            + title.replace(" ", "%20");
    XUniversalContentBroker broker =
        Calc.get()
            .service(XUniversalContentBroker.class, "com.sun.star.ucb.UniversalContentBroker");
    Property[] target = {new Property("TargetURL", -1, Type.STRING, (short) 0)};
    Object row =
        queryInterface(
                XCommandProcessor.class, broker.queryContent(broker.createContentIdentifier(url)))
            .execute(new Command("getPropertyValues", -1, target), 0, null);
    return queryInterface(XRow.class, row).getString(1);
  }
}
