package org.queuesheet.batch.cli;

import java.util.concurrent.Callable;
import org.queuesheet.batch.install.Installer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "install",
    description =
        "Installs or upgrades the Calc extension for this user, then proves it with a calculation.")
final class InstallCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--remove", description = "Removes the extension instead.")
  private boolean remove;

  InstallCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InterruptedException {
    console.out().println(remove ? Installer.remove() : Installer.install());
    return ExitStatus.OK;
  }
}
