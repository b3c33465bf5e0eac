package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.Source;
import org.pointsman.common.testing.SharedData;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Station;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomScenarios;
import org.pointsman.station.testing.SerialPlans;

class RoundTripTest {
    @Property(tries = 150, seed = "1")
    void whatIsWrittenIsReadBack(@ForAll long seed, @ForAll @IntRange(max = 12) int trains) {
        Scenario scenario = RandomScenarios.of(seed, trains);
        assertThat(scenario.trains()).hasSize(trains);
        assertRoundTrips(scenario);
        Plan plan = SerialPlans.of(scenario, seed);
        assertThat(RuleChecker.check(scenario, plan)).isEmpty();
        String text = PlanWriter.json(scenario, new Solution(plan, Objective.COST, false, 7, 5, 5, 9));
        PlanFile read = PlanReader.read(new Source("plan.json", text), scenario, Halt.NO_WARNINGS);
        assertThat(read.plan().runs()).containsExactlyInAnyOrderElementsOf(plan.runs());
        assertThat(read.claimedCost()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"five-platforms", "junction", "liverpool-street"})
    void benchmarkFilesReadWithoutWarning(String name) {
        Station station =
                StationReader.read(Source.read(SharedData.path("data/" + name + "/station.json")), Halt.NO_WARNINGS);
        for (Path file : SharedData.files("data/" + name + "/timetables")) {
            assertRoundTrips(new Scenario(station, TimetableReader.read(Source.read(file), station, Halt.NO_WARNINGS)));
        }
    }

    private static void assertRoundTrips(Scenario scenario) {
        Station station =
                StationReader.read(new Source("s", StationWriter.write(scenario.station())), Halt.NO_WARNINGS);
        // The parts of a station are equal by id alone, but print all that they hold.
        assertThat(station.toString()).isEqualTo(scenario.station().toString());
        Source timetable = new Source("t", TimetableWriter.write(scenario.timetable()));
        assertThat(TimetableReader.read(timetable, station, Halt.NO_WARNINGS)).isEqualTo(scenario.timetable());
    }
}
