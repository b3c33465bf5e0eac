package org.pointsman.preprocessor.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Source;
import org.pointsman.preprocessor.model.Scenario;
import org.pointsman.preprocessor.model.Station;
import org.pointsman.preprocessor.model.Train;
import org.pointsman.preprocessor.model.TrainType;
import org.pointsman.preprocessor.rules.RuleChecker;
import org.pointsman.preprocessor.testing.Halt;
import org.pointsman.preprocessor.testing.SerialPlans;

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
