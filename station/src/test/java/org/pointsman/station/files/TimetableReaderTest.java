package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.station.model.Scenario;
import org.pointsman.station.model.Station;
import org.pointsman.station.model.Train;
import org.pointsman.station.testing.Halt;

class TimetableReaderTest {
    private static final String STOP = "'type': 'stop', 'entry': 'W+', 'exit': 'E-', ";
    private static final String STOCK = "'id': 'D', 'type': 'destination', 'entry': 'W+', 'entryTime': 0";
    private static final String ORIGIN = "'type': 'origin', 'exit': 'E-', 'departure': 9, ";

    @Test
    void readsClockTimesAndFillsInDefaults() {
        Scenario scenario =
                Halt.scenario(STOP + "'id': 7, 'entryTime': '25:01', 'departure': '25:03:09', 'weight': null");
        Train train = scenario.trains().get(0);
        assertThat(train.id()).isEqualTo("7");
        assertThat(train.earliest()).isEqualTo(90_060);
        assertThat(train.departure()).isEqualTo(90_189);
        assertThat(train.weight()).isEqualTo(1);
        assertThat(train.platforms()).isEqualTo(scenario.station().platforms());
        assertThat(scenario.timetable().platformChangePenalty()).isEqualTo(60);
    }

    @Test
    void takesWhatSpreadsheetsExportWhereItCanMeanOnlyOneThing() {
        assertThat(Halt.scenario(
                        STOCK.replace("'destination'", "' Destination'") + ", 'minDwell': '90 ', 'stays': 'TRUE'"))
                .isEqualTo(Halt.scenario(STOCK + ", 'minDwell': 90, 'stays': true"));
        assertRefused("is not a duration", STOCK + ", 'minDwell': '1.000'");
    }

    @Test
    void anArrivalAloneGivesTheEntryTime() {
        Scenario scenario = Halt.scenario(
                STOP + "'id': 'any', 'arrival': 100",
                STOP + "'id': 'planned', 'arrival': 100, 'plannedPlatform': '2'",
                STOP + "'id': 'slow', 'arrival': 100, 'category': 'freight'",
                STOP + "'id': 'both', 'arrival': 100, 'entryTime': 3");
        assertThat(scenario.trains()).map(Train::earliest).containsExactly(70, 65, 50, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            'minDwell': 5                                              | train "A" has no "entryTime"
            'entryTime': '8:61'                                        | "8:61" is not a time
            'entryTime': '0815'                                        | "0815" is not a time
            'entryTime': '99999:00'                                    | is too late
            'entryTime': 1.5                                           | expected a whole number
            'entrytime': 1                                             | Did you mean "entryTime"?
            'arrival': 10                                              | would enter before 0:00
            'entryTime': 1, 'stays': true                              | change the type to destination
            'entryTime': 1, 'weight': 10001                            | from 1 to 10000
            'entryTime': 1, 'platforms': ['3']                         | Use one of: 1, 2.
            'entryTime': 1, 'platforms': []                            | lists no platform
            'entryTime': 1, 'platforms': ['1'], 'plannedPlatform': '2' | where it may not stop
            """)
    void refusesABadTrain(String fields, String message) {
        assertRefused(message, STOP + "'id': 'A', " + fields);
    }

    @Test
    void refusesAPortalOfTheWrongKind() {
        assertRefused(
                "has the entry portal \"W+\" as its exit", STOP.replace("E-", "W+") + "'id': 'A', 'entryTime': 0");
    }

    @Test
    void refusesOriginsThatCannotStandWhereTheySay() {
        String first = ORIGIN + "'id': 'A', 'platforms': ['1']";
        assertRefused("\"A\" and \"B\" both stand on platform \"1\"", first, first.replace("'A'", "'B'"));
        assertRefused("needs exactly one platform", ORIGIN + "'id': 'A'");
        assertRefused("does not come from the yard", first + ", 'minDwell': 5");
        Station shared = StationReader.read(Halt.json(Halt.STATION.replace("'p2']", "'q1']")), Halt.NO_WARNINGS);
        Source both = Halt.timetable(first, ORIGIN + "'id': 'B', 'platforms': ['2']");
        assertThatThrownBy(() -> TimetableReader.read(both, shared, Halt.NO_WARNINGS))
                .hasMessageContaining("segment \"q1\", which platforms \"1\" and \"2\" share");
    }

    @Test
    void refusesImpossibleTurnrounds() {
        String formed = ORIGIN + "'id': 'A', 'formedBy': 'D'";
        assertRefused("unknown train \"D\"", formed);
        assertRefused("is of type stop", formed, STOP + "'id': 'D', 'entryTime': 0");
        assertRefused("stays for good", formed, STOCK + ", 'stays': true");
        assertRefused(
                "portions have no platform in common",
                STOCK,
                formed + ", 'platforms': ['1']",
                formed.replace("'A'", "'B'") + ", 'platforms': ['2']");
        assertRefused("both comes from the yard and is formed", STOCK, formed + ", 'fromYard': true");
        assertRefused("none of its platforms", STOCK + ", 'platforms': ['1']", formed + ", 'platforms': ['2']");
    }

    @Test
    void reportsTheFaultsOfAllTrainsUpToACap() {
        assertThatThrownBy(() -> Halt.scenario(STOCK, STOCK, STOP + "'id': 'A'"))
                .hasMessageContainingAll("f.json:2:", "duplicate train id", "f.json:3:");
        assertThatThrownBy(() -> Halt.scenario(Collections.nCopies(500, STOCK).toArray(String[]::new)))
                .hasMessageContaining("there are more faults")
                .isInstanceOfSatisfying(
                        InputException.class, e -> assertThat(e.diagnostics()).hasSize(21));
    }

    @Test
    void warnsOnceOfAnUnknownFieldOrCategory() {
        String train = STOCK + ", 'operator': 'x', 'category': 'frieght'";
        List<Diagnostic> warnings = new ArrayList<>();
        TimetableReader.read(Halt.timetable(train, train.replace("'D'", "'E'")), Halt.station(), warnings::add);
        assertThat(warnings).hasSize(2).last().extracting(Diagnostic::remedy).isEqualTo("Did you mean \"freight\"?");
    }

    private static void assertRefused(String message, String... trains) {
        assertThatThrownBy(() -> Halt.scenario(trains))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
