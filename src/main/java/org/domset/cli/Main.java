package org.domset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import org.domset.cli.process.Terminal;
import org.domset.graph.InputException;
import org.domset.reduce.RuleException;
import org.domset.run.host.Build;
import org.domset.solve.SolverException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The entry point of the self-contained jar. */
public final class Main {
  /** The exit status for bad input or usage. */
  static final int BAD_INPUT = 2;

  private static final int INTERNAL_ERROR = 70;

  /** To add a command, name it here and in {@link #command}. */
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "optima",
          "reduce",
          "lift",
          "verify",
          "experiment",
          "benchmark",
          "install-kernel");

  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    // picocli would otherwise spend start-up time on Groovy and on the types of SQL and of dates.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Terminal terminal =
        new Terminal(
            System.in, writer(new FileOutputStream(FileDescriptor.out)), writer(System.err), true);
    System.exit(run(terminal, args));
  }

  /** Runs one command on the given streams, and returns its exit status. */
  static int run(InputStream in, OutputStream out, OutputStream err, String... args) {
    return run(new Terminal(in, writer(out), writer(err), false), args);
  }

  /** A picocli command. Only the one that is asked for is loaded, which saves start-up time. */
  private static Object command(String name, Terminal terminal) {
    return switch (name) {
      case "solve" -> new SolveCommand(terminal);
      case "optima" -> new OptimaCommand(terminal);
      case "install-kernel" -> new InstallKernelCommand(terminal);
      case "reduce" -> new ReduceCommand(terminal);
      case "lift" -> new LiftCommand(terminal);
      case "verify" -> new VerifyCommand(terminal);
      case "experiment" -> new ExperimentCommand(terminal);
      case "benchmark" -> new BenchmarkCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static int run(Terminal terminal, String[] args) {
    int status;
    try {
      status = parser(terminal, args).execute(args);
    } catch (OutOfMemoryError e) {
      terminal.say(
          "The heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB ran out. Give Java more, as in java -Xmx8g -jar domset.jar.");
      status = BAD_INPUT;
    }
    if (terminal.out().checkError() && status == 0) {
      terminal.say("Standard output could not be written. Check the disk or the pipe.");
      status = BAD_INPUT;
    }
    terminal.err().flush();
    return status;
  }

  private static CommandLine parser(Terminal terminal, String[] args) {
    CommandSpec root = CommandSpec.create().name("domset");
    boolean known = args.length > 0 && COMMANDS.contains(args[0]);
    if (!known) {
      root.mixinStandardHelpOptions(true);
      root.versionProvider(() -> new String[] {"domset " + Build.VERSION});
      root.usageMessage().description("Finds small and smallest dominating sets.");
    }
    CommandLine parser = new CommandLine(root);
    for (String name : known ? List.of(args[0]) : COMMANDS) {
      CommandSpec command = CommandSpec.forAnnotatedObject(command(name, terminal));
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
      parser.addSubcommand(name, command);
    }
    return parser
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setParameterExceptionHandler((e, given) -> misused(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, terminal));
  }

  private static int misused(ParameterException e, Terminal terminal) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    terminal.say(e.getMessage() + ". See \"" + command + " --help\".");
    return BAD_INPUT;
  }

  private static int failed(Exception e, Terminal terminal) {
    if (e instanceof InputException || e instanceof SolverException || e instanceof RuleException) {
      terminal.say(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    }
    terminal.say("This is a fault in domset. Please report it with the input and the lines below.");
    e.printStackTrace(terminal.err());
    return INTERNAL_ERROR;
  }

  private static PrintWriter writer(OutputStream out) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
  }
}
