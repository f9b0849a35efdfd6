package org.queuesheet.batch.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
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
    // No flag takes a date, and picocli would load a class for each kind.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    if (args.length > 1 && List.of("eval", "fill", "check").contains(args[0])) {
      HeadStart.begin(!args[0].equals("eval"));
    }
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
    return Console.Terminal.valueOf(System.getProperty("queuesheet.terminal", "NONE"));
  }

  /** Runs a command and returns its exit status. */
  public static int run(Console console, String... args) {
    int status;
    try {
      // A lone formula leaves nothing to parse, and picocli would take longer than all the rest.
      boolean isLoneFormula =
          args.length == 2 && args[0].equals("eval") && !args[1].startsWith("-");
      status =
          isLoneFormula
              ? new EvalCommand(console).print(args[1])
              : commandLine(console, args).execute(args);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      status = failed(e, console);
    }
    if (console.out().checkError()) {
      console.tell("Cannot write to standard output.");
      return ExitStatus.NOTHING_DONE;
    }
    return status;
  }

  /** Reading a command's flags is slow, so where one is named the others are left out. */
  private static CommandLine commandLine(Console console, String[] args) {
    Map<String, Object> commands = new LinkedHashMap<>();
    commands.put("fill", new FillCommand(console));
    commands.put("check", new CheckCommand(console));
    commands.put("new", new NewCommand(console));
    commands.put("eval", new EvalCommand(console));
    commands.put("functions", new FunctionsCommand(console));
    commands.put("install", new InstallCommand(console));
    if (args.length > 0 && commands.containsKey(args[0])) {
      commands.keySet().retainAll(Set.of(args[0]));
    }
    CommandLine commandLine = new CommandLine(new Main());
    for (Object command : commands.values()) {
      commandLine.addSubcommand(
          new CommandLine(command)
              .setUnmatchedOptionsArePositionalParams(command instanceof EvalCommand));
    }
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
        .setParameterExceptionHandler((e, given) -> misused(e, given.length == 0, console))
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
