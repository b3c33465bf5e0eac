package org.pointsman.app.launch;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.pointsman.app.shell.Console;
import org.pointsman.app.shell.Invocation;

/**
 * Runs every command once on an example. The launcher archives the classes that this loads, and later runs map them
 * instead of reading and verifying them. A new command gets a line here.
 */
public final class CdsTrainingRun {
    private CdsTrainingRun() {}

    /** Takes the folder of the examples, a folder to write to, and a regular expression for the commands to run. */
    public static void main(String[] arguments) {
        for (List<String> command : commands(Path.of(arguments[0]), Path.of(arguments[1]))) {
            if (command.get(0).matches(arguments[2])) {
                Console silent = new Console(Writer.nullWriter(), Writer.nullWriter(), true);
                Main.run(Invocation.of(silent), command.toArray(String[]::new));
            }
        }
        Main.main(new String[] {"optimise", "--version"});
    }

    static List<List<String>> commands(Path instances, Path scratch) {
        String station = instances.resolve("five-platforms/station.json").toString();
        String small = instances.resolve("five-platforms/small.json").toString();
        String busy = instances.resolve("five-platforms/busy.json").toString();
        String disruption = instances.resolve("five-platforms/disruption.json").toString();
        String crossing = instances.resolve("wrenfield-cross/station.json").toString();
        String operations = instances.resolve("wrenfield-cross/operations.json").toString();
        String plan = scratch.resolve("plan").toString();
        String domain = scratch.resolve("domain.pddl").toString();
        String problem = scratch.resolve("problem.pddl").toString();
        String heuristic = scratch.resolve("heuristic.json").toString();
        String lock = instances.resolve("../domains/canal-lock.pddl").toString();
        String boats = instances.resolve("canal-lock/two-boats.pddl").toString();
        String bakery = instances.resolve("../domains/bakery.pddl").toString();
        String morning = instances.resolve("bakery/morning.pddl").toString();
        String courier = instances.resolve("../domains/courier.pddl").toString();
        String parcels = instances.resolve("courier/three-parcels.pddl").toString();
        String line = instances.resolve("fell-line/evening.txt").toString();
        String grid = instances.resolve("passing-loop/grid.lp").toString();
        String gridPlan = plan + "-grid.json";
        String oakmere = instances.resolve("oakmere") + "/";
        String layout = plan + "-layout.json";
        String built = plan + "-station.json";
        return List.of(
                List.of("plan", station, small, "-o", plan + ".json", "--stats", "--time-limit", "60"),
                List.of("plan", station, small, "-o", plan + ".txt", "--json"),
                List.of("plan", station, busy, "-o", plan + ".csv"),
                List.of("optimise", station, busy, "--stats", "--time-limit", "2"),
                List.of("optimise", station, busy, "--objective", "makespan", "--json", "--time-limit", "2"),
                List.of("optimise", station, small, "--strategy", "combined", "--time-limit", "2"),
                List.of("validate", station, small, plan + ".json"),
                List.of("encode", station, small, "-o", scratch.toString()),
                List.of("plan", domain, problem, "--heuristic-file", heuristic, "--json"),
                List.of("plan", lock, boats),
                List.of("plan", bakery, morning, "--heuristic", "aibr"),
                List.of("plan", courier, parcels, "--anytime", "--time-limit", "5"),
                List.of("-o", lock, "-f", boats, "-planner", "sat-aibr", "-pe", "-sp", plan + ".enhsp"),
                List.of("validate", domain, problem, plan + ".txt"),
                List.of(
                        "repair",
                        station,
                        small,
                        plan + ".json",
                        "--disruption",
                        disruption,
                        "-o",
                        plan + "-repaired.json"),
                List.of("criticality", station, small),
                List.of(
                        "replay",
                        crossing,
                        operations,
                        instances.resolve("wrenfield-cross/actual.csv").toString()),
                List.of("line", "solve", line, "--objective", "steps3", "--json", "-o", plan + "-line.json"),
                List.of("line", "check", line, plan + "-line.json"),
                List.of("line", "convert", line, "-o", plan + "-displib.json"),
                List.of("line", "solve", plan + "-displib.json", "--time-limit", "5"),
                List.of("line", "solve", grid, "--time-limit", "5", "-o", gridPlan),
                List.of("line", "repair", grid, gridPlan, "--malfunction", "0,3,20", "-o", plan + "-mended.json"),
                List.of("line", "repair", grid, gridPlan, "--malfunction", "0,3,20", "--scope", "chains", "--json"),
                List.of("import", "osm", oakmere + "map.osm", "--station", "Oakmere", "-o", layout),
                List.of("import", "railml", oakmere + "infrastructure.railml"),
                List.of("build", layout, "-o", built),
                List.of("import", "board", oakmere + "board.csv", "--station", built, "-o", plan + "-day.json"),
                List.of("runtime", oakmere + "railcar.yaml", oakmere + "branch.yaml"),
                List.of("--help"));
    }
}
