package org.pointsman.dispatcher.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.dispatcher.traffic.Track;
import org.pointsman.dispatcher.traffic.Working;
import org.pointsman.preprocessor.model.Objective;
import org.pointsman.preprocessor.model.Scenario;
import org.pointsman.preprocessor.testing.Halt;

class ScheduleTest {
    @Test
    void aTrainAheadAtThePortalCountsHoweverLateItEnters() {
        String transit = "'type': 'transit', 'entry': 'W+', 'exit': 'E-'";
        Scenario scenario =
                Halt.scenario("'id': 'A', 'entryTime': 0, " + transit, "'id': 'B', 'entryTime': 5, " + transit);
        Admission admission = new Admission(new Track(scenario));
        List<Working> workings = admission
                .whole(Objective.COST)
                .workings(Halt.plan(scenario, "A - app@9000 in1@9010 out1@9030", "B - app@5 in1@15 out1@35")
                        .runs());
        Schedule schedule = new Schedule(workings.subList(0, 1));
        assertThat(schedule.blockers(workings.subList(1, 2))).containsExactly(workings.get(0));
        assertThat(schedule.around(admission.jobs().subList(1, 2), 100)).containsExactly(workings.get(0));
    }
}
