package org.pointsman.app.launch;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.pointsman.app.enhsp.EnhspMode;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Failures;
import org.pointsman.app.shell.Invocation;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.app.station.DomainOption;
import org.pointsman.common.input.InputException;
import org.pointsman.common.limits.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Picocli would look for Groovy, and load converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
        Limits limits = Limits.none();
        Interrupts.cancel(limits);
        // Java cannot tell whether standard error is a terminal, so the launcher does.
        boolean terminal = Boolean.getBoolean("pointsman.terminal");
        Console console = new Console(utf8(FileDescriptor.out), utf8(FileDescriptor.err), terminal);
        boolean debug = System.getenv("POINTSMAN_DEBUG") != null;
        System.exit(run(new Invocation(console, limits, Main::uptime, debug), arguments));
    }

    /** Runs a command in this JVM, and returns its exit code. */
    public static int run(Invocation invocation, String... arguments) {
        try {
            return dispatch(invocation, arguments).number();
        } catch (RuntimeException | Error failure) {
            return new Failures(invocation, false).report(failure).number();
        }
    }

    private static ExitCode dispatch(Invocation invocation, String[] arguments) {
        Console console = invocation.console();
        if (arguments.length == 0 || arguments[0].startsWith("-")) {
            if (EnhspMode.isAskedFor(arguments)) {
                return EnhspMode.run(invocation, arguments);
            }
            CommandLine line = Overview.withCommands();
            if (parse(line, arguments, console)) {
                console.note(line.getUsageMessage(Ansi.OFF).stripTrailing());
                return ExitCode.BAD_INPUT;
            }
            return ExitCode.DONE;
        }
        DomainOption.parseBuiltInAhead(arguments);
        Subcommand command = Commands.create(arguments[0]);
        CommandLine line = new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setCommandName("pointsman " + arguments[0]);
        boolean proceed = parse(line, Arrays.copyOfRange(arguments, 1, arguments.length), console);
        return proceed ? innermost(line).<Subcommand>getCommand().execute(invocation) : ExitCode.DONE;
    }

    /** The command that was named last, such as {@code gtfs} in {@code import gtfs}. */
    private static CommandLine innermost(CommandLine line) {
        List<CommandLine> named = line.getParseResult().asCommandLineList();
        return named.get(named.size() - 1);
    }

    /** Fills the command's options. Returns false if they ask for the help or the version, which it then prints. */
    private static boolean parse(CommandLine line, String[] arguments, Console console) {
        try {
            line.setExpandAtFiles(false).parseArgs(arguments);
        } catch (ParameterException e) {
            List<String> near = e instanceof UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
            String hint = near.isEmpty() ? "" : "Did you mean " + String.join(" or ", near) + "? ";
            String synopsis = String.join(
                    "\n  ", e.getCommandLine().getCommandSpec().usageMessage().customSynopsis());
            String remedy = hint + "See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.\n  Usage: "
                    + synopsis;
            throw new InputException("", String.valueOf(e.getMessage()), remedy);
        }
        CommandLine named = innermost(line);
        if (named.isUsageHelpRequested()) {
            console.result(named.getUsageMessage(Ansi.OFF));
        } else if (named.isVersionHelpRequested()) {
            console.result(version());
        }
        return !named.isUsageHelpRequested() && !named.isVersionHelpRequested();
    }

    private static String version() {
        try (InputStream text = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The launcher says when it started the JVM, if its shell can tell. Asking the JVM itself takes a hundredth of a second. */
    private static Duration uptime() {
        Long startedMicros = Long.getLong("pointsman.started");
        return Duration.ofMillis(
                startedMicros == null
                        ? ManagementFactory.getRuntimeMXBean().getUptime()
                        : Math.max(0, System.currentTimeMillis() - startedMicros / 1000));
    }

    private static Writer utf8(FileDescriptor stream) {
        return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    }
}
