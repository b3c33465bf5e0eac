package org.pointsman.app.layout;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.ExitCode;
import org.pointsman.app.shell.Output;
import org.pointsman.app.shell.Subcommand;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Source;
import org.pointsman.common.json.JsonText;
import org.pointsman.common.limits.Limits;
import org.pointsman.common.text.Table;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;
import org.pointsman.infrastructure.dynamics.Railtoolkit;
import org.pointsman.infrastructure.dynamics.RunningPath;
import org.pointsman.infrastructure.dynamics.SpeedProfile;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.web.view.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pointsman runtime}. */
@Command(
        description = "Works out the least running time of a train over a path, from standstill to standstill.",
        customSynopsis = "pointsman runtime TRAIN PATH",
        footer = {"%nExample:", "  pointsman runtime instances/oakmere/railcar.yaml instances/oakmere/branch.yaml"})
public final class RuntimeCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "TRAIN",
            description = "A railtoolkit rolling stock file, or suburban, regional, intercity or freight.")
    Path trainFile = Path.of("");

    @Parameters(index = "1", paramLabel = "PATH", description = "A railtoolkit running path file.")
    Path pathFile = Path.of("");

    private record RunningTime(String train, double metres, double seconds) implements View {
        @Override
        public String readable() {
            return train + " runs " + Math.round(metres) + " m in " + Wording.decimal(seconds, 1) + " s ("
                    + Times.clock((int) Math.round(seconds)) + "), at a mean of "
                    + Wording.decimal(3.6 * metres / seconds, 1) + " km/h\n";
        }

        @Override
        public String json() {
            return JsonText.write(json -> {
                json.writeStartObject();
                json.writeStringField("train", train);
                json.writeNumberField("metres", Math.rint(10 * metres) / 10);
                json.writeNumberField("seconds", Math.rint(10 * seconds) / 10);
                json.writeEndObject();
            });
        }

        @Override
        public String csv() {
            Table table = new Table("train", "metres", "seconds");
            table.add(train, Math.rint(10 * metres) / 10, Math.rint(10 * seconds) / 10);
            return table.csv();
        }
    }

    @Override
    protected ExitCode run(Console console, Limits limits) {
        Output output = new Output(console, common, List.of(trainFile, pathFile));
        List<TrainClass> trains = TrainClass.builtIn(trainFile.toString())
                .filter(builtIn -> !Files.exists(trainFile))
                .map(List::of)
                .orElseGet(() -> Railtoolkit.trains(Source.read(trainFile, console)));
        if (trains.size() > 1) {
            console.warn(Diagnostic.of(
                    trainFile.toString(),
                    "only the first of " + trains.size() + " trains is used",
                    "Give each a file of its own."));
        }
        RunningPath path = Railtoolkit.path(Source.read(pathFile, console), console);
        output.present(new RunningTime(
                trains.get(0).id(),
                path.length(),
                SpeedProfile.leastRunningTime(trains.get(0), path, pathFile.toString())));
        return ExitCode.DONE;
    }
}
