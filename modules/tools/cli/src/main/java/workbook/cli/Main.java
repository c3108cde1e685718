package workbook.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import workbook.cli.workspace.Workspace;
import workbook.grader.worker.Supervisor;
import workbook.harness.BadInput;
import workbook.harness.CheckFailure;
import workbook.harness.NearMiss;

/** Starts a command, and turns whatever ends it into a sentence and an exit status. */
@Command(
    name = "workbook",
    description = "Without a command, shows your progress and the next exercise.",
    footer = "%nExit status: 0 all passed, 1 something did not pass, 2 bad usage or input.")
public final class Main implements Callable<Integer> {
  static final int OK = 0;
  static final int NOT_PASSED = 1;
  static final int BAD_INPUT = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          ListCommand.class,
          CheckCommand.class,
          WatchCommand.class,
          HintCommand.class,
          SolutionCommand.class,
          ResetCommand.class,
          RunCommand.class,
          TraceCommand.class,
          ReplayCommand.class,
          ExperimentCommand.class,
          NotesCommand.class,
          GradeCommand.class,
          InitCommand.class,
          SubmitCommand.class,
          HandoutCommand.class,
          ExportCommand.class,
          MutantsCommand.class,
          AuthorCommand.class,
          HelpCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", description = "Show the workbook's version.")
  boolean version;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    int status;
    try {
      if (args.length > 0 && args[0].equals("check")) {
        Supervisor.startEarly(); // It starts up on another core while the options are read.
      }
      status = execute(args);
    } catch (RuntimeException | OutOfMemoryError | CheckFailure e) {
      status = report(e);
    }
    System.exit(status);
  }

  @Mixin CourseOption course;

  @Override
  public Integer call() {
    if (version) {
      String number = Main.class.getPackage().getImplementationVersion();
      Console.print("workbook " + Objects.requireNonNullElse(number, "(not from a jar)") + "\n");
      return OK;
    }
    Workspace workspace = Workspace.find(Console::note);
    Console.print(new Overview(course.get(), workspace).course());
    return OK;
  }

  static int execute(String... args) {
    return commandLine(commandsFor(args.length == 0 ? "" : args[0])).execute(args);
  }

  /** Reading every command's options takes a quarter of a second, so only help does that. */
  private static List<Class<?>> commandsFor(String word) {
    for (Class<?> command : COMMANDS) {
      if (command != HelpCommand.class
          && command.getAnnotation(Command.class).name().equals(word)) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static CommandLine commandLine(List<Class<?>> commands) {
    // No option has these types, and loading them takes a while.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine line = new CommandLine(new Main());
    commands.forEach(line::addSubcommand);
    line.setExpandAtFiles(false) // Here @FILE is a file's content, not a file of options.
        .setPosixClusteredShortOptionsAllowed(false)
        .setInterpolateVariables(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Console.colour() ? Ansi.ON : Ansi.OFF))
        .setOut(new PrintWriter(Console.out(), true, Console.CHARSET))
        .setErr(new PrintWriter(Console.err(), true, Console.CHARSET))
        .setParameterExceptionHandler((e, args) -> misused(e))
        .setExecutionExceptionHandler((e, command, parsed) -> report(e));
    line.getSubcommands().values().forEach(CallOptions::acceptLeadingMinus);
    return line;
  }

  static BadInput unknownCommand(String word, CommandLine workbook) {
    String advice =
        NearMiss.of(word, workbook.getSubcommands().keySet())
            .map(near -> "Did you mean " + near + "?")
            .orElse("./workbook --help lists them.");
    return new BadInput("There is no command called \"" + word + "\". " + advice);
  }

  private static int misused(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (command.getParent() == null && e instanceof UnmatchedArgumentException unmatched) {
      return report(unknownCommand(unmatched.getUnmatched().get(0), command));
    }
    Console.note(
        e.getMessage() + "\nSee ./" + command.getCommandSpec().qualifiedName() + " --help.");
    return BAD_INPUT;
  }

  private static int report(Throwable thrown) {
    Throwable cause =
        thrown instanceof CommandLine.ExecutionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (cause instanceof CheckFailure failure) {
      Console.note(failure.explanation());
      return NOT_PASSED;
    }
    if (cause instanceof BadInput) {
      Console.note(cause.getMessage());
    } else if (cause instanceof OutOfMemoryError) {
      Console.note("Java ran out of memory: this input is too large.");
    } else if (System.getenv("WORKBOOK_DEBUG") == null) {
      Console.note("The workbook itself failed: " + cause + ". WORKBOOK_DEBUG=1 shows where.");
    } else {
      cause.printStackTrace(Console.err());
    }
    return BAD_INPUT;
  }
}
