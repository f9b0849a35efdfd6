package org.queuesheet.batch.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.queuesheet.batch.install.Installer;
import picocli.CommandLine.Command;

@Command(
    name = "install",
    description = "Installs the Calc extension for this user, then proves it with a calculation.")
final class InstallCommand implements Callable<Integer> {
  /** The launcher sets this to where the extension was built. */
  private static final String EXTENSION_PROPERTY = "queuesheet.extension";

  private final Console console;

  InstallCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    console
        .out()
        .println(
            Installer.install(Path.of(System.getProperty(EXTENSION_PROPERTY, "queuesheet.oxt"))));
    return ExitStatus.OK;
  }
}
