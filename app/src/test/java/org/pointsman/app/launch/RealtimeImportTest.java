package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealtimeImportTest {
    /** 8:00 on the day of the Midton feed, in which t1 calls from 8:10 to 8:11 and t2 ten minutes later. */
    private static final long EIGHT = 1_749_535_200L;

    private static final String T1 = "t1 1 08:10:00 08:11:00";
    private static final String T2 = "t2 2 08:20:00 08:21:00";

    @TempDir
    Path folder;

    /** These timetables are as release 0.1.0 imported them, without a date. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            rt-after-midnight/delay.json | now | 24:10:00
            rt-after-midnight/time.json | reports | [{train:n1,delay:300}]
            rt-after-midnight-2/delay.json | now | 24:15:00
            rt-after-midnight-2/time.json | reports | [{train:T2,delay:600}]
            rt-after-midnight-2/mixed.json | reports | [{train:T2,delay:600}]
            rt-after-midnight-2/mixed.json | cancel | []
            rt-deleted/deleted.json | cancel | [t1]
            rt-deleted/deleted.pb | cancel | [t1]
            rt-deleted-2/deleted.pb | cancel | [T1]
            rt-deleted-2/canceled.pb | cancel | [T1]
            rt-platform-change/assigned.json | reports | [{train:t1,platform:2}]
            rt-platform-change/with-sequence.json | reports | [{train:t1,platform:2}]
            rt-platform-change/other-stop.json | reports | [{train:t1,delay:115,platform:2}]
            rt-platform-change-2/assigned.json | reports | [{train:T1,delay:905,platform:2}]
            rt-platform-change-2/sibling.json | reports | [{train:T1,delay:905,platform:2}]
            rt-replacement-2/u.json | cancel | [T1]
            rt-short-turn/ends-before.json | cancel | [t1]
            """)
    void aSnapshotMeansWhatTheReferenceSays(String file, String field, String expected) throws IOException {
        FeedCase day = FeedCase.of(file.split("/", -1)[0], folder);
        String snapshot = file.split("/", -1)[1];

        assertThat(day.list(snapshot, field)).isEqualTo(expected);
        day.importDay("");
        assertThat(day.list(snapshot, field)).as("imported again, with a date").isEqualTo(expected);
    }

    @Test
    void aShortTurnEndsHereAndAReplacementStartsHere() throws IOException {
        assertThat(FeedCase.of("rt-short-turn", folder.resolve("a")).planned().repair("ends-here.json"))
                .contains("t1 1 08:10:00 -");
        assertThat(FeedCase.of("rt-replacement", folder.resolve("b")).planned().repair("updates.json"))
                .contains("t1 1 - 08:14:00");
    }

    @Test
    void aForecastCanImprove() throws IOException {
        FeedCase day = FeedCase.of("rt-hold-never-shrinks", folder).planned();

        assertThat(day.repair("1.json")).contains("T1 1 08:30:00 09:21:00");
        assertThat(day.repair("2.json")).contains("T1 1 08:30:00 08:36:00");
    }

    @Test
    void aDepartureOutlivesItsCancelledStock() throws IOException {
        assertThat(FeedCase.of("gtfs-guessed-turnround", folder).planned().repair("cancel.json"))
                .singleElement()
                .asString()
                .endsWith("08:20:00");
        FeedCase day = midton().withTrips("a,r,k W=8:05 M1=8:10", "b,r,k M1=8:30 W=8:40")
                .planned();
        assertThat(day.repair(snapshot(day, 0, "{trip:{trip_id:'a',schedule_relationship:'CANCELED'}}")))
                .containsExactly("b 1 - 08:30:00");
    }

    @Test
    void anythingAnnouncedCanBeWithdrawnButWhatPeopleEnteredStays() throws IOException {
        FeedCase day = midton().planned();
        String extra =
                "{trip:{trip_id:'t1',schedule_relationship:'DUPLICATED'},trip_properties:{trip_id:'x',start_date:'20250610',start_time:'09:05:00'}}";

        assertThat(day.repair(snapshot(
                        day,
                        0,
                        "{trip:{trip_id:'t1',schedule_relationship:'CANCELED'}}",
                        "{trip:{trip_id:'t2'},stop_time_update:[{stop_id:'M1',arrival:{delay:600},departure:{delay:900}}]}",
                        extra)))
                .containsExactly("t2 1 08:30:00 08:36:00", "x 1 09:10:00 09:11:00");
        assertThat(day.repair(snapshot(day, 60))).containsExactly(T1, T2);
        day.write("own.json", "{\"cancel\": [\"t2\"]}")
                .run("repair @station.json @day.csv @plan.json --disruption @own.json -o @own-plan.json")
                .expect(0);
        Files.copy(folder.resolve("own-plan.json"), folder.resolve("plan.json"), StandardCopyOption.REPLACE_EXISTING);
        day.repair(snapshot(day, 120, "{trip:{trip_id:'t2',schedule_relationship:'CANCELED'}}"));
        assertThat(day.repair(snapshot(day, 180))).containsExactly(T1);
    }

    @Test
    void aTrainCanBeCancelledOrPutOffAfterThePlanHasLetItIn() throws IOException {
        FeedCase day = midton().planned();
        String extra =
                "{trip:{trip_id:'n',schedule_relationship:'NEW'},stop_time_update:[{stop_id:'W',departure:{time:1749535200}},{stop_id:'M2',arrival:{time:%d}}]}";
        day.repair(snapshot(day, 0, extra.formatted(EIGHT + 600)));

        assertThat(day.repair(snapshot(
                        day,
                        620,
                        "{trip:{trip_id:'t1',schedule_relationship:'CANCELED'}}",
                        extra.formatted(EIGHT + 900))))
                .containsExactly(T2, "n 2 08:15:00 -");
    }

    @Test
    void aDepartureBeforeItsStockHasArrivedShowsThatTheStockWasSwapped() throws IOException {
        FeedCase day = midton().withTrips("a,r,k W=8:05 M1=8:10", "b,r,k M1=8:30 W=8:40")
                .planned();

        assertThat(day.repair(snapshot(
                        day,
                        1900,
                        "{trip:{trip_id:'a'},delay:1800}",
                        "{trip:{trip_id:'b'},stop_time_update:[{stop_sequence:1,departure:{delay:60}}]}")))
                .containsExactly("a 1 08:40:00 -", "b 1 - 08:31:00");
    }

    @Test
    void aTrainThatHasNotTurnedUpHoldsNoPlatform() throws IOException {
        FeedCase day = midton().withTrips("t1,r, W=8:05 M1=8:10-8:11 E=8:16", "t2,r, W=8:15 M1=8:20-8:21 E=8:26")
                .planned();

        assertThat(day.repair(snapshot(
                        day, 630, "{trip:{trip_id:'t1'},stop_time_update:[{stop_sequence:1,departure:{delay:1200}}]}")))
                .containsExactly("t1 1 08:30:00 08:30:30", "t2 1 08:20:00 08:21:00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            {trip:{route_id:'r',direction_id:0,start_time:'08:15:00',start_date:'20250610'},delay:60} | reports | [{train:t2,delay:60}]
            {trip:{modified_trip:{affected_trip_id:'t2'}},stop_time_update:[{stop_sequence:3,stop_id:'M2',arrival:{delay:60}}]} | reports | [{train:t2,delay:60}]
            {trip:{trip_id:'t1'},stop_time_update:[{stop_sequence:2,schedule_relationship:'NO_DATA',stop_time_properties:{assigned_stop_id:'M2'}}],delay:60} | reports | [{train:t1,platform:2}]
            {trip:{trip_id:'t1'},stop_time_update:[{stop_sequence:2,arrival:{delay:-700},departure:{delay:-680}}]} | reports | [{train:t1,arrived:07:58:20,departed:07:59:40}]
            {trip:{trip_id:'t1'},stop_time_update:[{stop_sequence:1,schedule_relationship:1}]} | trains | [{id:t1,type:origin,entry:null,entryTime:null,arrival:null,fromYard:true}]
            {trip:{trip_id:'n',schedule_relationship:'NEW'},stop_time_update:[{stop_id:'W',departure:{time:1749538500}},{stop_id:'M2',arrival:{time:1749538800}}]} | trains | [{id:n,type:destination,entry:West-in,entryTime:08:59:00,arrival:09:00:00,minDwell:30,plannedPlatform:2}]
            """)
    void coversEveryWayToNameAndChangeATrip(String update, String field, String expected) throws IOException {
        FeedCase day = midton().withTrips("t1,r, W=8:05 M1=8:10-8:11 E=8:16", "t2,r, W=8:15 M2=8:20-8:21 E=8:26");
        day.importDay("");

        assertThat(day.list(snapshot(day, 0, update), field)).isEqualTo(expected);
    }

    @Test
    void everyUpdateThatIsNotUsedIsCountedWithItsReason() throws IOException {
        FeedCase day = midton().planned();
        String file = snapshot(
                day,
                0,
                "{trip:{trip_id:'far'}}",
                "{trip:{trip_id:'t1',start_date:'20250611'},delay:60}",
                "{trip:{trip_id:'odd'},stop_time_update:[{stop_id:'M1'}]}",
                "{trip:{trip_id:'t1',schedule_relationship:9}}",
                "{trip:{trip_id:'t2'},delay:60}",
                "{trip:{trip_id:'t2'},delay:90}",
                "{trip:{trip_id:'t1'},delay:50000}");

        assertThat(day.importUpdates(file, "").err())
                .contains(
                        "1 of 7 updates used",
                        "1 for a trip that does not call here",
                        "1 for another service day",
                        "not in the day's feed, such as odd",
                        "1 with a schedule_relationship",
                        "1 for a trip that has an update already",
                        "1 over 12 hours off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"updates.pb", "updates.json"})
    void anExportedPlanReadsBackToTheSameTimes(String file) throws IOException {
        FeedCase day = midton().withTrips(
                        "a,r, W=8:05 M1=8:10-8:11 E=8:16",
                        "b,r, W=8:06 M2=8:11-8:12 E=8:17",
                        "c,r,k E=8:05 M1=8:14",
                        "d,r,k M1=8:22 E=8:30",
                        "gone,r, W=9:00 M1=9:05 E=9:10")
                .planned();
        day.write(
                "bad.json",
                "{\"now\": \"8:00\", \"blocked\": [{\"platform\": \"1\", \"until\": \"8:20\"}], \"cancel\": [\"gone\"], \"trains\": [{\"id\": \"a\", \"minDwell\": 200}]}");
        day.run("plan @station.json @day.csv --disruption @bad.json -o @bad-plan.json")
                .expect(0);
        day.run("export gtfs-rt @station.json @day.csv @bad-plan.json --feed @feed --stop M -o @" + file)
                .expect(0);
        assertThat(day.run("export gtfs-rt @station.json @bad-plan.json --timetable @day.csv --feed @feed --stop M")
                        .expect(0)
                        .out())
                .isEqualTo(
                        day.run("export gtfs-rt @day.csv @bad-plan.json --station @station.json --feed @feed --stop M")
                                .expect(0)
                                .out());
        List<String> readBack = day.repair(file);

        Files.copy(folder.resolve("bad-plan.json"), folder.resolve("plan.json"), StandardCopyOption.REPLACE_EXISTING);
        assertThat(readBack).isEqualTo(day.plan()).hasSize(4);
        assertThat(day.repair(file)).isEqualTo(readBack);
    }

    @Test
    void theTimetableCanStandInForTheFeed() throws IOException {
        FeedCase day = midton().planned();
        String file = snapshot(
                day,
                0,
                "{trip:{trip_id:'t1'},stop_time_update:[{stop_sequence:2,stop_id:'M1',arrival:{time:1749536100}}]}");

        assertThat(day.run("import gtfs-rt @" + file + " --stop M1,M2 --station @station.json --timetable @day.csv")
                        .expect(0)
                        .json()
                        .at("/reports/0/delay")
                        .asInt())
                .isEqualTo(300);
    }

    private FeedCase midton() throws IOException {
        return FeedCase.of("rt-deleted", folder);
    }

    /** Writes a snapshot of so many seconds after 8:00. */
    private static String snapshot(FeedCase day, int seconds, String... updates) throws IOException {
        String entities = Stream.of(updates)
                .map(update -> "{id:'e',trip_update:" + update + "}")
                .collect(Collectors.joining(","));
        String text =
                "{header:{gtfs_realtime_version:'2.0',timestamp:" + (EIGHT + seconds) + "},entity:[" + entities + "]}";
        day.write("snapshot.json", text.replaceAll("([a-z_]+):", "'$1':").replace('\'', '"'));
        return "snapshot.json";
    }
}
