package org.pointsman.app.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.sheets.Sheet;
import org.pointsman.station.model.Connection;
import org.pointsman.station.model.Train;

class GtfsImportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            gtfs-block-is-train-number | a b<a? | guessed
            gtfs-block-no-dwell | a b<a |
            gtfs-guessed-turnround | a b |
            gtfs-linked-trips | a b c<b d<a |
            gtfs-linked-trips-2 | A1 A2 D1<A2 D2<A1 |
            gtfs-metro-and-ids | A;-1 Metro1 | no platform for these codes
            gtfs-previous-day | night@2025-06-09 early night |
            shunt-between-platforms | a b<a | no shunting move
            split-train | a/in a<a/in b<a/in | coupled
            """)
    void stockFollowsTheFeed(String name, String trains, String warning) throws IOException {
        FeedCase day = FeedCase.of(name, folder);
        String err = day.importDay("").err();

        assertThat(String.join(" ", day.trains())).isEqualTo(trains);
        assertThat(err).matches(text -> warning == null ? text.isEmpty() : text.contains(warning));
        assertThat(day.timetable().date()).isEqualTo(day.date());
        assertThat(day.timetable().timeZone()).isNotNull();
    }

    @Test
    void aTrainUnderTwoTripIdsStandsLikeAnyOther() throws IOException {
        FeedCase day = FeedCase.of("gtfs-block-no-dwell", folder);
        day.importDay(" --min-dwell 60");

        assertThat(day.timetable().trains().get(0).minDwell()).isEqualTo(60);
    }

    @Test
    void trainsKeepTheirNumbersAndGetNoPlatformFromAnId() throws IOException {
        FeedCase numbered = FeedCase.of("gtfs-guessed-turnround", folder.resolve("a"));
        FeedCase coded = FeedCase.of("gtfs-metro-and-ids", folder.resolve("b"));
        numbered.importDay("");
        coded.importDay(" --modes rail");

        assertThat(numbered.timetable().trains()).extracting(Train::name).containsExactly("Local 31", "Express 7");
        assertThat(coded.timetable().trains())
                .singleElement()
                .extracting(Train::plannedPlatform)
                .isNull();
    }

    @Test
    void lastNightsTrainMeetsTheMorningsFirst() throws IOException {
        FeedCase day = FeedCase.of("gtfs-previous-day", folder).planned();

        assertThat(day.run("validate @station.json @day.csv").err())
                .contains("they meet on platform 1")
                .doesNotContain("is read as");
        assertThat(day.timetable().trains().get(0).arrival()).isEqualTo(20 * 60);
        assertThat(day.plan()).doesNotContain("early 1 00:25:00 00:26:00");
    }

    @Test
    void aBlockThatWorksElsewhereInBetweenDoesNotWaitAtThePlatform() throws IOException {
        FeedCase day = midton().withTrips(
                        "a,r,k W=7:50 M1=8:00",
                        "x,r,k E=8:10 W=8:30",
                        "b,r,k M1=8:50 W=9:00",
                        "c,r,k W=9:05 M1=9:15",
                        "d,r,k M1=9:20 W=9:30");
        day.importDay("");

        assertThat(day.trains()).containsExactly("a", "b", "c", "d<c");
    }

    @Test
    void tripsThatLeaveTogetherJoinAndThoseThatStayTogetherAreOneTrain() throws IOException {
        FeedCase day = midton().withTrips(
                        "a,r, W=7:50 M1=8:00-8:10 E=8:20",
                        "b,r, W=7:54 M1=8:04-8:10 E=8:20",
                        "c,r, W=9:00 M1=9:10 E=9:20",
                        "d,r, W=9:00 M1=9:10 E=9:20");
        day.importDay("");

        assertThat(day.trains()).containsExactly("a/in", "b/in", "a<a/in+b/in", "c");
    }

    @Test
    void theMostSpecificTransferDecidesWhoWaits() throws IOException {
        FeedCase day = midton().withTrips(
                        "a,r, W=7:50 M1=8:00",
                        "b,s, M2=8:03 E=8:10",
                        "c,s, M2=8:08 E=8:15",
                        "d,t, M2=8:05 E=8:12",
                        "back,u, M2=8:04 W=8:14",
                        "far,v, M2=9:00 E=9:10")
                .write(
                        "feed/transfers.txt",
                        "from_stop_id,to_stop_id,from_trip_id,to_trip_id,to_route_id,transfer_type,min_transfer_time\nM,M,,,,1,240\nM,M,,,t,3,\nM1,M2,a,far,,1,\n");
        day.importDay("");

        assertThat(day.timetable().connections())
                .containsExactly(new Connection("a", "b", 180, 600), new Connection("a", "far", 60, 600));
    }

    @ParameterizedTest
    @CsvSource({
        "xlsx-empty-formula/day,T1,departure,28860",
        "xlsx-merged-platform/day,B,platform,2",
        "xlsx-no-styles/day,T1,departure,28860",
        "xlsx-own-columns/own,1A23,arrival,28920",
        "xlsx-own-columns/sheets,D1,platform,2",
        "xlsx-strict/day,T1,departure,28860",
        "xlsx-unit-in-format/day,T1,departure,29100"
    })
    void aWorkbookMeansWhatItShows(String book, String id, String field, String value) throws IOException {
        Path file = FeedCase.CASES.resolve(book + ".xlsx");
        JsonNode plan = Call.of(
                        "plan", file.resolveSibling("station.json"), file, "--json", "-o", folder.resolve("plan.xlsx"))
                .expect(0)
                .json();

        assertThat(plan.get("trains"))
                .filteredOn(train -> train.get("id").asText().equals(id))
                .singleElement()
                .matches(train -> train.get(field).asText().equals(value));
        assertThat(Sheet.read(
                                "plan",
                                Files.readAllBytes(folder.resolve("plan.xlsx")),
                                List.of("train", "platform"),
                                Warnings.ignored())
                        .rows())
                .extracting(row -> row.cell(0))
                .contains(id);
    }

    @Test
    void jsonThatIsTooDeepIsRefusedWithTheLimit() {
        Path files = FeedCase.CASES.resolve("json-depth-message");

        assertThat(Call.of("plan", files.resolve("station.json"), files.resolve("n1001.json"))
                        .expect(2)
                        .err())
                .contains("the limit is 1,000");
    }

    private FeedCase midton() throws IOException {
        return FeedCase.of("rt-deleted", folder);
    }
}
