package org.pointsman.infrastructure.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.osm.OsmImport;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.station.testing.Halt;

class CorrectionsTest {
    private static final String MAP = Oakmere.text("map.osm");

    private final Layout imported = Oakmere.fromMap(MAP, null, Halt.NO_WARNINGS);
    private final Track loop = trackOf(imported, "3");

    private static Track trackOf(Layout layout, String platform) {
        String id = platform(layout, platform).tracks().get(0);
        return layout.tracks().stream()
                .filter(track -> track.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static PlatformEdge platform(Layout layout, String id) {
        return layout.platforms().stream()
                .filter(platform -> platform.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** One of each kind: a changed field, an added element, a removed one, and a setting. */
    private Layout corrected() {
        return Oakmere.layout(LayoutWriter.write(imported)
                .replaceFirst("(\"id\": \"" + loop.id() + "\".*?\"speed\": )60", "$145")
                .replaceFirst("(\"id\": \"3\".*?\"from\": )\\d+", "$1200")
                .replaceFirst(".*\"id\": \"G\".*\n", "")
                .replace(
                        "\"signals\": [",
                        "'signals': [{'id': 'mine', 'track': '" + loop.id() + "', 'at': 100, 'direction': 'forward'},")
                .replace("\"routeSetting\": 9", "\"routeSetting\": 15"));
    }

    private static void assertCorrected(Layout layout) {
        assertThat(trackOf(layout, "3").stretches().get(0).speed()).isEqualTo(45);
        assertThat(layout.signals()).extracting(Signal::id).contains("mine").doesNotContain("G");
        assertThat(layout.interlocking().routeSetting()).isEqualTo(15);
    }

    @Test
    void anUntouchedLayoutHasNoCorrectionAndFollowsTheNewMap() {
        assertThat(Corrections.count(imported)).isZero();
        String newer = MAP.replace("v=\"60\"", "v=\"50\"");
        assertThat(Oakmere.fromMap(newer, imported, Halt.NO_WARNINGS))
                .isEqualTo(Oakmere.fromMap(newer, null, Halt.NO_WARNINGS));
    }

    @Test
    void correctionsSurviveImportAfterImportWhileTheRestIsUpdated() {
        assertThat(Corrections.count(corrected())).isEqualTo(5);
        String newer = MAP.replace("v=\"100\"", "v=\"120\"");
        Layout twice = Oakmere.fromMap(newer, Oakmere.fromMap(newer, corrected(), Halt.NO_WARNINGS), Halt.NO_WARNINGS);
        assertCorrected(twice);
        assertThat(platform(twice, "3").from()).isEqualTo(200);
        assertThat(trackOf(twice, "1").stretches().get(0).speed()).isEqualTo(120);
        assertThat(Corrections.count(twice)).isEqualTo(5);
    }

    @Test
    void correctionsKeepTheirPlaceWhenTheTrackIsRenamedAndTurnedRound() {
        int west = (int) loop.points().get(0).mapNode();
        String newer = MAP.replace("<node id=\"" + west + "\"", "<node id=\"9000\"")
                .replace("ref=\"" + west + "\"", "ref=\"9000\"");
        Layout moved = Oakmere.fromMap(newer, corrected(), Halt.NO_WARNINGS);
        assertCorrected(moved);
        Track turned = trackOf(moved, "3");
        assertThat(turned.from()).isEqualTo(loop.to());
        Signal mine = moved.signals().stream()
                .filter(signal -> signal.id().equals("mine"))
                .findFirst()
                .orElseThrow();
        assertThat(mine.forward()).isFalse();
        assertThat(mine.at()).isCloseTo(turned.length() - 100, within(0.5));
        assertThat(platform(moved, "3").to()).isCloseTo(turned.length() - 200, within(0.5));
    }

    @Test
    void aPortalsCorrectionFollowsItsLineWhenItsNumberChanges() {

        Layout edited = Oakmere.layout(LayoutWriter.write(imported)
                .replaceFirst("(\"id\": \"W2\", \"usual\".*?\"Millbeck\")", "$1, 'Far Away'"));
        Layout moved = Oakmere.fromMap(MAP.replaceFirst("(?m)^.*<way id=\"6\">.*\n", ""), edited, Warnings.ignored());
        assertThat(moved.portals())
                .filteredOn(portal -> portal.stops().contains("Far Away"))
                .singleElement()
                .satisfies(portal -> {
                    assertThat(portal.id()).isEqualTo("W1");
                    assertThat(portal.usual()).isEqualTo(LineEnd.Usual.IN);
                });
    }

    @Test
    void correctionsAreNotCarriedToAnotherStation() {
        OsmImport map = OsmImport.read("map.osm", MAP.getBytes(StandardCharsets.UTF_8));
        assertThatThrownBy(() -> map.layout("Harwold", null, corrected(), Warnings.ignored()))
                .hasMessageContaining("another station, Oakmere");
    }

    @Test
    void aCorrectionOnTrackThatIsGoneIsNamed() {
        Track bay = trackOf(imported, "4");
        Layout edited = Oakmere.layout(LayoutWriter.write(imported)
                .replace(
                        "\"signals\": [",
                        "'signals': [{'id': 'mine', 'track': '" + bay.id() + "', 'at': 150, 'direction': 'forward'},"));
        List<Diagnostic> warnings = new ArrayList<>();
        Oakmere.fromMap(MAP.replaceFirst(".*<tag k=\"maxspeed\" v=\"30\"/>.*\n", ""), edited, warnings::add);
        assertThat(warnings).anyMatch(warning -> warning.cause().contains("\"mine\" in \"signals\" has no place"));
    }
}
