package org.pointsman.feeds.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.SheetOptions;
import org.pointsman.feeds.portals.StopDirections;
import org.pointsman.infrastructure.testing.Oakmere;
import org.pointsman.station.files.TimetableReader;
import org.pointsman.station.files.TimetableWriter;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;

class BoardImportTest {
    private static final Station STATION = Oakmere.build(Oakmere.layout(Oakmere.text("layout.json")));
    private static final String HEADER =
            "train,line,arrival,departure,platform,from,to,arrives_with,leaves_with,departure_platform,length\n";

    private final List<Diagnostic> warnings = new ArrayList<>();

    private Timetable read(String board, String portals) {
        StopDirections directions = portals.isEmpty()
                ? StopDirections.NONE
                : StopDirections.read(
                        "p.csv", ("stop,via\n" + portals).getBytes(StandardCharsets.UTF_8), warnings::add);
        Timetable timetable = BoardImport.read(
                "board.csv",
                board.getBytes(StandardCharsets.UTF_8),
                SheetOptions.DEFAULT,
                STATION,
                directions,
                warnings::add);
        return TimetableReader.read(
                new Source("written", TimetableWriter.write(timetable)), STATION, Warnings.ignored());
    }

    private List<Train> rows(String... rows) {
        return read(HEADER + String.join("\n", rows), "").trains();
    }

    private static List<String> summary(List<Train> trains) {
        return trains.stream()
                .map(train -> train.id() + " " + train.type() + " " + train.stock())
                .toList();
    }

    @Test
    void aStopEntersJustInTimeAndHeadersMayBeGerman() {
        Timetable timetable =
                read("Zug;Linie;Ankunft;Abfahrt;Gleis;Von;Nach\nS 1;1;8:00;8:01;Gleis 1;Millbeck;Harwold", "");
        Train train = timetable.trains().get(0);
        assertThat(List.of(
                        train.entry().id(),
                        train.exit().id(),
                        train.plannedPlatform().id(),
                        train.category()))
                .containsExactly("West-in", "East-out", "1", "suburban");
        assertThat(train.earliest())
                .isEqualTo(8 * 3600
                        - Stream.of("West-in-A", "A-P1")
                                .mapToInt(id -> Oakmere.itinerary(STATION, id)
                                        .timing("suburban")
                                        .runTime())
                                .sum());
        assertThat(List.of(timetable.platformChangePenalty(), timetable.lateArrivalWeight()))
                .containsExactly(300, 1);
        assertThat(warnings).isEmpty();
    }

    @Test
    void coupledRowsBecomeOneTrainASplitOrAJoin() {
        assertThat(summary(rows("A,,8:00,8:05,1,Millbeck,Harwold", "B,,8:00,8:05,1,Millbeck,Harwold,A,A")))
                .containsExactly("A STOP []");
        List<Train> split = rows("A,,8:00,8:05,3,Millbeck,Harwold", "B,,8:00,8:08,3,Millbeck,Fenn End,A");
        assertThat(summary(split)).containsExactly("A+B DESTINATION []", "A ORIGIN [A+B]", "B ORIGIN [A+B]");
        assertThat(split).extracting(Train::length).containsExactly(400.0, 200.0, 200.0);
        assertThat(summary(rows("A,,8:00,8:09,3,Harwold,Millbeck", "B,,8:04,8:09,3,Fenn End,Millbeck,,A")))
                .containsExactly("A DESTINATION []", "A+B ORIGIN [A, B]", "B DESTINATION []");
    }

    @Test
    void sectorLettersMakeATrainShortEnoughForASection() {
        List<Train> trains = rows(
                "ICE 1,,8:00,8:05,3 D-G,Millbeck,Harwold",
                "ICE 2,,9:00,9:05,3,Millbeck,Harwold",
                "ICE 3,,9:00,9:05,4,Fenn End,Fenn End");
        assertThat(trains)
                .extracting(train -> train.plannedPlatform().id() + " " + train.length())
                .containsExactly("3 200.0", "3 400.0", "4 150.0");
    }

    @Test
    void aTurnroundIsGuessedOnlyWithinALineAndAFreePlatform() {
        List<Train> turned = rows("RB 1,7,8:00,,4,Fenn End", "RB 2,7,,8:20,4,,Fenn End");
        assertThat(turned.get(1).stock()).containsExactly("RB 1");
        assertThat(turned.get(1).guessed()).isTrue();
        assertThat(rows("RB 1,7,8:00,,4,Fenn End", "RB 2,8,,8:20,4,,Fenn End")
                        .get(1)
                        .fromYard())
                .isTrue();
        assertThat(rows("RB 1,7,8:00,,1,Millbeck", "RB 2,7,,8:20,1,,Millbeck", "IC 3,,8:10,8:12,1,Millbeck,Harwold")
                        .get(1)
                        .fromYard())
                .isTrue();
    }

    @Test
    void noTurnroundIsGuessedWithATrainThatCannotReachThePlatform() {
        assertThat(rows("RB 1,7,8:00,,4,Millbeck", "RB 2,7,,8:20,4,,Fenn End")
                        .get(1)
                        .fromYard())
                .isTrue();
        assertThat(warnings).singleElement().asString().contains("no route leads from Millbeck to platform 4");
    }

    @Test
    void aTrainThatLeavesFromAnotherPlatformGoesByTheYard() {
        List<Train> trains = rows("A,,8:00,8:20,1,Millbeck,Millbeck,,,2");
        assertThat(summary(trains)).containsExactly("A DESTINATION []", "A#2 ORIGIN []");
        assertThat(trains.get(1).plannedPlatform().id()).isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource({"Millbeck,West-out", "West,West-out", "Branch-in,Branch-out", "W,West-out", "east,East-out"})
    void aViaIsAStopAPortalOrACompassPoint(String via, String exit) {
        assertThat(read(HEADER + "A,,,8:00,3,,Far Away", "Far Away," + via)
                        .trains()
                        .get(0)
                        .exit()
                        .id())
                .isEqualTo(exit);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anUnknownStopIsGuessedWithAWarning() {
        assertThat(rows("A,,8:00,8:01,1,Millbeck,Far Away").get(0).exit().id()).isEqualTo("East-out");
        assertThat(warnings).singleElement().asString().contains("Far Away,E", "--portals");
    }

    @Test
    void faultsAreNamedTogetherWithTheirRows() {
        assertThatThrownBy(() -> rows(
                        "A,,8:00,7:50,1,Millbeck,Harwold",
                        "B,,,,1,Millbeck,Harwold",
                        "C,,8:00,8:01,1,Millbeck,Harwold,,,,long"))
                .hasMessageContainingAll(
                        "row 2", "leaves before it arrives", "row 3", "neither", "row 4", "not a length");
    }

    @Test
    void aBoardIsToldFromATimetable() {
        assertThat(BoardImport.recognises("b.csv", Oakmere.text("board.csv").getBytes(StandardCharsets.UTF_8)))
                .isTrue();
        assertThat(BoardImport.recognises(
                        "t.csv", "train,type,from,to,arrival\nA,stop,W,E,8:00".getBytes(StandardCharsets.UTF_8)))
                .isFalse();
    }
}
