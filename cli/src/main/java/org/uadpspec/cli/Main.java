package org.uadpspec.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.uadpspec.conformance.control.ControlException;
import org.uadpspec.conformance.profile.ProfileException;
import org.uadpspec.conformance.verdict.Release;
import org.uadpspec.wire.capture.CaptureException;
import org.uadpspec.wire.link.LinkException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The uadpspec command. */
@Command(
    name = "uadpspec",
    description = "Conformance suite for OPC UA PubSub UADP.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:nothing failed and something passed",
      "1:the device failed",
      "2:a wrong call, profile, file or set-up",
      "3:no verdict"
    })
public final class Main {
  static final int WRONG_CALL = 2;
  static final int NO_VERDICT = 3;

  private Main() {}

  /** The version that reports name. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"uadpspec " + Release.version()};
    }
  }

  public static void main(String[] args) {
    // Else picocli loads the SQL module for converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*");
    System.exit(run(Console.system(), args));
  }

  private static List<Object> commands(Console console) {
    return List.of(
        new DemoCommand(console),
        new DecodeCommand(console),
        new CheckCommand(console),
        new TestCommand(console),
        new FuzzCommand(console),
        new NetloadCommand(console),
        new TimingCommand(console),
        new DeviceCommand(console),
        new LearnCommand(console),
        new MatchCommand(console),
        new MergeCommand(console),
        new ReplayCommand(console),
        new RulesCommand(console),
        new CompletionCommand(console));
  }

  /** The command of this name, or else all: to reflect on each one takes a while. */
  static CommandLine commandLine(Console console, String name) {
    List<Object> all = commands(console);
    List<Object> named =
        all.stream()
            .filter(command -> command.getClass().getAnnotation(Command.class).name().equals(name))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? all : named).forEach(line::addSubcommand);
    return line;
  }

  static int run(Console console, String... args) {
    CommandLine line =
        commandLine(console, args.length == 0 ? "" : args[0])
            .setOut(console.out())
            .setErr(console.err())
            .setColorScheme(
                CommandLine.Help.defaultColorScheme(
                    console.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, given) -> wrongCall(e, console))
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, console));
    try {
      if (args.length == 0) {
        line.usage(console.err());
        return WRONG_CALL;
      }
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      // The JVM's own exit code would say that the device failed.
      console.complain("out of memory; JAVA_OPTS=-Xmx1g gives more");
      return NO_VERDICT;
    } catch (StackOverflowError | LinkageError | AssertionError e) {
      return internalError(e, console);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  private static int wrongCall(ParameterException e, Console console) {
    List<String> near =
        e instanceof CommandLine.UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    String help =
        near.isEmpty()
            ? "see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'"
            : "did you mean '" + near.get(0) + "'?";
    console.complain(e.getMessage() + "; " + help);
    return WRONG_CALL;
  }

  private static int failed(Exception e, Console console) {
    Throwable cause =
        e instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : e;
    if (cause instanceof IOException
        || cause instanceof CaptureException
        || cause instanceof ProfileException
        || cause instanceof LinkException
        || cause instanceof ControlException
        || cause instanceof WrongCall) {
      console.complain(String.valueOf(cause.getMessage()));
      return WRONG_CALL;
    }
    return internalError(e, console);
  }

  private static int internalError(Throwable e, Console console) {
    console.complain("internal error, which says nothing about the device:");
    e.printStackTrace(console.err());
    return NO_VERDICT;
  }
}
