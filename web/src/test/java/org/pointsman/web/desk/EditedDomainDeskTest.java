package org.pointsman.web.desk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.preprocessor.encoding.StationDomain;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.TrainType;
import org.pointsman.web.testing.Morning;

class EditedDomainDeskTest {
    @Test
    void theDeskPlansByAnEditedDomain(@TempDir Path folder) throws IOException {
        String arrives = "(assign (stoppedAt ?t) (time))";
        String text = Files.readString(Path.of("../domains/in-station.pddl"))
                .replace(arrives, arrives + " (increase (totalCost) 1000)");
        StationDomain domain = StationDomain.read(new Source("edited.pddl", text), Warnings.ignored());
        DeskSettings settings = new DeskSettings(Morning.AMPLE, Morning.AMPLE, Morning.AMPLE, Morning.AMPLE, domain);
        Scenario scenario = Morning.scenario();
        Scenario oneTrain = scenario.with(scenario.timetable()
                .withTrains(scenario.trains().stream()
                        .filter(train -> train.type() == TrainType.STOP)
                        .limit(1)
                        .toList()));
        try (Desk desk = new Desk(
                new DeskStore(folder),
                settings,
                InstantSource.system(),
                () -> Map.entry("morning", oneTrain),
                fault -> {})) {
            Solution solution = desk.state().outcome.solution();
            assertThat(solution.metric()).isEqualTo(solution.cost() + 1000);
        }
    }
}
