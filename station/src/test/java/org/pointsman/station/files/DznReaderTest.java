package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.testing.SharedData;
import org.pointsman.station.model.Flag;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Portal;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.testing.Halt;

class DznReaderTest {
    /** In over a to platform 1 or 2, out over z. P stops, O stands at 2. */
    private static final String FILE =
            """
            % Two platforms
            nb_edges = 4;
            e_name = ["a", "p", "q", "z"];
            e_type = [border, platform, platform, border];
            nb_trains = 2;
            t_name = ["P", "O"];
            t_routes = [1..2, {3}];
            t_est = [5, 20];
            t_type = [pass, origin];
            nb_routes = 3;
            r_name = ["in1-out1", "in2-out2", "out2"];
            r_it_1 = ["in1", "in2", "out2"];
            r_it_2 = ["out1", "out2", ""];
            r_platform_name = ["S_1", "S_2", "S_2"];
            r_dwell_min = [30, 30, 0];
            r_dur_min = [17, 19, 7];
            r_overlap = [2, 2, 0];
            r_block_start = [1, 4, 7];
            r_block_end = [3, 6, 8];
            nb_blocks = 8; /* three, three and two */
            b_edge = [1, 2, 4, 1, 3, 4, 3, 4];
            b_dur = [4, 12, 7, 4, 14, 7, 0, 7];
            b_start_offset = [0, -4, -2, 0, -4, -2, 0, 0];
            b_stop = [false, true, false, false, true, false, true, false,];
            """;

    private static Scenario read(String text) {
        return DznReader.read(new Source("t.dzn", text), Halt.NO_WARNINGS);
    }

    @Test
    void derivesTheStationAndTheTrains() {
        Scenario scenario = read(FILE);
        assertThat(scenario.station().overlapTime()).isEqualTo(2);
        assertThat(scenario.station().itineraries())
                .map(DznReaderTest::describe)
                .containsExactly("in1 [a, p] 10 [4]", "in2 [a, q] 12 [4]", "out1 [z] 7 []", "out2 [z] 7 []");
        assertThat(scenario.trains())
                .map(train -> train.type() + " " + train.earliest() + " " + train.minDwell() + " "
                        + train.platforms().size())
                .containsExactly("STOP 5 30 2", "ORIGIN 20 0 1");
    }

    @Test
    void aPassWithoutDwellIsATransitOnlyIfItMayTakeEveryRoute() {
        String quick = FILE.replace("[30, 30, 0]", "[0, 0, 0]");
        assertThat(read(quick).trains().get(0).type()).isEqualTo(TrainType.TRANSIT);
        String twoPasses = quick.replace("[1..2, {3}]", "[{1}, {2}]").replace("origin", "pass");
        assertThat(read(twoPasses).trains())
                .allMatch(train ->
                        train.type() == TrainType.STOP && train.platforms().size() == 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [30, 30, 0]        | [30, 40, 0]        | the routes of train P differ in r_dwell_min
            [0, -4, -2, 0, -4, | [0, -3, -3, 0, -4, | does not reserve edge p together
            [4, 12, 7, 4,      | [4, 12, 6, 4,      | holds edge z for 6 s
            [5, 20]            | [5]                | t.dzn:8:9: t_est: it has 1 items, but nb_trains is 2
            [pass, origin]     | [pass, orign]      | Did you mean "origin"?
            [pass, origin]     | [dest, origin]     | runs on from its platform
            [1, 2, 4, 1,       | [1, 2, 9, 1,       | b_edge[3]: 9 is out of range
            ["in1", "in2",     | ["in1", "in1",     | itinerary in1 has other edges
            ["P", "O"]         | ["P", "P"]         | duplicate name "P"
            t_est =            | t_ets =            | Did you mean "t_est"?
            nb_trains = 2;     | nb_trains = 2      | expected ";"
            nb_trains = 2;     | ''                 | nb_trains is missing
            """)
    void refusesWhatItCannotCarryOver(String good, String bad, String message) {
        assertThatThrownBy(() -> read(FILE.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void eachBenchmarkFileIsTheSameProblemAsItsJsonTwin() throws IOException {
        List<String> rows = Files.readAllLines(SharedData.path("data/five-platforms/reference.csv"));
        assertThat(rows).hasSize(151);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            Scenario dzn = DznReader.read(shared("dzn/" + cells[0] + ".dzn"), Halt.NO_WARNINGS);
            Station station = StationReader.read(shared(cells[1]), Halt.NO_WARNINGS);
            Timetable twin =
                    TimetableReader.read(shared("timetables/" + cells[0] + ".json"), station, Halt.NO_WARNINGS);
            assertThat(describe(dzn)).as(cells[0]).isEqualTo(describe(new Scenario(station, twin)));
        }
    }

    private static Source shared(String file) {
        return Source.read(SharedData.path("data/five-platforms/" + file));
    }

    /** All that decides plans and costs, free of the names of flags and portals. */
    private static List<String> describe(Scenario scenario) {
        List<Portal> entries = scenario.trains().stream().map(Train::entry).toList();
        List<String> lines = new ArrayList<>();
        for (Train train : scenario.trains()) {
            lines.add(train.id() + " " + train.type() + " " + train.earliest() + " " + train.departure() + " "
                    + train.minDwell() + " " + train.stays() + " " + train.weight() + " queue "
                    + entries.indexOf(train.entry()));
            lines.addAll(routes(scenario.station(), train));
        }
        return lines;
    }

    private static Set<String> routes(Station station, Train train) {
        Set<String> routes = new TreeSet<>();
        for (Platform platform : train.type() == TrainType.TRANSIT ? station.platforms() : train.platforms()) {
            String name = platform.id()
                    + platform.segments().stream().map(Segment::id).sorted().toList();
            List<List<Flag>> standpoints = train.type() == TrainType.TRANSIT
                    ? platform.flags().stream().map(List::of).toList()
                    : List.of(platform.flags());
            for (List<Flag> flags : standpoints) {
                List<String> ins = train.entry() == null
                        ? List.of("")
                        : between(station, List.of(train.entry().flag()), flags);
                List<String> outs = train.exit() == null
                        ? List.of("")
                        : between(station, flags, List.of(train.exit().flag()));
                String overlap =
                        train.entry() == null || train.exit() == null ? "" : " overlap " + station.overlapTime();
                ins.forEach(in -> outs.forEach(out -> routes.add(in + " " + name + " " + out + overlap)));
            }
        }
        return routes;
    }

    private static List<String> between(Station station, List<Flag> from, List<Flag> to) {
        return station.itineraries().stream()
                .filter(itinerary -> from.contains(itinerary.from()) && to.contains(itinerary.to()))
                .map(DznReaderTest::describe)
                .toList();
    }

    private static String describe(Itinerary itinerary) {
        return itinerary.id() + " "
                + itinerary.segments().stream().map(Segment::id).toList() + " "
                + itinerary.timing().runTime() + " " + itinerary.timing().releases();
    }
}
