package org.pointsman.line.format.trp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.testing.SharedData;
import org.pointsman.line.check.ScheduleChecker;
import org.pointsman.line.check.ScheduleViolation;
import org.pointsman.line.check.ScheduleViolation.Rule;
import org.pointsman.line.format.base.InvalidSolutionException;
import org.pointsman.line.format.facts.Facts;
import org.pointsman.line.model.Schedule;
import org.pointsman.line.testing.ExhaustiveScheduler;

class TrpFileTest {
    private static final String FORECAST =
            Source.read(Path.of("../instances/passing-loop/forecast.lp")).text();
    private static final String STOPPER = visits("stopper", "west 0 11", "mill-main 10 41", "east 40 50");
    private static final String BEHIND = visits("express", "west 15 42", "mill-main 41 51", "east 50 55");
    private static final String PASSING = visits("express", "west 15 21", "mill-loop 20 27", "east 26 31");

    @Test
    void reroutingLetsTheExpressPass() {
        assertThat(optimum(read(FORECAST, false))).isEqualTo(26);
        assertThat(optimum(read(FORECAST, true))).isEqualTo(2);
    }

    @Test
    void writesWhatItReads() {
        for (String solution : new String[] {STOPPER + BEHIND, STOPPER + PASSING}) {
            TrpFile file = read(FORECAST, true);
            Schedule schedule = file.read(new Source("s", solution));

            assertThat(ScheduleChecker.check(file.problem(), schedule)).isEmpty();
            assertThat(file.write(schedule)).isEqualTo(solution);
        }
    }

    @Test
    void aTrainKeepsTheTracksThatItHasBegun() {
        assertThat(optimum(read(FORECAST.replace("current_time(12)", "current_time(19)"), true)))
                .isEqualTo(2);
        assertThat(ExhaustiveScheduler.optimum(read(FORECAST.replace("current_time(12)", "current_time(20)"), true)
                        .problem()))
                .isEmpty();
    }

    @Test
    void aDetourMustPassEveryStop() {
        String offStation = FORECAST.replace("station_tracks(\"Mill\",\"mill-loop\").", "");

        assertThat(optimum(read(offStation, true))).isEqualTo(2);
        assertThat(optimum(read(offStation + "train_stay(\"express\",\"Mill\",4).", true)))
                .isEqualTo(26);
    }

    @Test
    void cyclesInTheTrackKeepTheCurrentRouteAndItsDetours() {
        String cycles = FORECAST
                + """
                track_next("east","west","up"). track_next("mill-loop","mill-main","up").
                track_next("mill-main","mill-loop","up"). track_next("west","west","up").
                """;
        TrpFile file = read(cycles, true);

        assertThat(optimum(file)).isEqualTo(2);
        assertThat(ScheduleChecker.check(file.problem(), file.read(new Source("s", STOPPER + BEHIND))))
                .isEmpty();
    }

    @Test
    void anEarlyEndCountsOnlyAsFarAsTheCurrentRouteAllowsIt() {
        String quickLoop = FORECAST.replace("\"mill-loop\",6)", "\"mill-loop\",1)");
        String hurried = FORECAST.replace("minDelay(0)", "minDelay(-1)");

        assertThat(optimum(read(quickLoop, true))).isZero();
        assertThat(optimum(read(hurried, false))).isEqualTo(-2 + 23);
        assertThat(optimum(read(hurried, true))).isEqualTo(-2 - 2);
    }

    @Test
    void thePastAndTheGreatestDelayBind() {
        TrpFile file = read(FORECAST.replace("maxDelay(30)", "maxDelay(20)"), false);
        Schedule schedule = file.read(new Source("s", STOPPER.replace(",0)", ",-1)") + BEHIND));

        assertThat(ScheduleChecker.check(file.problem(), schedule))
                .map(ScheduleViolation::rule)
                .contains(Rule.EARLIEST, Rule.GREATEST_DURATION);
    }

    @Test
    void aSolutionMustBeOneUnbrokenRoute() {
        TrpFile file = read(FORECAST, false);

        assertThatThrownBy(() -> file.read(new Source("s", STOPPER + PASSING)))
                .isInstanceOf(InvalidSolutionException.class)
                .hasMessageContaining("--reroute");
        assertThatThrownBy(() -> file.read(new Source("s", STOPPER + BEHIND.replace(",42)", ",43)"))))
                .hasMessageContaining("begins at 41, not 1 before");
        assertThatThrownBy(() -> file.read(new Source("s", STOPPER + BEHIND + visits("ghost", "west 90 95"))))
                .hasMessageContaining("ghost");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            route_next("express","east","west").         | comes to "west" twice
            current_schedule_end("express","east",30).   | contradicts an earlier
            current_schedule_end("express","nowhere",1). | is not on the route
            train("ghost").                              | has no route
            maxTime(1,2).                                | takes 1 argument, not 2
            current_time(noon).                          | cannot be noon
            """)
    void refusesFactsThatDoNotFit(String fact, String message) {
        assertThatThrownBy(() -> read(FORECAST + fact, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void thePublishedAnswerCostsSeven() {
        TrpFile file = TrpFile.read(Facts.read(Source.read(SharedData.path("data/trp/example.lp"))), false);
        Schedule answer = file.read(Source.read(SharedData.path("data/trp/example.solution.lp")));

        assertThat(ScheduleChecker.check(file.problem(), answer)).isEmpty();
        assertThat(file.problem().cost(answer)).isEqualTo(7);
    }

    private static TrpFile read(String text, boolean reroute) {
        return TrpFile.read(Facts.read(new Source("f.lp", text)), reroute);
    }

    private static long optimum(TrpFile file) {
        return ExhaustiveScheduler.optimum(file.problem()).orElseThrow() + file.costOffset();
    }

    private static String visits(String train, String... visits) {
        StringBuilder text = new StringBuilder();
        for (String visit : visits) {
            String[] words = visit.split(" ", -1);
            text.append("solved_schedule_begin(\"%s\",\"%s\",%s).\n".formatted(train, words[0], words[1]));
            text.append("solved_schedule_end(\"%s\",\"%s\",%s).\n".formatted(train, words[0], words[2]));
        }
        return text.toString();
    }
}
