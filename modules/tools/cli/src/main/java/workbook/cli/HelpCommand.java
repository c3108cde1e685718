package workbook.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Another way to spell {@code --help}. */
@Command(name = "help", description = "Show the help of a command.")
final class HelpCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "Its name.")
  String name;

  @Override
  public Integer call() {
    CommandLine workbook = spec.commandLine().getParent();
    if (name != null && !workbook.getSubcommands().containsKey(name)) {
      throw Main.unknownCommand(name, workbook);
    }
    CommandLine command = name == null ? workbook : workbook.getSubcommands().get(name);
    command.usage(command.getOut());
    return Main.OK;
  }
}
