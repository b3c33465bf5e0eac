package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CancellingVerdictsTest {
    private static final String STAYS = "'type': 'destination', 'entry': 'East-in', 'stays': true, 'platforms': ['1']";

    @TempDir
    Path folder;

    private Path timetable(int cancelPenalty, Stream<String> trains) throws IOException {
        String text = "{'format': 'pointsman-timetable/1', 'cancelPenalty': " + cancelPenalty + ", 'trains': [{"
                + trains.collect(Collectors.joining("}, {")) + "}]}";
        return Files.writeString(folder.resolve("timetable.json"), text.replace('\'', '"'));
    }

    @Test
    void whereOnlyACancellationAllowsAPlanNoCommandSaysThatThereIsNone() throws IOException {
        Path two = timetable(
                900, Stream.of("'id': 'A', 'entryTime': 0, " + STAYS, "'id': 'B', 'entryTime': 60, " + STAYS));
        for (String strategy : List.of("exact", "goals", "gradient")) {
            JsonNode plan = Call.of("optimise", Call.STATION, two, "--strategy", strategy, "--json")
                    .expect(0)
                    .json();
            assertThat(plan.get("cancelled")).hasSize(1);
        }
        Call.of("criticality", Call.STATION, two).expect(0);
        assertThat(Call.of("optimise", Call.STATION, two, "--objective", "makespan")
                        .expect(3)
                        .err())
                .contains("the makespan never cancels");
    }

    @Test
    void theMakespanOfALongTimetableCancelsNothing() throws IOException {
        Path cheap = timetable(
                1,
                IntStream.range(0, 90)
                        .mapToObj(train -> "'id': 'T" + train
                                + "', 'type': 'transit', 'entry': 'West-in', 'exit': 'East-out', 'entryTime': "
                                + 300 * train));
        JsonNode plan = Call.of("optimise", Call.STATION, cheap, "--objective", "makespan", "--json")
                .expect(0)
                .json();
        assertThat(plan.get("trains")).hasSize(90);
    }
}
