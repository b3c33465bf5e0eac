package org.pointsman.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.api.PointsmanException.Kind;
import org.pointsman.station.testing.Halt;

class PointsmanTest {
    private static final String STOPPING =
            "'id': 'A', 'type': 'stop', 'entry': 'W+', 'exit': 'E-', 'entryTime': 100, 'minDwell': 30";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Pointsman load(String... trains) throws IOException {
        return Pointsman.load(
                Files.writeString(
                        folder.resolve("station.json"), Halt.json(Halt.STATION).text()),
                Files.writeString(
                        folder.resolve("trains.json"), Halt.timetable(trains).text()),
                warnings::add);
    }

    private static void assertFails(ThrowingCallable call, Kind kind, String message) {
        assertThatThrownBy(call)
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        PointsmanException.class, e -> assertThat(e.kind()).isEqualTo(kind));
    }

    @Test
    void aPlanGivesIdsAndTimes() throws IOException {
        Plan plan = load(STOPPING + ", 'livery': 'red'").plan(Stop.onCancel());

        assertThat(plan.cost()).isEqualTo(70).isEqualTo(plan.lowerBound());
        assertThat(plan.isOptimal()).isTrue();
        assertThat(plan.trains()).singleElement().satisfies(train -> {
            assertThat(train.id()).isEqualTo("A");
            assertThat(train.platform()).contains("1");
            assertThat(train.moves())
                    .containsExactly(new Move("app", 100), new Move("in1", 110), new Move("out1", 160));
            assertThat(train.end()).hasValue(170);
        });
        assertThat(warnings).singleElement().asString().contains("livery");
    }

    @Test
    void aTimetableMayBeASpreadsheet() throws IOException {
        String plan = load(STOPPING).plan(Stop.onCancel()).json();
        Path sheet = Files.writeString(
                folder.resolve("trains.csv"), "id,type,entry,exit,entryTime,minDwell\nA,stop,W+,E-,0:01:40,30\n");

        assertThat(Pointsman.load(folder.resolve("station.json"), sheet, warnings::add)
                        .plan(Stop.onCancel())
                        .json())
                .isEqualTo(plan);
    }

    @Test
    void aRepairedPlanCanBeCheckedAndRepairedAgain() throws IOException {
        Pointsman halt = load(STOPPING);
        Stop stop = Stop.onCancel();

        Plan moved = halt.repair(halt.plan(stop).json(), "\uFEFF{\"blocked\": [{\"platform\": \"1\"}]}", stop);
        Plan shutOut = halt.repair(moved.json(), "{\"blocked\": [{\"platform\": \"2\"}]}", stop);

        assertThat(moved.trains().get(0).platform()).contains("2");
        assertThat(halt.check(moved.json())).isEmpty();
        assertThat(shutOut.trains()).isEmpty();
        assertThat(shutOut.unserved()).containsOnlyKeys("A");
    }

    @Test
    void theCheckNamesBrokenRulesAndAWrongCost() throws IOException {
        Pointsman halt = load(STOPPING);
        String plan = halt.plan(Stop.onCancel()).json();

        assertThat(halt.check(plan.replace("160", "150")))
                .singleElement()
                .asString()
                .startsWith("A ");
        assertThat(halt.check(plan.replace("160", "165")))
                .containsExactly("the plan claims a cost of 70, but its cost is 75");
    }

    @Test
    void aCancelFromTheListenerKeepsTheFirstPlan() {
        Path example = Path.of("../instances/five-platforms");
        Pointsman busy = Pointsman.load(example.resolve("station.json"), example.resolve("busy.json"), warnings::add);
        Stop stop = Stop.onCancel();
        List<Plan> heard = new ArrayList<>();

        Plan best = busy.optimise(stop, plan -> {
            heard.add(plan);
            stop.cancel();
        });

        assertThat(heard).singleElement().extracting(Plan::json).isEqualTo(best.json());
        assertThat(busy.check(best.json())).isEmpty();
    }

    @Test
    void failuresAreToldApart() throws IOException {
        String staying = "'type': 'destination', 'entry': 'W+', 'entryTime': 0, 'platforms': ['2'], 'stays': true";
        Pointsman rivals = load("'id': 'A', " + staying, "'id': 'B', " + staying);
        Pointsman halt = load(STOPPING);

        assertFails(() -> rivals.plan(Stop.onCancel()), Kind.NO_PLAN, "A, B");
        assertFails(() -> halt.plan(Stop.after(Duration.ZERO)), Kind.STOPPED, "time limit");
        assertFails(() -> halt.check("{"), Kind.BAD_INPUT, "plan:1");
        assertFails(() -> load("'id': 'A'"), Kind.BAD_INPUT, "trains.json:1");
    }
}
