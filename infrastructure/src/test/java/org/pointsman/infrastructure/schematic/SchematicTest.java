package org.pointsman.infrastructure.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.Source;
import org.pointsman.infrastructure.build.BuiltStation;
import org.pointsman.infrastructure.build.StationBuilder;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.infrastructure.testing.RandomLayouts;
import org.pointsman.station.files.StationReader;
import org.pointsman.station.model.Itinerary;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Point;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Station;
import org.pointsman.station.testing.Halt;
import org.pointsman.station.testing.RandomScenarios;

class SchematicTest {
    private static List<Point> points(Segment segment) {
        return segment.lines().stream().flatMap(List::stream).toList();
    }

    /** Returns the row of each whole platform. */
    private static List<Double> assertReadable(Station station, Station drawn) {
        for (Segment segment : drawn.segments()) {
            assertThat(segment.lines()).as(segment.id()).isNotEmpty();
            for (List<Point> line : segment.lines()) {
                for (int k = 1; k < line.size(); k++) {
                    double rise = Math.abs(line.get(k).y() - line.get(k - 1).y());
                    double run = Math.abs(line.get(k).x() - line.get(k - 1).x());
                    assertThat(Math.min(rise, Math.abs(rise - run)))
                            .as("%s is level or at 45°", segment.id())
                            .isLessThan(0.03);
                }
            }
        }
        List<Double> rows = new ArrayList<>();
        for (Platform platform : station.platforms()) {
            List<Double> levels = platform.flags().stream()
                    .map(flag -> drawn.flags().get(flag.index()).at())
                    .filter(Objects::nonNull)
                    .map(Point::y)
                    .distinct()
                    .toList();
            assertThat(levels).as("platform %s", platform.id()).hasSize(1);
            rows.addAll(platform.partOf() == null ? levels : List.of());
        }
        return rows;
    }

    @Test
    void aMapsPlatformsKeepTheirRealOrderFromNorthToSouth() {
        Station station = Oakmere.build(Oakmere.fromMap(Oakmere.text("map.osm"), null, Halt.NO_WARNINGS));
        assertThat(assertReadable(station, station)).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void randomLayoutsRunFromLeftToRightWithTheirPlatformsInOrder() {
        for (long seed = 0; seed < 30; seed++) {
            BuiltStation built = StationBuilder.build("l", RandomLayouts.of(seed), Halt.NO_WARNINGS);
            Station station = built.station();
            assertThat(assertReadable(station, station))
                    .as("seed %d", seed)
                    .isSorted()
                    .doesNotHaveDuplicates();
            for (Itinerary way : station.itineraries()) {
                BuiltStation.Extent first = built.extents(way).get(0);
                assertThat(way.to().at().x() > way.from().at().x())
                        .as("seed %d, %s", seed, way.id())
                        .isEqualTo(first.to() > first.from());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"five-platforms", "wrenfield-cross"})
    void aStationWithoutADrawingGetsOneInWhichNeighboursTouch(String name) {
        Station station =
                StationReader.read(Source.read(Path.of("../instances", name, "station.json")), Halt.NO_WARNINGS);
        Station drawn = Schematic.draw(station);
        assertReadable(station, drawn);
        for (Itinerary way : station.itineraries()) {
            for (int k = 1; k < way.segments().size(); k++) {
                assertThat(points(drawn.segments().get(way.segments().get(k).index())))
                        .as(way.id())
                        .containsAnyElementsOf(points(
                                drawn.segments().get(way.segments().get(k - 1).index())));
            }
        }
    }

    @Test
    void anyStationCanBeDrawnEvenOneThatNoTrackCouldBe() {
        for (long seed = 0; seed < 100; seed++) {
            Station station = RandomScenarios.of(seed, 1).station();
            assertThat(Schematic.draw(station).segments())
                    .hasSameSizeAs(station.segments())
                    .allMatch(segment -> !segment.lines().isEmpty());
        }
    }
}
