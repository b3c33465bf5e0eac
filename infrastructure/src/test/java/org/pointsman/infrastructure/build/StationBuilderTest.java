package org.pointsman.infrastructure.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Source;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.infrastructure.testing.RandomLayouts;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.files.StationWriter;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.route.DeadEnds;
import org.pointsman.station.testing.Halt;

class StationBuilderTest {
    /** One line at 10 m/s, and a train of 100 m that gains and loses 0.5 m/s². */
    private static final String LINE =
            """
            {'tracks': [{'id': 't', 'from': 'W', 'to': 'E', 'length': 2000, 'speed': 36}],
             'portals': [{'id': 'W', 'usual': 'in', 'oneWay': true}, {'id': 'E', 'usual': 'out', 'oneWay': true}],
             'signals': [{'id': 'A', 'track': 't', 'at': 500, 'direction': 'forward'}, {'id': 'B', 'track': 't', 'at': 1200, 'direction': 'forward'}],
             'platforms': [{'id': '1', 'track': 't', 'from': 1000, 'to': 1200}],
             'classes': [{'id': 'ideal', 'length': 100, 'mass': 100, 'rotatingMass': 1, 'maxSpeed': 100, 'braking': 0.5,
                          'tractiveEffort': [[0, 50000]], 'resistance': [0, 0, 0]}]}
            """;

    private static List<String> segments(Itinerary way) {
        return way.segments().stream().map(Segment::id).toList();
    }

    @Test
    void blockingTimesAreThoseOfTheTheory() {
        Station station = Oakmere.build(Oakmere.layout(LINE));
        Itinerary arrival = Oakmere.itinerary(station, "A-P1");
        assertThat(segments(arrival)).containsExactly("at-A", "t_2", "at-1W", "P1", "at-B");
        // 9 s of setting and 12 s of sighting come first. The tail passes A after 10 s, and 3 s of release follow.
        assertThat(arrival.timing().releases().get(0)).isCloseTo(21 + 10 + 3, within(1));
        assertThat(arrival.timing().releases().get(1)).isCloseTo(21 + 60 + 3, within(1));
        assertThat(arrival.timing().runTime()).isCloseTo(21 + 60 + 20, within(1));
        assertThat(arrival.standing(null)).extracting(Segment::id).containsExactly("P1", "at-B");
        // From standstill there is no sighting. The first 100 m take 20 s, and the train is out when its tail is.
        Itinerary departure = Oakmere.itinerary(station, "B-E-out");
        assertThat(departure.timing().releases().get(0)).isCloseTo(9 + 20 + 3, within(1));
        assertThat(departure.timing().runTime()).isCloseTo(9 + 20 + 80 + 3, within(1));
        assertThat(departure.timing("ideal-nonstop").runTime()).isCloseTo(21 + 90 + 3, within(1));
        assertThat(station.overlapTime()).isEqualTo(24);
    }

    @Test
    void aSignalWithLittleRoomGetsAMaxLengthAndALongerItinerary() {
        Station station = Oakmere.build(Oakmere.layout(LINE.replace(
                        "'signals': [", "'signals': [{'id': 'C', 'track': 't', 'at': 650, 'direction': 'forward'},")
                .replace("'classes': [", "'classes': [{'id': 'intercity'},")));
        assertThat(Oakmere.itinerary(station, "A-C").maxLength()).isEqualTo(150);
        assertThat(Oakmere.itinerary(station, "A-P1").maxLength()).isNull();
    }

    @Test
    void segmentsEndAtDetectors() {
        BuiltStation built = StationBuilder.build(
                "l",
                Oakmere.layout(
                        LINE.replace("'signals'", "'detectors': [{'id': 'd', 'track': 't', 'at': 800}], 'signals'")),
                Halt.NO_WARNINGS);
        assertThat(built.spans(Oakmere.itinerary(built.station(), "A-P1")))
                .extracting(span -> span[1])
                .contains(300.0);
    }

    @Test
    void parallelMovesShareNoSegmentAndCrossingOnesDo() {
        Station station = Oakmere.build(Oakmere.layout(Oakmere.text("layout.json")));
        List<String> outOfTwo = segments(Oakmere.itinerary(station, "P2-West-out"));
        assertThat(segments(Oakmere.itinerary(station, "A-P1"))).doesNotContainAnyElementsOf(outOfTwo);
        assertThat(segments(Oakmere.itinerary(station, "A-P3"))).containsAnyElementsOf(outOfTwo);
        assertThat(station.platforms())
                .extracting(Platform::id, Platform::length)
                .map(pair -> pair.toList().toString())
                .containsExactly("[1, 400.0]", "[2, 400.0]", "[3, 400.0]", "[3a, 200.0]", "[3b, 200.0]", "[4, 150.0]");
    }

    @Test
    void aOneWaySwitchIsPassedOnlyFromTheFirstTrackOfATurn() {
        Station station = Oakmere.build(Oakmere.layout(
                Oakmere.text("layout.json").replace("\"W5\", \"turns\"", "'W5', 'oneWay': true, 'turns'")));
        assertThat(station.itineraries())
                .extracting(Itinerary::id)
                .contains("A-P3")
                .doesNotContain("P3-West-out");
    }

    @Test
    void aTrainCanLeaveAPlatformThatHasBeenClosed() {
        Station station = Oakmere.build(Oakmere.layout(Oakmere.text("layout.json")));
        assertThat(Oakmere.itinerary(station, "N3-East-out").segments())
                .doesNotContainAnyElementsOf(station.platforms().get(2).segments());
    }

    @Test
    void aPlatformThatIsCutOffIsNamedWithTheEndsOfItsTrack() {
        List<Diagnostic> warnings = new ArrayList<>();
        StationBuilder.build(
                "l",
                Oakmere.layout(Oakmere.text("layout.json").replace(", [\"bay\", \"branch2\", 30]", "")),
                warnings::add);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("platform 4 can be neither reached nor left", "node \"W12\"");
    }

    @Test
    void randomLayoutsGiveStationsThatReadBackAndHaveNoDeadEnd() {
        for (long seed = 0; seed < 40; seed++) {
            Station station = Oakmere.build(RandomLayouts.of(seed));
            String text = StationWriter.write(station);
            assertThat(StationWriter.write(StationReader.read(new Source("s", text), Halt.NO_WARNINGS)))
                    .isEqualTo(text);
            assertThat(DeadEnds.of(station, "seed " + seed)).isEmpty();
        }
    }
}
