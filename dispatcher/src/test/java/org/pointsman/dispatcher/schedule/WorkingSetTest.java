package org.pointsman.dispatcher.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.dispatcher.state.CompiledStation;
import org.pointsman.dispatcher.state.Working;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.testing.Halt;

class WorkingSetTest {
    @Test
    void aTrainAheadAtThePortalCountsHoweverLateItEnters() {
        String transit = "'type': 'transit', 'entry': 'W+', 'exit': 'E-'";
        Scenario scenario =
                Halt.scenario("'id': 'A', 'entryTime': 0, " + transit, "'id': 'B', 'entryTime': 5, " + transit);
        Admission admission = new Admission(new CompiledStation(scenario));
        List<Working> workings = admission
                .whole(Objective.COST)
                .workings(Halt.plan(scenario, "A - app@9000 in1@9010 out1@9030", "B - app@5 in1@15 out1@35")
                        .runs());
        WorkingSet schedule = new WorkingSet(admission.compiled(), workings.subList(0, 1));
        assertThat(schedule.blockers(workings.subList(1, 2))).containsExactly(workings.get(0));
        assertThat(schedule.around(admission.jobs().subList(1, 2), 100)).containsExactly(workings.get(0));
    }
}
