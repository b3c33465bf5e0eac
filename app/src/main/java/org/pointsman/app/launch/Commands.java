package org.pointsman.app.launch;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.pointsman.app.command.CriticalityCommand;
import org.pointsman.app.command.EncodeCommand;
import org.pointsman.app.command.ImportCommand;
import org.pointsman.app.command.InitCommand;
import org.pointsman.app.command.LineCommand;
import org.pointsman.app.command.OptimiseCommand;
import org.pointsman.app.command.PlanCommand;
import org.pointsman.app.command.RepairCommand;
import org.pointsman.app.command.ReportCommand;
import org.pointsman.app.command.RobustCommand;
import org.pointsman.app.command.ServeCommand;
import org.pointsman.app.command.ValidateCommand;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Spelling;

/** The list of commands. A command's class is loaded only when it is asked for. */
final class Commands {
    /** In the order of the help. */
    static final List<String> NAMES = List.of(
            "plan",
            "optimise",
            "encode",
            "validate",
            "repair",
            "criticality",
            "init",
            "import",
            "report",
            "serve",
            "line",
            "robust");

    private Commands() {}

    /** Takes the wall time that the command has taken so far. */
    static Subcommand create(String name, Supplier<Duration> age) {
        return switch (name) {
            case "plan" -> new PlanCommand(age);
            case "optimise" -> new OptimiseCommand(age);
            case "encode" -> new EncodeCommand();
            case "validate" -> new ValidateCommand();
            case "repair" -> new RepairCommand();
            case "criticality" -> new CriticalityCommand();
            case "init" -> new InitCommand();
            case "import" -> new ImportCommand();
            case "report" -> new ReportCommand();
            case "serve" -> new ServeCommand();
            case "line" -> new LineCommand();
            case "robust" -> new RobustCommand();
            default -> throw new InputException("", "unknown command \"" + name + "\"", Spelling.suggest(name, NAMES));
        };
    }
}
