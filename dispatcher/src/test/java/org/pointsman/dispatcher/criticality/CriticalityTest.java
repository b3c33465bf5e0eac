package org.pointsman.dispatcher.criticality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.common.limits.Limits;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.testing.Halt;

class CriticalityTest {
    @Test
    void ranksWhatCutsTrainsOffAboveWhatDelaysThem() {
        String stop = "'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'minDwell': 5";
        Timetable free = Halt.scenario("'id': 'A', 'entryTime': 0, " + stop, "'id': 'B', 'entryTime': 99, " + stop)
                .timetable();
        Timetable bound = Halt.scenario("'id': 'C', 'entryTime': 0, 'platforms': [2], " + stop)
                .timetable();
        CriticalityStudy study = new CriticalityStudy(Halt.station());
        assertThat(study.run(List.of(free, bound), Limits.none()))
                .extracting(row -> row.id() + " " + row.itineraries().size() + " " + row.essential() + " "
                        + row.timetablesBroken() + " " + row.trainsUnserved() + " " + row.addedDelay())
                .containsExactly(
                        "x 3 true 2 3 0",
                        "y 2 true 2 3 0",
                        "e 2 true 2 3 0",
                        "a 1 true 2 3 0",
                        "p2 1 false 1 1 0",
                        "2 1 false 1 1 0",
                        "p1 1 true 0 0 10",
                        "q1 1 true 0 0 10",
                        "1 1 true 0 0 10",
                        "w 1 true 0 0 0");
        assertThat(study.done()).isEqualTo(study.size());
    }
}
