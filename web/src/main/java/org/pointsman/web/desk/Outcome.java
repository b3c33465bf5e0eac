package org.pointsman.web.desk;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pointsman.station.files.DisruptedScenario;
import org.pointsman.station.model.Move;
import org.pointsman.station.model.Plan;
import org.pointsman.station.model.Run;
import org.pointsman.station.model.Solution;
import org.pointsman.web.picture.Picture;
import org.pointsman.web.picture.PictureBuilder;

/**
 * A checked plan for some incidents: a proposal until the desk adopts it.
 *
 * @param changes how it differs from the plan before it
 * @param millis how long finding it took
 */
record Outcome(
        WorkingDay day,
        IncidentList incidents,
        DisruptedScenario situation,
        Solution solution,
        List<Picture.ChangedTrain> changes,
        List<String> warnings,
        long millis) {

    /** This plan again after an undo, with the same incidents in a list that knows the ids given out since. */
    Outcome restored(IncidentList same) {
        return new Outcome(day, same, situation, solution, changes, List.of(), millis);
    }

    Outcome withWarnings(List<String> more) {
        List<String> all = Stream.concat(warnings.stream(), more.stream()).toList();
        return new Outcome(day, incidents, situation, solution, changes, all, millis);
    }

    Plan plan() {
        return solution.plan();
    }

    /** The moves before this time are the plan's past. */
    int now() {
        return situation.scenario().restrictions().now();
    }

    Picture.Summary summary() {
        return PictureBuilder.summary(situation, solution, millis);
    }

    String planFile() {
        return PictureBuilder.planFile(situation, solution);
    }

    Picture picture(String planFile) {
        return new PictureBuilder(situation, day.drawing(), day.idealEnds(), warnings)
                .described(solution, changes, millis, planFile);
    }

    /** Whether both plans start the same moves over {@code [from, until)}. */
    boolean agreesWith(Plan other, int from, int until) {
        return from >= until || moves(plan(), from, until).equals(moves(other, from, until));
    }

    private static Map<String, List<Move>> moves(Plan plan, int from, int until) {
        Map<String, List<Move>> moves = new HashMap<>();
        for (Run run : plan.runs()) {
            List<Move> within = run.moves().stream()
                    .filter(move -> from <= move.start() && move.start() < until)
                    .toList();
            if (!within.isEmpty()) {
                moves.put(run.train().id(), within);
            }
        }
        return moves;
    }

    /** The trains that have no way through the station, each with the reason. */
    Map<String, String> lost() {
        Map<String, String> lost = new LinkedHashMap<>();
        plan().unserved().forEach(entry -> lost.put(entry.train().id(), entry.reason()));
        plan().runs().stream()
                .filter(Run::stranded)
                .forEach(run -> lost.put(run.train().id(), "it has entered, and has no way on"));
        return lost;
    }
}
