package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.pointsman.api.Plan;
import org.pointsman.api.Pointsman;
import org.pointsman.api.Stop;
import org.pointsman.api.TrainRun;

/** Plans a station, optimises the plan, repairs it after a disruption and checks the result. */
public final class Dispatch {
    private Dispatch() {}

    /** Takes a folder that holds station.json, small.json and disruption.json. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Pointsman station =
                Pointsman.load(folder.resolve("station.json"), folder.resolve("small.json"), System.err::println);

        System.out.println("planned: cost " + station.plan(Stop.onCancel()).cost());

        // Search for ten seconds at most, and settle for a plan within 1% of the best.
        Stop stop = Stop.after(Duration.ofSeconds(10));
        Plan best = station.optimise(stop, plan -> {
            System.out.println("optimising: cost " + plan.cost() + ", bound " + plan.lowerBound());
            if (plan.cost() <= 1.01 * plan.lowerBound()) {
                stop.cancel();
            }
        });

        String disruption = Files.readString(folder.resolve("disruption.json"));
        Plan repaired = station.repair(best.json(), disruption, Stop.after(Duration.ofSeconds(60)));
        for (TrainRun train : repaired.trains()) {
            System.out.println(train.id() + ", platform " + train.platform().orElse("none") + ": " + train.moves());
        }

        List<String> faults = station.check(repaired.json());
        System.out.println("repaired: cost " + repaired.cost() + ", " + (faults.isEmpty() ? "valid" : faults));
    }
}
