package org.queuesheet.batch.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.office.LibreOffice;
import org.queuesheet.batch.office.Scratch;

/** Runs {@code queuesheet install}. */
public final class Installer {
  private static final String NO_JAVA =
      "Calc has no usable Java. The extension needs Java 17 or later, enabled under Tools > Options"
          + " > LibreOffice > Advanced, and on Debian and Ubuntu the package"
          + " libreoffice-java-common.";

  /** One server at a load of 1 loses half the calls. The sheet has no cached result. */
  private static final String PROOF =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <office:document office:version="1.2"
          office:mimetype="application/vnd.oasis.opendocument.spreadsheet"
          xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2">
        <office:body><office:spreadsheet><table:table table:name="Proof"><table:table-row>
          <table:table-cell table:formula="of:=100*QS.ERLANGB(1;1)"/>
        </table:table-row></table:table></office:spreadsheet></office:body>
      </office:document>
      """;

  private static final String PROVED = "50";

  private Installer() {}

  /** Installs and proves the extension, and returns a sentence that says so. */
  public static String install(Path extension) throws InterruptedException {
    if (!Files.isRegularFile(extension)) {
      throw new BadInputException(
          "The extension " + extension + " is missing. Build it with: mvn package");
    }
    LibreOffice office = LibreOffice.find();
    // unopkg installs for root only by installing for everyone.
    boolean forAll = "root".equals(System.getProperty("user.name"));
    if (office.isOpen(forAll)) {
      throw new BadInputException(
          "LibreOffice is open. Close all its windows and its quickstarter, then try again.");
    }
    try (Scratch scratch = new Scratch()) {
      add(office, extension.toAbsolutePath().toString(), forAll, scratch.folder());
      prove(office, scratch.folder());
    } catch (IOException e) {
      throw BadInputException.cannot("run LibreOffice", e);
    }
    return "Queuesheet is installed for "
        + (forAll ? "all users, since you are root" : "this user")
        + ", and Calc calculated ERLANGB with it. Try =ERLANGB(10;8) in a cell.";
  }

  private static void add(LibreOffice office, String extension, boolean forAll, Path scratch)
      throws IOException, InterruptedException {
    LibreOffice.Run run =
        office.run(
            scratch,
            "unopkg",
            forAll
                ? List.of("add", "--force", "--shared", extension)
                : List.of("add", "--force", extension));
    if (!run.succeeded()) {
      throw new BadInputException(
          "LibreOffice did not take the extension. It said: " + run.output());
    }
  }

  private static void prove(LibreOffice office, Path scratch)
      throws IOException, InterruptedException {
    Files.writeString(scratch.resolve("proof.fods"), PROOF);
    LibreOffice.Run run =
        office.run(scratch, "soffice", List.of("--headless", "--convert-to", "csv", "proof.fods"));
    Path result = scratch.resolve("proof.csv");
    if (!Files.exists(result)) {
      throw new BadInputException(
          "The extension is installed, but Calc did not start. Is Calc (libreoffice-calc)"
              + " installed? LibreOffice said: "
              + run.output());
    }
    String shown = Files.readString(result, StandardCharsets.ISO_8859_1).strip();
    if (!shown.equals(PROVED)) {
      throw new BadInputException(
          "The extension is installed, but ERLANGB gives " + shown + ": " + NO_JAVA);
    }
  }
}
