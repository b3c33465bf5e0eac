package org.pointsman.web.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.text.Wording;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Platform;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Timing;
import org.pointsman.station.model.Train;
import org.pointsman.station.model.TrainStatus;
import org.pointsman.station.rules.Reservation;
import org.pointsman.station.rules.TrainReport;
import org.pointsman.station.rules.Wait;

/**
 * One train and what the plan has it do.
 *
 * @param status {@code served}, {@code stranded}, {@code unserved}, {@code cancelled}, or {@code missing} from an invalid plan
 * @param colour its place in the palette, which a repair does not change
 * @param formedBy the first of {@code stock}
 * @param stock the ids of the trains that form it
 * @param reported what a report says of it, if there is one
 * @param stop the move that brings it to its platform
 * @param holds its reservations, each as segment, from, until and move
 */
public record TrainPicture(
        String id,
        @Nullable String name,
        @Nullable String line,
        String type,
        String status,
        int colour,
        @Nullable Integer entry,
        @Nullable Integer exit,
        int earliest,
        int minDwell,
        @Nullable String formedBy,
        List<String> stock,
        @Nullable Double length,
        boolean fromYard,
        List<Integer> platforms,
        @Nullable Integer plannedPlatform,
        @Nullable Integer platform,
        @Nullable Integer stop,
        @Nullable Integer arrival,
        @Nullable Integer departure,
        @Nullable Integer bookedArrival,
        @Nullable Integer bookedDeparture,
        @Nullable Integer arrivalLateness,
        @Nullable Integer departureLateness,
        @Nullable Reported reported,
        @Nullable Integer end,
        @Nullable Integer delay,
        List<Step> moves,
        List<int[]> holds,
        List<Waiting> waits,
        @Nullable String reason) {

    /** A move, with the timings of the train's category. */
    public record Step(int itinerary, int start, int runTime, List<Integer> releases) {}

    /** The fields of a disruption's report. */
    public record Reported(
            @Nullable Integer delay,
            @Nullable Integer platform,
            @Nullable Integer arrived,
            @Nullable Integer departed) {}

    /** A wait, and the train or the segment that caused it. */
    public record Waiting(
            String where, int from, int until, String cause, @Nullable String train, @Nullable Integer segment) {}

    /** The report is null for a train that does not move, and the reason for all but an unserved one. */
    static TrainPicture of(
            Train train,
            int colour,
            String status,
            @Nullable TrainReport report,
            List<Reservation> holds,
            @Nullable Integer idealEnd,
            @Nullable String reason,
            TrainStatus reported) {
        Run run = report == null ? new Run(train, null, List.of(), false) : report.run();
        Integer end = report == null || run.stranded() ? null : report.end();
        return new TrainPicture(
                train.id(),
                train.name(),
                train.line(),
                Wording.lowerCase(train.type()),
                status,
                colour,
                train.entry() == null ? null : train.entry().index(),
                train.exit() == null ? null : train.exit().index(),
                train.earliest(),
                train.minDwell(),
                train.isFormed() ? train.stock().get(0) : null,
                train.stock(),
                train.length(),
                train.fromYard(),
                train.platforms().stream().map(Platform::index).toList(),
                index(train.plannedPlatform()),
                index(
                        report == null && train.standsFromStart() && !status.equals("cancelled")
                                ? train.platforms().get(0)
                                : run.platform()),
                IntStream.range(0, run.moves().size())
                        .filter(move -> run.stopAfter(move) != null)
                        .boxed()
                        .findFirst()
                        .orElse(null),
                report == null ? null : report.arrival(),
                report == null ? null : report.departure(),
                train.arrival(),
                train.departure(),
                run.arrivalLateness(),
                run.departureLateness(),
                reported.equals(TrainStatus.UNREPORTED)
                        ? null
                        : new Reported(
                                reported.delay(), index(reported.platform()), reported.arrived(), reported.departed()),
                end,
                end == null || idealEnd == null ? null : end - idealEnd,
                run.moves().stream().map(move -> step(train, move)).toList(),
                holds.stream()
                        .map(hold -> new int[] {hold.segment().index(), hold.from(), hold.until(), hold.move()})
                        .toList(),
                report == null
                        ? List.of()
                        : report.waits().stream().map(TrainPicture::waiting).toList(),
                reason);
    }

    private static @Nullable Integer index(@Nullable Platform platform) {
        return platform == null ? null : platform.index();
    }

    private static Step step(Train train, Move move) {
        Timing timing = move.itinerary().timing(train.category());
        return new Step(move.itinerary().index(), move.start(), timing.runTime(), timing.releases());
    }

    private static Waiting waiting(Wait wait) {
        return new Waiting(
                wait.where(),
                wait.from(),
                wait.until(),
                Wording.lowerCase(wait.cause()),
                wait.train() == null ? null : wait.train().id(),
                wait.segment() == null ? null : wait.segment().index());
    }
}
