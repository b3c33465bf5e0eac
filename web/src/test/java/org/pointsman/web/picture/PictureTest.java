package org.pointsman.web.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.limits.Limits;
import org.pointsman.dispatcher.api.Dispatcher;
import org.pointsman.dispatcher.optimise.Strategy;
import org.pointsman.grammar.text.PddlPrinter;
import org.pointsman.station.files.PlanWriter;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Objective;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Solution;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;

class PictureTest {
    private static final Path FIVE = Path.of("../instances/five-platforms");
    private static final Path SHARED = Path.of(System.getProperty("pointsman.shared", "../../shared"), "data");

    private static Station station(Path file) {
        return StationReader.read(Source.read(file), Warnings.ignored());
    }

    private static Scenario small() {
        Station station = station(FIVE.resolve("station.json"));
        return new Scenario(
                station, TimetableReader.read(Source.read(FIVE.resolve("small.json")), station, Warnings.ignored()));
    }

    private static Solution best(Scenario scenario) {
        return new Dispatcher(scenario).optimise(Strategy.EXACT, Objective.COST, 0, Limits.none(), better -> {});
    }

    private static Picture picture(Scenario scenario, String plan) {
        return new PlanInspection(GivenPlan.read(new Source("plan", plan), scenario, Warnings.ignored()))
                .picture(List.of());
    }

    @Test
    void aTurnroundIsTwoBarsWithoutAGapInOneColour() {
        Picture picture = picture(small(), PlanWriter.json(small(), best(small())));
        List<Occupation> stands =
                picture.occupations().stream().filter(Occupation::standing).toList();
        Occupation arrival =
                stands.stream().filter(bar -> bar.forms() != null).findFirst().orElseThrow();
        assertThat(picture.trains().get(arrival.train()).id()).isEqualTo("S404");
        assertThat(stands)
                .contains(new Occupation(
                        arrival.forms(), arrival.platform(), arrival.until(), 8 * 3600 + 11 * 60, true, null, 0, 1));
        assertThat(picture.trains().get(arrival.forms()).colour())
                .isEqualTo(picture.trains().get(arrival.train()).colour());
    }

    @Test
    void aPddlPlanOfOurEncodingGivesTheSameTrainsAsItsJson() {
        Solution best = best(small());
        Picture read = picture(small(), PddlPrinter.print(new Dispatcher(small()).toPddl(best.plan())));
        assertThat(read.violations()).isEmpty();
        assertThat(RecordJson.of(read.trains()))
                .isEqualTo(RecordJson.of(
                        picture(small(), PlanWriter.json(small(), best)).trains()));
    }

    @Test
    void readsTheNamesOfThePublishedEncoding() {
        String plan =
                """
                Problem Solved
                28920,00000: (R101_beginsVoy_S_2_2-W )
                28949,00000: (ic20_entersStation_w-2 )
                29015,00000: (IC20_completeItinerary_W-2 )
                29015,00000: (IC20_beginStop_W-2_S_2 )
                29100,00000: (IC20_overlaps_W-2_2-E )
                """;
        Picture picture = picture(small(), plan);
        assertThat(picture.trains())
                .filteredOn(train -> train.status().equals("served"))
                .extracting(train -> train.id() + " " + train.platform() + " " + train.departure())
                .containsExactlyInAnyOrder("R101 1 28920", "IC20 1 29100");
        assertThat(picture.violations()).hasSize(4).allMatch(fault -> fault.message()
                .endsWith("is missing from the plan"));
        assertThatThrownBy(() -> picture(small(), plan.replace("2-E", "9-E")))
                .hasMessageContaining("plan:6")
                .hasMessageContaining("unknown itinerary");
        assertThatThrownBy(() -> picture(small(), "0: (load truck)"))
                .hasMessageContaining("no step of this plan moves a train");
    }

    @Test
    void readsEnhspsOwnOutput() {
        Path log = SHARED.resolve("pddl/in-station/1TrainStop/plan.txt");
        assumeTrue(Files.exists(log));
        Station station = station(SHARED.resolve("five-platforms/station-5s.json"));
        String trains =
                "{\"trains\": [{\"id\": \"T1\", \"type\": \"stop\", \"entry\": \"W+\", \"exit\": \"E-\", \"entryTime\": 5}]}";
        Timetable timetable = TimetableReader.read(new Source("timetable", trains), station, Warnings.ignored());
        Picture picture =
                picture(new Scenario(station, timetable), Source.read(log).text());
        assertThat(picture.violations()).isEmpty();
        assertThat(picture.trains().get(0).moves()).hasSize(2);
    }

    @Property(tries = 60, seed = "5")
    void anyPlanThatCanBeReadCanBeDrawn(@ForAll long seed) {
        Scenario scenario = small();
        Random random = new Random(seed);
        List<Itinerary> ways = scenario.station().itineraries();
        List<Map<String, Object>> runs = new ArrayList<>();
        for (int run = 0; run < 7; run++) {
            Map<String, Object> fields = new HashMap<>(Map.of(
                    "id", scenario.trains().get(random.nextInt(6)).id(),
                    "stranded", random.nextInt(5) == 0,
                    "moves",
                            random.ints(random.nextInt(4), 0, ways.size())
                                    .mapToObj(way -> Map.of(
                                            "itinerary", ways.get(way).id(), "start", 29_000 + random.nextInt(300)))
                                    .toList()));
            fields.put("platform", random.nextBoolean() ? null : 1 + random.nextInt(5));
            runs.add(fields);
        }
        Picture picture = picture(scenario, RecordJson.of(Map.of("trains", runs)));
        assertThat(picture.summary().status()).isEqualTo("invalid");
        assertThat(picture.occupations()).allMatch(bar -> bar.from() <= bar.until());
        assertThat(OccupationSvg.of(picture, new TimeWindow(null, null))).endsWith("</svg>\n");
    }
}
