package org.pointsman.app.launch;

import java.util.List;
import org.pointsman.app.feeds.ExportCommand;
import org.pointsman.app.feeds.ImportCommand;
import org.pointsman.app.layout.BuildCommand;
import org.pointsman.app.layout.RuntimeCommand;
import org.pointsman.app.line.LineCommand;
import org.pointsman.app.pages.ReportCommand;
import org.pointsman.app.pages.ServeCommand;
import org.pointsman.app.robust.RobustCommand;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.app.station.ClashesCommand;
import org.pointsman.app.station.CriticalityCommand;
import org.pointsman.app.station.EncodeCommand;
import org.pointsman.app.station.InitCommand;
import org.pointsman.app.station.OptimiseCommand;
import org.pointsman.app.station.PlanCommand;
import org.pointsman.app.station.RepairCommand;
import org.pointsman.app.station.ReplayCommand;
import org.pointsman.app.station.ValidateCommand;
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
            "clashes",
            "repair",
            "replay",
            "criticality",
            "init",
            "import",
            "build",
            "runtime",
            "export",
            "report",
            "serve",
            "line",
            "robust");

    private Commands() {}

    static Subcommand create(String name) {
        return switch (name) {
            case "plan" -> new PlanCommand();
            case "optimise" -> new OptimiseCommand();
            case "encode" -> new EncodeCommand();
            case "validate" -> new ValidateCommand();
            case "clashes" -> new ClashesCommand();
            case "repair" -> new RepairCommand();
            case "replay" -> new ReplayCommand();
            case "criticality" -> new CriticalityCommand();
            case "init" -> new InitCommand();
            case "import" -> new ImportCommand();
            case "export" -> new ExportCommand();
            case "build" -> new BuildCommand();
            case "runtime" -> new RuntimeCommand();
            case "report" -> new ReportCommand();
            case "serve" -> new ServeCommand();
            case "line" -> new LineCommand();
            case "robust" -> new RobustCommand();
            default -> throw new InputException("", "unknown command \"" + name + "\"", Spelling.suggest(name, NAMES));
        };
    }
}
