package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Source;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.SerialPlans;

class InstancesTest {
    @ParameterizedTest
    @CsvSource({"five-platforms, small", "five-platforms, busy", "wrenfield-cross, small", "wrenfield-cross, busy"})
    void theExamplesAreDrawnAndHaveEveryKindOfTrainAndAPlan(String name, String traffic) {
        Path folder = Path.of("../instances", name);
        Station station = StationReader.read(Source.read(folder.resolve("station.json")), Halt.NO_WARNINGS);
        Scenario scenario = new Scenario(
                station,
                TimetableReader.read(Source.read(folder.resolve(traffic + ".json")), station, Halt.NO_WARNINGS));
        assertThat(station.segments()).noneMatch(segment -> segment.lines().isEmpty());
        assertThat(station.flags()).noneMatch(flag -> flag.at() == null);
        assertThat(scenario.trains()).map(Train::type).contains(TrainType.values());
        assertThat(RuleChecker.check(scenario, SerialPlans.of(scenario, 1))).isEmpty();
    }
}
