package flowgauge.cli;

import flowgauge.engine.Availability;
import flowgauge.engine.EngineException;
import flowgauge.input.InputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns what goes wrong into a short message and an exit code. */
@Command(
        name = "flowgauge",
        description = "Measures how far a fast network model can be trusted.",
        footer = "%nStart with: flowgauge validate paper",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100,
        sortOptions = false,
        abbreviateSynopsis = true,
        versionProvider = Main.Version.class)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            GenerateCommand.class,
            RunCommand.class,
            EmitCommand.class,
            ValidateCommand.class,
            ReportCommand.class,
            ImportCommand.class,
            AllocateCommand.class,
            SizeCommand.class,
            HuntCommand.class,
            CalibrateCommand.class,
            CacheCommand.class,
            DoctorCommand.class);

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces with errors.")
    private boolean debug;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Locale.setDefault(Locale.ROOT);
        WarmUp.start(args);
        // No option is a date or a time, and picocli would load all their classes.
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
        PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        int exit = run(out, err, args);
        // A reader such as head may close its pipe early, and that is no error.
        if (out.checkError() && Files.isRegularFile(Path.of("/dev/stdout"))) {
            err.println("error: the output is cut short; check the free space, then run the command again");
            exit = Math.max(exit, Exit.BAD_INPUT);
        }
        System.exit(exit);
    }

    /** Runs a command line and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        Main main = new Main();
        CommandLine line = commandLine(main, args.length == 0 ? "" : args[0])
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((e, given) -> misuse(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> main.failure(e, err));
        try {
            if (args.length == 0) {
                line.usage(err);
                return Exit.BAD_INPUT;
            }
            return line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError e) {
            return main.failure(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Returns every command, for help and shell completion. */
    static CommandLine commandLine() {
        return commandLine(new Main(), "");
    }

    /** Reflecting on a command is slow, so when the first word names one, the others are left out. */
    private static CommandLine commandLine(Main main, String firstWord) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getAnnotation(Command.class).name().equals(firstWord))
                .toList();
        CommandLine line = new CommandLine(main);
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    private static int misuse(ParameterException e, PrintWriter err) {
        err.println("error: " + e.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(e, err)) {
            err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        }
        return Exit.BAD_INPUT;
    }

    private int failure(Throwable thrown, PrintWriter err) {
        Throwable cause =
                thrown instanceof UncheckedIOException && thrown.getCause() != null ? thrown.getCause() : thrown;
        err.println("error: " + message(cause));
        if (debug) {
            thrown.printStackTrace(err);
        }
        return cause instanceof InputException || cause instanceof IOException ? Exit.BAD_INPUT : Exit.ENGINE_FAILED;
    }

    private static String message(Throwable cause) {
        if (cause instanceof InputException || cause instanceof EngineException) {
            return String.valueOf(cause.getMessage());
        } else if (cause instanceof AccessDeniedException) {
            return cause.getMessage() + ": permission denied; choose a place that you may write to";
        } else if (cause instanceof NoSuchFileException) {
            return cause.getMessage() + ": no such file or folder; check the path";
        } else if (cause instanceof FileAlreadyExistsException) {
            return cause.getMessage() + ": is a file where a folder is needed; choose another path";
        } else if (cause instanceof IOException) {
            return cause.getMessage() + "; check the path and the free space, then run the command again";
        } else if (cause instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as in JAVA_OPTS=-Xmx8g, or use a smaller input";
        }
        return "internal fault: " + cause + "; run again with --debug and report it";
    }

    /** Gives picocli the release's version. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"flowgauge " + Availability.builtIn().version()};
        }
    }
}
