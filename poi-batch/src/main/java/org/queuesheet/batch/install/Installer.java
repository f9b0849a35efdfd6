package org.queuesheet.batch.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuesheet.batch.BadInputException;
import org.queuesheet.batch.office.Extension;
import org.queuesheet.batch.office.LibreOffice;
import org.queuesheet.batch.office.Proof;
import org.queuesheet.batch.office.Scratch;
import org.queuesheet.batch.office.Zips;

/** Runs {@code queuesheet install}. */
public final class Installer {

  private static final Pattern VERSION = Pattern.compile("<version value=\"([^\"]+)\"");

  /** unopkg installs for root only by installing for everyone. */
  private static final boolean FOR_ALL = "root".equals(System.getProperty("user.name"));

  private static final String USERS = FOR_ALL ? "all users (you are root)" : "this user";

  private Installer() {}

  /** Installs or upgrades the extension, proves it, and returns a sentence that says so. */
  public static String install() throws InterruptedException {
    Path extension = Extension.file();
    LibreOffice office = closedOffice();
    try (Scratch scratch = new Scratch()) {
      Unopkg unopkg = new Unopkg(office, scratch.folder(), FOR_ALL);
      Optional<String> before = unopkg.installedVersion();
      unopkg.add(extension);
      prove(office, scratch.folder());
      return "Queuesheet %s is installed for %s%s, and Calc calculated ERLANGB with it. Try =ERLANGB(10;8) in a cell."
          .formatted(
              versionOf(extension), USERS, before.map(old -> " in place of " + old).orElse(""));
    } catch (IOException e) {
      throw BadInputException.cannot("run LibreOffice", e);
    }
  }

  /** Removes the extension if it is there, and returns a sentence that says so. */
  public static String remove() throws InterruptedException {
    LibreOffice office = closedOffice();
    try (Scratch scratch = new Scratch()) {
      Unopkg unopkg = new Unopkg(office, scratch.folder(), FOR_ALL);
      Optional<String> version = unopkg.installedVersion();
      if (version.isPresent()) {
        unopkg.remove();
      }
      String done =
          version
              .map(old -> "Queuesheet " + old + " is removed for " + USERS + ".")
              .orElse("Queuesheet is not installed for " + USERS + ".");
      if (!FOR_ALL && new Unopkg(office, scratch.folder(), true).installedVersion().isPresent()) {
        throw new BadInputException(
            done
                + " A copy for all users remains, which an administrator can remove with: unopkg"
                + " remove --shared "
                + Unopkg.IDENTIFIER);
      }
      return done;
    } catch (IOException e) {
      throw BadInputException.cannot("run LibreOffice", e);
    }
  }

  /** With LibreOffice open, unopkg hangs or falsely succeeds. */
  private static LibreOffice closedOffice() {
    LibreOffice office = LibreOffice.find();
    if (office.isOpen(FOR_ALL)) {
      throw new BadInputException(
          "LibreOffice is open. Quit it and its quickstarter, then try again.");
    }
    return office;
  }

  private static String versionOf(Path extension) throws IOException {
    return VERSION
        .matcher(Zips.text(extension, "description.xml"))
        .results()
        .findFirst()
        .orElseThrow(() -> new IOException(extension + " names no version"))
        .group(1);
  }

  private static void prove(LibreOffice office, Path scratch)
      throws IOException, InterruptedException {
    Files.writeString(scratch.resolve("proof.fods"), Proof.SHEET);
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
    if (!shown.equals(Proof.VALUE)) {
      throw new BadInputException(
          "The extension is installed, but ERLANGB gives " + shown + ": " + Proof.NO_JAVA);
    }
  }
}
