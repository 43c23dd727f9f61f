package org.regulus.worker.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.catalog.CatalogException;
import org.regulus.worker.catalog.Terminal;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.kafka.RunRefused;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code regulus} command. */
@Command(
    name = "regulus",
    description = "Finds the ruled surfaces in a catalog and parametrizes them.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpAutoWidth = true,
    subcommands = {
      ClassifyCommand.class,
      ExplainCommand.class,
      CheckCommand.class,
      WorkerCommand.class,
      SubmitCommand.class,
      ResultsCommand.class,
      BrokerCommand.class,
    })
public final class Main {
  static final int USAGE = 2;
  static final int BROKEN = 3;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "A properties file of options and Kafka client settings.")
  String config;

  @Option(
      names = "--log-level",
      paramLabel = "LEVEL",
      scope = ScopeType.INHERIT,
      description = "error, warn, info or debug. Default: info for worker and broker, else warn.")
  Logging.Detail logLevel;

  @Option(
      names = "--log-format",
      paramLabel = "FORMAT",
      scope = ScopeType.INHERIT,
      description = "text (default) or json.")
  Logging.Format logFormat = Logging.Format.TEXT;

  public static void main(String[] arguments) {
    Shutdown shutdown = Shutdown.install();
    int status = BROKEN;
    try {
      status = run(arguments);
    } catch (OutOfMemoryError e) {
      System.err.println(
          "regulus: out of memory ("
              + e.getMessage()
              + "); allow more, as with REGULUS_JAVA_OPTS=-Xmx8g");
    } catch (Error e) {
      // Left to the JVM, this would end with status 1, which means that a check failed.
      System.err.println("regulus: the job broke: " + e);
    } finally {
      shutdown.exit(status);
    }
  }

  /** Runs a command and returns its exit status. */
  static int run(String... arguments) {
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    Settings settings;
    try {
      settings = Settings.load(arguments, System.getenv(), line.getCommandSpec());
    } catch (CatalogException e) {
      return complain(line.getErr(), e.getMessage(), USAGE);
    }
    return line.setDefaultValueProvider(settings)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, given) -> misused(e, given, settings))
        .setExecutionExceptionHandler((e, command, unused) -> failed(e, command.getErr()))
        .setExecutionStrategy(main::execute)
        .execute(arguments);
  }

  private int execute(ParseResult parsed) {
    CommandLine line = parsed.commandSpec().commandLine();
    if (!parsed.hasSubcommand()
        && !parsed.isUsageHelpRequested()
        && !parsed.isVersionHelpRequested()) {
      line.usage(line.getErr());
      return USAGE;
    }
    boolean service =
        parsed.hasSubcommand() && parsed.subcommand().commandSpec().userObject() instanceof Service;
    Logging.Detail usual = service ? Logging.Detail.INFO : Logging.Detail.WARN;
    Logging.configure(logLevel != null ? logLevel : usual, logFormat, service);
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int misused(ParameterException e, String[] arguments, Settings settings) {
    PrintWriter err = e.getCommandLine().getErr();
    String message = e.getMessage();
    if (e.getArgSpec() instanceof OptionSpec option
        && Stream.of(arguments).noneMatch(argument -> argument.startsWith(option.longestName()))) {
      message += settings.source(option).map(source -> "; it is set by " + source).orElse("");
    }
    complain(err, message, USAGE);
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return USAGE;
  }

  private static int failed(Exception e, PrintWriter err) {
    LoggerFactory.getLogger(Main.class).debug("the command failed", e);
    if (Shutdown.requested()) {
      return complain(err, "stopped before the end", BROKEN);
    } else if (e instanceof CatalogException || e instanceof RunRefused) {
      return complain(err, e.getMessage(), USAGE);
    } else if (e instanceof Broken) {
      return complain(err, e.getMessage(), BROKEN);
    }
    Throwable cause = e instanceof UncheckedIOException unchecked ? unchecked.getCause() : e;
    if (cause instanceof IOException) {
      return complain(err, "cannot read or write: " + cause.getMessage(), BROKEN);
    }
    return complain(err, "the job broke: " + e + "; --log-level debug shows where", BROKEN);
  }

  private static int complain(PrintWriter err, @Nullable String message, int status) {
    err.println("regulus: " + Terminal.safe(String.valueOf(message)));
    err.flush();
    return status;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"regulus " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
