package org.pointsman.station.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.text.Table;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Timetable;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainType;
import org.pointsman.station.testing.Halt;

class OwnColumnsTest {
    private final List<Diagnostic> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Train,From,To,Arr.,Dep.",
                "Zug-Nr.,von,nach,Ankunft,Abfahrt",
                "N° train,Provenance,Destination,Arrivée,Départ",
                "Treno,Da,Per,Arrivo,Partenza"
            })
    void theTypeFollowsFromThePlacesAndTimes(String header) {
        Timetable timetable = read(header + "\n1,W,E,8:00,8:02\n2,W,Here,9:00,\n3,Here,W,,10:00\nTotal,3\n");

        assertThat(timetable.trains())
                .extracting(Train::type)
                .containsExactly(TrainType.STOP, TrainType.DESTINATION, TrainType.ORIGIN);
        assertThat(timetable.trains().get(0).entry().id()).isEqualTo("W+");
        assertThat(timetable.trains().get(0).exit().id()).isEqualTo("E-");
        assertThat(warnings)
                .extracting(Diagnostic::cause)
                .anyMatch(cause -> cause.contains("totals"))
                .anyMatch(cause -> cause.contains("from the yard"));
    }

    @Test
    void aTimetableSurvivesItsTable() {
        Timetable timetable = read(
                """
                id,type,entry,exit,entryTime,arrival,departure,formedBy,waitsFor,connectionTime,connectionPenalty,serviceDate,timeZone,name
                a|1,destination,W+,,7:59,8:00,,,,,,2025-03-03,Europe/Berlin,007
                A;'-1,destination,W+,,8:04,8:05,,,,,,,,
                c,origin,,W-,,,8:08,a|1|A;'-1,,,,,,
                d,stop,W+,E-,8:09,8:10,8:11,,a|1|A;'-1,6.0E+01|2 min,300,,,
                """);
        Table table = TimetableTable.of(timetable);

        assertThat(timetable.trains().get(2).stock()).containsExactly("a|1", "A;-1");
        assertThat(timetable.connections()).extracting(Connection::minTime).containsExactly(60, 120);
        assertThat(read(table.csv())).isEqualTo(timetable);
        assertThat(TimetableFiles.read("t", Table.ofCsv(table.csv()).xlsx(), Halt.station(), warnings::add))
                .isEqualTo(timetable);
        assertThat(warnings).isEmpty();
    }

    private Timetable read(String text) {
        return TimetableFiles.read("t", text.getBytes(StandardCharsets.UTF_8), Halt.station(), warnings::add);
    }
}
