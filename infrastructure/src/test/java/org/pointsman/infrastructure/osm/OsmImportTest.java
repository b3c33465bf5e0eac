package org.pointsman.infrastructure.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.station.model.Station;
import org.pointsman.station.route.DeadEnds;
import org.pointsman.station.testing.Halt;

class OsmImportTest {
    private static final String MAP = Oakmere.text("map.osm");

    private final List<Diagnostic> warnings = new ArrayList<>();

    private Layout layout(String xml) {
        return Oakmere.fromMap(xml, null, warnings::add);
    }

    @Test
    void theExampleComesOutAsItWasDrawn() {
        Layout layout = layout(MAP);
        assertThat(warnings).isEmpty();
        assertThat(layout.platforms()).extracting(PlatformEdge::id).containsExactly("1", "2", "3", "4");
        assertThat(layout.platforms().get(0).to() - layout.platforms().get(0).from())
                .isCloseTo(400, within(6.0));
        assertThat(layout.platforms())
                .filteredOn(platform -> platform.divideAt() != null)
                .extracting(PlatformEdge::id)
                .containsExactly("3");
        assertThat(layout.switches()).hasSize(12);
        assertThat(layout.portals())
                .map(portal -> portal.usual() + " " + portal.stops())
                .containsExactlyInAnyOrder(
                        "IN [Millbeck]", "OUT [Millbeck]", "IN [Harwold]", "OUT [Harwold]", "BOTH [Fenn End]");
        assertThat(layout.signals())
                .filteredOn(signal -> !signal.guessed().isEmpty())
                .extracting(Signal::id)
                .containsExactly("3W");
        assertThat(layout.guesses()).containsEntry("signal position", 1).containsEntry("track speed", 4);
        Station station = Oakmere.build(layout);
        assertThat(station.attribution()).contains("OpenStreetMap");
        assertThat(station.itineraries()).allMatch(way -> way.path().size() >= 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "pbf", "json", "utf16"})
    void everyFormGivesTheSameLayoutAndIsRefusedIfCutShort(String form) throws IOException {
        byte[] bytes = MapForms.of(form, MAP);
        assertThat(OsmImport.recognises("map", bytes)).isTrue();
        assertThat(OsmImport.read("map", bytes).layout("oakmere", null, null, Halt.NO_WARNINGS))
                .isEqualTo(layout(MAP));
        assertThatThrownBy(() -> OsmImport.read("map", Arrays.copyOf(bytes, bytes.length * 2 / 3)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void stationsAreListedAndFoundByAnySpelling() {
        OsmImport map = OsmImport.read(
                "map",
                MAP.replaceFirst("v=\"Oakmere\"", "v=\"Köln Hbf\"")
                        .replace("v=\"Oakmere\"", "v=\"Köln Hauptbahnhof\"")
                        .getBytes(StandardCharsets.UTF_8));
        assertThat(map.stations())
                .extracting(MapStation::name)
                .containsExactly("Fenn End", "Harwold", "Köln Hbf", "Millbeck");
        assertThat(map.layout("Koeln Hauptbahnhof", null, null, Halt.NO_WARNINGS)
                        .platforms())
                .hasSize(4);
        assertThatThrownBy(() -> map.layout("Harwald", null, null, Halt.NO_WARNINGS))
                .hasMessageContaining("Did you mean \"Harwold\"?");
    }

    @Test
    void platformsAreFoundFromTheirOutlinesAndAStationNode() {
        Layout layout = layout(
                MAP.replaceAll("<tag k=\"railway\" v=\"stop\"/>[^\n]*v=\"Oakmere\"/><tag k=\"ref\" v=\"\\d\"/>", "")
                        .replace(
                                "</osm>",
                                "<node id='900' lat='55.0002' lon='3'><tag k='railway' v='station'/><tag k='name' v='Oakmere'/></node></osm>"));
        assertThat(layout.platforms()).extracting(PlatformEdge::id).containsExactly("1", "2", "3", "4");
        assertThat(layout.guesses()).containsEntry("platform number", 2);
    }

    @Test
    void withoutSignalsEveryPlatformStillHasRoutesAndEachSignalIsMarked() {
        Layout layout = layout(MAP.replace("railway:signal:main", "note"));
        assertThat(layout.signals()).hasSizeGreaterThanOrEqualTo(10).allMatch(signal -> signal.guessed()
                .contains("position"));
        assertThat(DeadEnds.of(Oakmere.build(layout), "")).isEmpty();
    }

    @Test
    void aWayThatNamesMissingNodesIsCutOffAtItsLastNode() {
        layout(MAP.replaceFirst("<node id=\"1\" [^\n]*\n", ""));
        assertThat(warnings).anyMatch(warning -> warning.cause()
                .startsWith("the track is cut off at map node 2, which becomes the portal W"));
    }

    @Test
    void aRadiusMovesTheBorder() {
        Layout near = OsmImport.read("map", MAP.getBytes(StandardCharsets.UTF_8))
                .layout("Oakmere", 420, null, Halt.NO_WARNINGS);
        assertThat(near.switches()).hasSizeLessThan(12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3|3", "Voie 4|4", "Gleis 3a|3a", "1;2|1 2", "A|A", "0702|", "Richtung Bonn|"})
    void platformNumbersAreReadAsPeopleWriteThem(String ref, String numbers) {
        assertThat(String.join(" ", Tags.platformNumbers(Map.of("ref", ref))))
                .isEqualTo(numbers == null ? "" : numbers);
    }

    @Test
    void speedsAreReadInBothUnitsAndDirections() {
        assertThat(Tags.speed(Map.of("maxspeed", "15 mph"), true)).isEqualTo(24);
        assertThat(Tags.speed(Map.of("maxspeed", "80", "maxspeed:backward", "40"), false))
                .isEqualTo(40);
        assertThat(Tags.speed(Map.of("maxspeed", "signals"), true)).isNaN();
    }

    @Test
    void anUnfinishedAnswerOfOverpassIsRefused() {
        assertThatThrownBy(() -> layout(MAP.replace("</osm>", "<remark>runtime error: timed out</remark></osm>")))
                .hasMessageContaining("did not finish");
    }
}
