package org.pointsman.infrastructure.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.testing.SharedData;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.infrastructure.layout.Switch;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.testing.Oakmere;

class RailmlImportTest {
    private static final String VERSION_2 = Oakmere.text("infrastructure.railml");

    /** A line that forks at a switch into a platform track and a siding. */
    private static final String VERSION_3 =
            """
            <railML version='3.1'><infrastructure><topology>
            <netElement id='line' length='1000'/><netElement id='main' length='500'/><netElement id='siding' length='200'/>
            <netRelation id='curve' positionOnA='1' positionOnB='0' navigability='Both'><elementA ref='line'/><elementB ref='siding'/></netRelation>
            <netRelation id='straight' positionOnA='1' positionOnB='1' navigability='Both'><elementA ref='line'/><elementB ref='main'/></netRelation>
            <netRelation id='none' positionOnA='1' positionOnB='0' navigability='None'><elementA ref='main'/><elementB ref='siding'/></netRelation>
            </topology><functionalInfrastructure>
            <switchIS id='w'><name name='W1'/><spotLocation netElementRef='line' intrinsicCoord='1'/><leftBranch netRelationRef='curve' branchingSpeed='50' radius='300'/></switchIS>
            <border id='in' isOpenEnd='true'><spotLocation netElementRef='line' intrinsicCoord='0'/></border>
            <bufferStop id='b1'><spotLocation netElementRef='main' intrinsicCoord='0'/></bufferStop>
            <bufferStop id='b2'><spotLocation netElementRef='siding' intrinsicCoord='1'/></bufferStop>
            <signalIS id='a'><name name='X'/><spotLocation netElementRef='line' pos='800' applicationDirection='normal'/></signalIS>
            <signalIS id='b'><name name='X'/><spotLocation netElementRef='main' intrinsicCoord='0.02' applicationDirection='reverse'/></signalIS>
            <signalIS id='c'><spotLocation netElementRef='siding' intrinsicCoord='0.9' applicationDirection='normal'/></signalIS>
            <signalIS id='d'><spotLocation netElementRef='line' pos='100'/><isTrainMovementSignal type='distant'/></signalIS>
            <platform id='p'><name name='1'/><linearLocation><associatedNetElement netElementRef='main' intrinsicCoordBegin='0.02' intrinsicCoordEnd='0.62'/></linearLocation></platform>
            <speedSection id='v' maxSpeed='90'><linearLocation applicationDirection='both'><associatedNetElement netElementRef='line'/></linearLocation></speedSection>
            </functionalInfrastructure></infrastructure><interlocking><signalIL id='il'><refersTo ref='a'/></signalIL>
            <route><routeEntry><refersTo ref='il'/></routeEntry><routeExit><refersTo ref='b'/></routeExit></route>
            <route><routeEntry><refersTo ref='il'/></routeEntry><routeExit><refersTo ref='c'/></routeExit></route>
            </interlocking></railML>
            """;

    private final List<Diagnostic> warnings = new ArrayList<>();

    private RailmlImport read(String xml, String... platforms) {
        return RailmlImport.read(
                "f.railml",
                xml.getBytes(StandardCharsets.UTF_8),
                new RailmlOptions(null, List.of(platforms), 60),
                null,
                warnings::add);
    }

    @Test
    void theExampleHasTheTrackOfItsHandWrittenLayout() {
        Layout layout = read("\n  " + VERSION_2).layout();
        Layout written = Oakmere.layout(Oakmere.text("layout.json"));
        assertThat(warnings).isEmpty();
        assertThat(layout.name()).isEqualTo("Oakmere");
        assertThat(layout.tracks())
                .extracting(Track::length)
                .containsExactlyInAnyOrderElementsOf(
                        written.tracks().stream().map(Track::length).toList());
        for (String id : List.of("A-P1", "A-P3", "F-P2")) {
            assertThat(Oakmere.itinerary(Oakmere.build(layout), id).timing())
                    .isEqualTo(Oakmere.itinerary(Oakmere.build(written), id).timing());
        }
    }

    @Test
    void version3IsReadWithItsTurnsSpeedsAndRoutes() {
        RailmlImport imported = read(VERSION_3);
        Layout layout = imported.layout();
        assertThat(layout.switches())
                .singleElement()
                .extracting(Switch::turns)
                .isEqualTo(List.of(new Switch.Turn("line", "main"), new Switch.Turn("line", "siding", 50)));
        assertThat(layout.signals())
                .filteredOn(signal -> signal.guessed().isEmpty())
                .extracting(Signal::id)
                .containsExactly("a", "b", "c");
        assertThat(layout.platforms())
                .containsExactly(new PlatformEdge("1", List.of("main"), 10, 310, null, List.of()));
        assertThat(layout.tracks().get(0).stretches()).containsExactly(new Track.Stretch(0, 90, 90, 0));
        assertThat(warnings).singleElement().asString().contains("no speed for 2 tracks");
        List<RouteComparison.Verdict> verdicts = RouteComparison.of("f", imported);
        assertThat(verdicts).allMatch(RouteComparison.Verdict::found);
        assertThat(verdicts.get(0).reason()).isEmpty();
        assertThat(verdicts.get(1).reason()).contains("no train passes c");
    }

    @Test
    void missingPlatformsAreGuessedOrTakenFromTheOptions() {
        String bare = VERSION_2.replaceAll("<platformEdges>.*", "");
        assertThat(read(bare).layout().guesses()).containsEntry("platform track", 3);
        assertThat(warnings).singleElement().asString().contains("--platform");
        assertThat(read(bare, "7=up:900-1200").layout().platforms())
                .containsExactly(new PlatformEdge("7", List.of("up.3"), 260, 560, null, List.of()));
        assertThatThrownBy(() -> read(bare, "7=upp")).hasMessageContaining("no track \"upp\"");
    }

    @Test
    void oneStationOfSeveralCanBeTaken() {
        String xml = VERSION_3.replace(
                "</functionalInfrastructure>",
                """
                <operationalPoint id='o1'><name name='Town'/><areaLocation><associatedNetElement netElementRef='main'/></areaLocation></operationalPoint>
                <operationalPoint id='o2'><name name='Yard'/><areaLocation><associatedNetElement netElementRef='siding'/></areaLocation></operationalPoint>
                </functionalInfrastructure>""");
        read(xml);
        assertThat(warnings.get(0).toString()).contains("Town; Yard", "--station");
        Layout town = RailmlImport.read(
                        "f",
                        xml.getBytes(StandardCharsets.UTF_8),
                        new RailmlOptions("town", List.of(), 60),
                        null,
                        Warnings.ignored())
                .layout();
        assertThat(town.name()).isEqualTo("Town");
        assertThat(town.tracks()).extracting(Track::id).containsExactly("main");
        assertThat(Oakmere.build(town).portals()).hasSize(2);
    }

    @Test
    void anExternalEntityIsNeverRead(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "<ocp name='leaked'/>");
        String xml = VERSION_2
                .replaceFirst("<railml", "<!DOCTYPE railml [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><railml")
                .replaceFirst("<ocp [^>]*>", "&x;");
        assertThatThrownBy(() -> read(xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("not well-formed")
                .hasMessageNotContaining("leaked");
    }

    @Test
    void aFaultIsNamedWithItsLine() {
        assertThatThrownBy(() -> read("\n\n" + VERSION_2.replace("pos=\"2200\"", "pos=\"2,2\"")))
                .hasMessageStartingWith("f.railml:11")
                .hasMessageContaining("\"2,2\"");
    }

    @ParameterizedTest
    @CsvSource({"arna,0", "asker,0", "eidsvoll,0", "weert,0", "gicsafe_Example_1,14", "gicsafe_Example_3,33"})
    void realFilesAreBuiltAndTheirRoutesFound(String name, int routes) throws IOException {
        RailmlImport imported =
                read(Files.readString(SharedData.path("data/railml/" + name + ".railml"), StandardCharsets.ISO_8859_1)
                        .replaceFirst("^[^<]*", ""));
        assertThat(RouteComparison.of(name, imported)).hasSize(routes).allMatch(RouteComparison.Verdict::found);
    }
}
