package org.queuesheet.addin.generate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/**
 * Writes the Java sources, the IDL, the registry, the reference, the templates and the licences.
 */
public final class Generate {
  private Generate() {}

  /**
   * Takes the folder for Java sources, that of the extension with its fixed files in place, and the
   * class path that it will carry.
   */
  public static void main(String[] args) throws IOException {
    List<SheetFunction> functions = Catalog.all();
    Path java = Files.createDirectories(Path.of(args[0], "org", "queuesheet", "addin"));
    Path extension = Files.createDirectories(Path.of(args[1]));
    Files.writeString(java.resolve("XFunctions.java"), UnoInterface.javaInterface(functions));
    Files.writeString(java.resolve("FunctionMethods.java"), UnoInterface.javaMethods(functions));
    Files.writeString(extension.resolve("functions.idl"), UnoInterface.idl(functions));
    Files.writeString(extension.resolve("functions.xcu"), WizardRegistry.xcu(functions));
    Path reference = extension.resolve("reference.fods");
    Files.writeString(
        reference, ReferenceBook.fods(Files.readString(reference), Catalog.sections()));
    TemplateFolder.write(extension.resolve("templates").resolve("Queuesheet"));
    Licences.write(
        extension.resolve("licenses"),
        Stream.of(args[2].split(File.pathSeparator, -1)).map(Path::of).toList());
  }
}
