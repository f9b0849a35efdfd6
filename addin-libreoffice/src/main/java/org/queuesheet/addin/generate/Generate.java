package org.queuesheet.addin.generate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.queuesheet.sheet.SheetFunction;
import org.queuesheet.sheet.catalog.Catalog;

/** Writes the Java sources, the IDL and the registry. */
public final class Generate {
  private Generate() {}

  /** Takes the folder for Java sources and the folder of the extension. */
  public static void main(String[] args) throws IOException {
    List<SheetFunction> functions = Catalog.all();
    Path java = Files.createDirectories(Path.of(args[0], "org", "queuesheet", "addin"));
    Path extension = Files.createDirectories(Path.of(args[1]));
    Files.writeString(java.resolve("XFunctions.java"), UnoInterface.javaInterface(functions));
    Files.writeString(java.resolve("FunctionMethods.java"), UnoInterface.javaMethods(functions));
    Files.writeString(extension.resolve("functions.idl"), UnoInterface.idl(functions));
    Files.writeString(extension.resolve("functions.xcu"), WizardRegistry.xcu(functions));
  }
}
