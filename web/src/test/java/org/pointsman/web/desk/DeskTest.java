package org.pointsman.web.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pointsman.web.testing.Morning.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.json.JsonValue;
import org.pointsman.common.time.Times;
import org.pointsman.station.files.Disruption;
import org.pointsman.station.files.DisruptionReader;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.rules.RuleChecker;
import org.pointsman.web.testing.Morning;

class DeskTest {
    private static final String CLOSURE = "{'blocked': [{'platform': '3', 'from': '8:20', 'until': '8:40'}]}";

    @TempDir
    Path folder;

    private final AtomicLong millis = new AtomicLong();
    private final List<String> faults = new ArrayList<>();
    private Desk desk;

    @BeforeEach
    void open() {
        desk = Morning.desk(folder, millis, faults::add);
        desk.setClock(at(8, 10), 0);
    }

    @AfterEach
    void close() {
        desk.close();
        assertThat(faults).isEmpty();
    }

    @Test
    void aRestartShowsTheSameDayAndItsClockHasRunOn() {
        apply(CLOSURE);
        apply("{'reports': [{'train': 'B2', 'delay': 600}], 'cancel': ['late']}");
        desk.setClock(at(8, 12), 2);
        String before = Gzip.unpack(desk.state().document());

        desk.close();
        millis.addAndGet(30_000);
        desk = Morning.desk(folder, millis, faults::add);

        assertThat(Gzip.unpack(desk.state().document()).split(",")).containsExactly(before.split(","));
        assertThat(desk.now()).isEqualTo(at(8, 13));
        assertThat(desk.journal(0))
                .extracting(DeskStore.JournalEntry::kind)
                .containsExactly("opening", "disruption", "disruption");
        desk.undo(null);
        assertThat(incidents()).extracting(Incident::kind).containsExactly("blocked");
    }

    @Test
    void aSecondServerAndAForeignFileAreRefused() throws IOException {
        assertThatThrownBy(() -> new DeskStore(folder)).hasMessageContaining("another server");
        Path other = Files.createDirectory(folder.resolve("other"));
        Files.writeString(other.resolve("desk.sqlite"), "not a database, but long enough to be taken for one");
        assertThatThrownBy(() -> new DeskStore(other))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot be read");
        assertThat(other.resolve("desk.sqlite")).content().startsWith("not a database");
    }

    @Test
    void anEditOnAStalePlanChangesNothing() {
        long seen = desk.state().version();
        apply(CLOSURE);
        assertThatThrownBy(() -> desk.apply(news("{'cancel': ['B2']}"), null, seen))
                .hasMessageContaining("has changed since");
        assertThatThrownBy(() -> desk.undo(seen)).isInstanceOf(DeskRefusal.class);
        assertThat(incidents()).hasSize(1);
    }

    @Test
    void aRefusedEventLeavesNoTrace() {
        long version = desk.state().version();
        assertThatThrownBy(() -> apply("{'now': '8:20', 'cancel': ['nobody']}")).hasMessageContaining("nobody");
        assertThatThrownBy(() -> apply("{'reports': [{'train': 'a1', 'arrived': '18:25'}]}"))
                .hasMessageContaining("it is only 08:10");
        assertThatThrownBy(
                        () -> apply("{'trains': [{'id': 'C3', 'platforms': ['5']}, {'id': 'C4', 'platforms': ['5']}]}"))
                .hasMessageContaining("cannot use that platform");
        assertThat(desk.state().version()).isEqualTo(version);
        assertThat(desk.now()).isEqualTo(at(8, 10));
    }

    @Test
    void liftingAClosureGivesTheTimeBack() {
        apply(CLOSURE);
        assertThat(run("D5").arrivalLateness()).isGreaterThan(240);
        desk.lift(incidents().get(0).id(), null);
        assertThat(run("D5").arrivalLateness()).isZero();
        assertThat(incidents()).singleElement().extracting(Incident::liftedAt).isEqualTo(at(8, 10));
    }

    @Test
    void aLaterReportTakesThePlaceOfTheEarlierOneForBetterOrWorse() {
        apply("{'reports': [{'train': 'B2', 'delay': 900}]}");
        apply("{'reports': [{'train': 'B2', 'delay': 120}]}");
        assertThat(run("B2").arrivalLateness()).isEqualTo(120);
        assertThat(incidents()).hasSize(1);
    }

    @Test
    void undoAndRedoRestoreTheVeryPlans() {
        Plan first = desk.state().plan();
        Plan repaired = apply(CLOSURE).plan();
        assertThat(desk.undo(null).plan().runs()).containsExactlyInAnyOrderElementsOf(first.runs());
        assertThat(desk.redo(null).plan().runs()).containsExactlyInAnyOrderElementsOf(repaired.runs());
        assertThatThrownBy(() -> desk.redo(null)).hasMessageContaining("nothing to redo");
    }

    @Test
    void undoKeepsWhatHasHappenedSince() {
        apply(CLOSURE);
        Run diverted = run("a1");
        desk.setClock(at(8, 31), 0);
        desk.undo(null);
        assertThat(incidents()).isEmpty();
        assertThat(run("a1")).isEqualTo(diverted);
        assertThat(diverted.platform().id()).isNotEqualTo("3");
    }

    @Test
    void theClockGoesBackOnlyAsFarAsTheLastChange() {
        desk.setClock(at(18, 0), 0);
        desk.setClock(at(8, 15), 0);
        apply(CLOSURE);
        assertThatThrownBy(() -> desk.setClock(at(8, 14), 0)).hasMessageContaining("last changed at 08:15");
        assertThat(apply("{'now': '8:00', 'cancel': ['late']}").outcome.warnings())
                .singleElement()
                .asString()
                .contains("The later time holds");
        apply("{'now': '8:17'}");
        assertThat(desk.now()).isEqualTo(at(8, 17));
    }

    @Test
    void aProposalThatTheClockHasOvertakenIsNotAccepted() {
        Proposals proposals = new Proposals(desk);
        long id = proposals.make(news(CLOSURE), null, null, null).get(0).id();
        assertThat(incidents()).isEmpty();
        desk.setClock(at(8, 26), 0);
        assertThatThrownBy(() -> proposals.accept(id)).hasMessageContaining("moved on");
        desk.setClock(at(8, 15), 0);
        assertThat(proposals.accept(id).plan().runs()).hasSize(8);
        assertThat(incidents()).hasSize(1);
    }

    @Test
    void aMovedTrainThatKeepsItsNewPlaceDrawsNoWarning() {
        assertThat(warningsOnMoving("D5", null, 360)).isEmpty();
        assertThat(warningsOnMoving("B2", "3", 0)).isEmpty();
    }

    @Test
    void aProposalSaysIfTheMovedTrainHasToWaitAfterAll() {
        desk.setClock(at(8, 26), 0);
        apply("{'held': [{'train': 'a1', 'until': '8:40'}]}");

        assertThat(warningsOnMoving("D5", null, -180))
                .singleElement()
                .asString()
                .matches("Train D5 does not stay where you put it: it arrives at 08:4\\d:\\d\\d, not 08:3\\d:\\d\\d.*");
    }

    @Test
    void aProposalSaysIfTheMovedTrainCannotBeThatEarly() {
        String start = Times.clock(run("D5").start());

        assertThat(warningsOnMoving("D5", null, -300))
                .containsExactly(
                        "Train D5 cannot make its next move before " + start + ", even with the station to itself.");
    }

    private List<String> warningsOnMoving(String train, String platform, int shift) {
        News move = News.of(
                new Placement(desk, train).trial(platform, shift).disruption(),
                desk.state().day().scenario().station());
        return new Proposals(desk).make(move, null, train, null).get(0).warnings();
    }

    @Test
    void aFeedIsFollowedButDoesNotOverruleADispatcherTwice() {
        FeedFollower feed = new FeedFollower(desk, "feed");
        String both =
                "{'reports': [{'train': 'B2', 'delay': 300}, {'train': 'late', 'delay': 60}], 'cancel': ['early']}";
        assertThat(feed.follow(disruption(both), at(8, 11)))
                .singleElement()
                .asString()
                .contains("early", "cannot be cancelled");
        assertThat(run("B2").arrivalLateness()).isEqualTo(300);

        long version = apply("{'reports': [{'train': 'B2', 'delay': 0}]}").version();
        feed.follow(disruption(both), at(8, 12));
        assertThat(desk.state().version()).isEqualTo(version);

        feed.follow(disruption("{'cancel': ['D5']}"), at(8, 13));
        assertThat(run("late").arrivalLateness()).isZero();
        desk.undo(null);
        feed.follow(disruption("{}"), at(8, 50));
        assertThat(incidents())
                .extracting(Incident::kind)
                .as("a train that has left the feed stays cancelled")
                .contains("cancel");
    }

    /** Whatever is done in whatever order, the plan keeps the rules, and the moves before now stay as they were. */
    @Test
    void randomEventsNeverChangeThePast() {
        Random random = new Random(18);
        Proposals proposals = new Proposals(desk);
        List<String> trains = List.of("a1", "B2", "C3", "C4", "D5", "E6", "late");
        for (int step = 0; step < 60; step++) {
            int now = desk.now() + random.nextInt(80);
            desk.setClock(now, 0);
            Outcome before = desk.state().outcome;
            String train = trains.get(random.nextInt(trains.size()));
            try {
                switch (random.nextInt(7)) {
                    case 0 ->
                        apply("{'blocked': [{'platform': '" + (1 + random.nextInt(5)) + "', 'until': " + (now + 600)
                                + "}]}");
                    case 1 -> apply("{'held': [{'train': '" + train + "', 'until': " + (now + 400) + "}]}");
                    case 2 -> apply("{'cancel': ['" + train + "']}");
                    case 3 -> desk.lift(1 + random.nextInt(step / 3 + 1), null);
                    case 4 -> desk.undo(null);
                    case 5 -> desk.redo(null);
                    default ->
                        proposals.make(News.NONE, null, null, null).stream()
                                .findFirst()
                                .ifPresent(one -> proposals.accept(one.id()));
                }
            } catch (DeskRefusal | InputException refused) {
                assertThat(desk.state().outcome).isSameAs(before);
            }
            assertThat(before.agreesWith(desk.state().plan(), Times.BEGINNING, now))
                    .as("step %d", step)
                    .isTrue();
            assertThat(RuleChecker.check(
                            desk.state().situation().scenario(), desk.state().plan()))
                    .isEmpty();
        }
        assertThat(desk.state().version()).isGreaterThan(20);
    }

    private DeskState apply(String disruption) {
        return desk.apply(news(disruption), null, null);
    }

    private News news(String disruption) {
        return News.read(json(disruption), desk.state().day().scenario().station());
    }

    private Disruption disruption(String text) {
        return DisruptionReader.read(json(text), desk.state().day().scenario().station(), Warnings.ignored());
    }

    private static JsonValue json(String text) {
        return JsonValue.parse(new Source("test", text.replace('\'', '"')));
    }

    private List<Incident> incidents() {
        return desk.state().outcome.incidents().all();
    }

    private Run run(String id) {
        return desk.state().plan().runs().stream()
                .filter(run -> run.train().id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
