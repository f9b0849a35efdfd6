package org.queuesheet.batch.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.apache.commons.lang3.EnumUtils;
import org.queuesheet.batch.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "queuesheet",
    description = "Queueing theory for spreadsheets: fills planning workbooks from data.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:All is well.",
      "1:Some scenario or formula failed; the others were done.",
      "2:Nothing could be done."
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // POI's built-ins follow the default locale, and its logger complains where it has no backend.
    Locale.setDefault(Locale.US);
    System.setProperty("java.awt.headless", "true");
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    PrintStream out =
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            false,
            StandardCharsets.UTF_8);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    System.exit(run(new Console(System.in, out, err, terminal()), args));
  }

  /** Java cannot tell of standard error alone whether it is a terminal, so the launcher says. */
  private static Console.Terminal terminal() {
    return EnumUtils.getEnum(
        Console.Terminal.class, System.getProperty("queuesheet.terminal"), Console.Terminal.NONE);
  }

  /** Runs a command and returns its exit status. */
  public static int run(Console console, String... args) {
    int status;
    try {
      status = commandLine(console).execute(args);
    } catch (OutOfMemoryError | StackOverflowError e) {
      status = failed(e, console);
    }
    if (console.out().checkError()) {
      console.tell("Cannot write to standard output.");
      return ExitStatus.NOTHING_DONE;
    }
    return status;
  }

  private static CommandLine commandLine(Console console) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .addSubcommand(new FillCommand(console))
            .addSubcommand(new CheckCommand(console))
            .addSubcommand(new NewCommand(console))
            .addSubcommand(
                new CommandLine(new EvalCommand(console))
                    .setUnmatchedOptionsArePositionalParams(true))
            .addSubcommand(new FunctionsCommand(console))
            .addSubcommand(new InstallCommand(console));
    String version =
        "Queuesheet "
            + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
    commandLine.getCommandSpec().version(version);
    commandLine
        .getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().version(version));
    return commandLine
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8))
        .setParameterExceptionHandler((e, args) -> misused(e, args.length == 0, console))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, console));
  }

  private static int misused(ParameterException e, boolean isBare, Console console) {
    CommandLine command = e.getCommandLine();
    if (isBare) {
      command.usage(command.getErr());
    } else {
      console.tell(
          e.getMessage() + ". See: " + command.getCommandSpec().qualifiedName() + " --help");
      CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
    }
    return ExitStatus.NOTHING_DONE;
  }

  private static int failed(Throwable thrown, Console console) {
    Throwable cause =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (cause instanceof BadInputException bad) {
      console.tell(bad.sentence());
    } else if (cause instanceof InvalidPathException path) {
      console.tell(
          "This system cannot name a file "
              + path.getInput()
              + ". Use a UTF-8 locale, or another name.");
    } else if (cause instanceof OutOfMemoryError) {
      console.tell("Out of memory. Give Java more, for instance with QUEUESHEET_JAVA_OPTS=-Xmx4g.");
    } else {
      StackTraceElement[] trace = cause.getStackTrace();
      console.tell(
          "Internal error; please report it: "
              + cause
              + (trace.length == 0 ? "" : " at " + trace[0]));
    }
    return ExitStatus.NOTHING_DONE;
  }
}
