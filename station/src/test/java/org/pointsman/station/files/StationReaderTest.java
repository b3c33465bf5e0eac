package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.InputException;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Point;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timing;
import org.pointsman.station.testing.Halt;

class StationReaderTest {
    private static Station read(String text) {
        return StationReader.read(Halt.json(text), Halt.NO_WARNINGS);
    }

    @Test
    void readsDrawingCategoriesAndNumericIds() {
        Station station = read(Halt.STATION);
        assertThat(station.segments().get(0).lines()).containsExactly(List.of(new Point(0, 0), new Point(1.5, 0)));
        assertThat(station.platforms()).map(Platform::id).containsExactly("1", "2");
        assertThat(station.itineraries().get(0).timing("freight")).isEqualTo(new Timing(30, List.of()));
        assertThat(station.itineraries().get(1).timing("freight")).isEqualTo(new Timing(20, List.of(8, 15)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            'to': 'home'           | 'to': 'hom'              | itineraries[0].to: unknown flag "hom"
            ['x', 'w']             | ['x', 'v']               | unknown segment "v"
            'id': 'out2'           | 'id': 'out1'             | duplicate itinerary id "out1", first used on line 10
            [8, 15]                | [8, 21]                  | "in1" has a release at 21 s, after its runTime of 20 s
            [8, 15]                | [8, 15, 20]              | has 3 releases for 3 segments
            'runTime': 30          | 'runTime': 0             | "app" for freight has a runTime of 0
            ['x', 'p2']            | ['x', 'p2', 'x']         | lists segment "x" twice
            ['x', 'p1', 'q1']      | ['x', 'y', 'q1']         | of platform "1" without running over p1
            'kind': 'entry'        | 'kind': 'entyr'          | Did you mean "entry"?
            'runTime': 12          | 'runtime': 12            | Did you mean "runTime"?
            'overlapTime': 2       | 'overlapTime': '0:02'    | is not a duration
            [[[0, 0], [1.5, 0]]]   | [[0, 0], [1.5, 0]]       | is not a list of two or more points
            pointsman-station/1    | pointsman-timetable/1    | this is a timetable, where a station is expected
            pointsman-station/1    | pointsman-station/2      | unknown format
            """)
    void namesTheFaultAndNothingThatFollowsFromIt(String good, String bad, String message) {
        assertThatThrownBy(() -> read(Halt.STATION.replace(good, bad)))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.diagnostics()).hasSize(1));
    }
}
