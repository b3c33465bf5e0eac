package org.pointsman.network.anytime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pointsman.network.model.Connection;
import org.pointsman.network.model.Operation;
import org.pointsman.network.precedence.Stamp;

/**
 * Finds a train's cheapest way through the gaps between the others, by A*. A gap that is too short may be widened by
 * pushing the trains behind it. No deadlock can arise: the train goes ahead only of events that come after all that it
 * has waited for.
 */
final class Pathfinder {
    /** Among equally cheap ways, the one that arrives first. */
    private static final double HASTE = 1e-4;

    private final Traffic traffic;
    private final SplittableRandom random;
    private final Heap<Label> open = new Heap<>();
    private final @Nullable Label[] labels;
    private final List<Label> made = new ArrayList<>();
    private long work;

    Pathfinder(Traffic traffic, SplittableRandom random) {
        this.traffic = traffic;
        this.random = random;
        labels = new Label
                [Arrays.stream(traffic.runs)
                        .mapToInt(run -> run.service.steps.length)
                        .max()
                        .orElse(0)];
    }

    /** The labels made so far: a measure of time that is the same in every run. */
    long work() {
        return work;
    }

    /**
     * Extends a run to its exit, or else to the given number of visits. The clock has work to do afterwards.
     *
     * @param budget the most that the way may add to the cost
     */
    boolean extend(Run run, int visits, Manners manners, double budget) {
        Search search = new Search(run, manners, budget);
        Label end = search.find(visits - run.planned());
        if (end != null) {
            search.lay(end);
        }
        work += made.size();
        made.forEach(label -> labels[label.step.position] = null);
        made.clear();
        open.clear();
        return end != null;
    }

    private final class Search {
        private final Run run;
        private final Service service;
        private final Manners manners;
        private final double ceiling;
        private final @Nullable Visit from;
        private final @Nullable Label root;

        Search(Run run, Manners manners, double budget) {
            this.run = run;
            this.service = run.service;
            this.manners = manners;
            from = run.planned() == 0 ? null : run.visits[run.planned() - 1];
            root = from == null ? null : standing(from);
            ceiling = budget + (from == null ? run.cost : service.exitCost(from.step, from.time()));
        }

        private Label standing(Visit visit) {
            Label label = new Label(null, visit.step);
            label.cut = visit.stamp;
            label.time = visit.time();
            label.latest = Math.min(visit.step.latest, label.time + manners.reach());
            label.travelled = visit.travelled;
            label.entered = run.visits[0].time();
            for (int use = 0; use < visit.holds.length; use++) {
                follow(label, use, visit.holds[use].behind);
            }
            return label;
        }

        @Nullable
        Label find(int length) {
            if (root == null) {
                offer(null, service.entry(), Stamp.FIRST);
            } else {
                expand(root);
            }
            boolean partial = length < service.steps.length;
            while (!open.isEmpty()) {
                Label label = open.poll();
                if (label.step.isExit() || (partial && lengthOf(label) == length)) {
                    return label;
                }
                // Later gaps cost no less, so they need not be looked at before.
                if (label.close != Stamp.NEVER) {
                    offer(label.parent, label.step, label.close);
                }
                expand(label);
            }
            return null;
        }

        private void expand(Label label) {
            Step[] successors = label.step.successors;
            int first = successors.length > 1 ? random.nextInt(successors.length) : 0;
            for (int i = 0; i < successors.length; i++) {
                offer(label, successors[(first + i) % successors.length], label.cut);
            }
        }

        /** Opens the first useful gap of the step from the cut on. */
        private void offer(@Nullable Label parent, Step step, long firstCut) {
            long ready = ready(parent, step);
            long latest = step.latest;
            long close = Stamp.NEVER;
            if (parent != null) {
                latest = Math.min(latest, Math.min(parent.leaveBy, parent.latest + parent.step.greatest));
                close = parent.close;
            }
            long cut = Math.max(firstCut, Stamp.of(ready - manners.reach()) - 1);
            while (ready <= latest) {
                Label label = new Label(parent, step);
                label.time = ready;
                if (!enter(label, cut, close) || label.time > latest) {
                    return;
                }
                if (step.isExit() ? label.close == Stamp.NEVER : label.time + step.least <= label.leaveBy) {
                    label.latest = Math.min(latest, label.leaveBy - step.least);
                    double outlook = price(label);
                    if (outlook > ceiling) {
                        return;
                    }
                    if (admit(label)) {
                        double rank = outlook + HASTE * (step.arrival(label.time) - service.entry().exitFloor);
                        open.add(Double.doubleToRawLongBits(Math.max(0, rank)), label);
                        return;
                    }
                }
                if (label.close == Stamp.NEVER) {
                    return;
                }
                cut = label.close;
            }
        }

        private long ready(@Nullable Label parent, Step step) {
            long ready = parent == null ? step.earliest() : Math.max(step.earliest(), parent.time + parent.step.least);
            for (int i = 0; i < step.incoming.size(); i++) {
                Connection connection = step.incoming.get(i);
                Visit source = traffic.runs[connection.fromTrain()].visitOf(connection.fromOperation());
                if (source != null) {
                    ready = Math.max(ready, source.time() + connection.gap());
                }
            }
            return ready;
        }

        /** Moves the cut on to where all the step's resources are free. False if that is not below the limit. */
        private boolean enter(Label label, long firstCut, long limit) {
            int[] resources = label.step.resources;
            long cut = firstCut;
            boolean crowds = false;
            for (int use = 0, settled = 0;
                    settled < resources.length && cut < limit;
                    use = (use + 1) % resources.length) {
                Track track = traffic.tracks[resources[use]];
                int place = track.placeAfter(cut);
                Hold ahead = track.at(place - 1);
                label.followers[use] = track.at(place);
                settled++;
                if (ahead != null && ahead.run != run) {
                    if (ahead.visit.next == null) {
                        return false;
                    }
                    crowds |= ahead.visit.next.loose;
                    label.time = Math.max(label.time, Stamp.time(ahead.clear()));
                    if (ahead.end() > cut) {
                        cut = ahead.end();
                        settled = 1;
                    }
                }
            }
            if (cut >= limit) {
                return false;
            }
            label.cut = cut;
            label.cost = crowds ? manners.crowding() : 0;
            for (int use = 0; use < resources.length; use++) {
                follow(label, use, label.followers[use]);
            }
            return true;
        }

        private void follow(Label label, int use, @Nullable Hold follower) {
            label.followers[use] = follower;
            if (follower != null) {
                Visit visit = follower.visit;
                label.close = Math.min(label.close, visit.stamp);
                long pushed = Math.min(visit.time() + manners.reach(), visit.step.latest);
                label.leaveBy = Math.min(label.leaveBy, pushed - label.step.releases[use]);
            }
        }

        /** Sets the label's cost so far, and returns the least that the whole way can cost. */
        private double price(Label label) {
            Label parent = label.parent;
            Step step = label.step;
            label.entered = label.latest;
            if (parent != null) {
                label.cost += parent.cost;
                label.pushes = parent.pushes;
                label.travelled = parent.travelled + parent.step.least;
                label.entered = Math.min(parent.entered, label.latest - label.travelled);
                for (int use = 0; use < parent.followers.length; use++) {
                    Hold follower = parent.followers[use];
                    if (follower != null) {
                        push(label, follower.visit, label.time + parent.step.releases[use]);
                    }
                }
            }
            for (int i = 0; i < step.outgoing.size(); i++) {
                Connection connection = step.outgoing.get(i);
                Visit target = traffic.runs[connection.toTrain()].visitOf(connection.toOperation());
                if (target != null) {
                    push(label, target, label.time + connection.gap());
                }
            }
            if (step.priced && !step.isExit()) {
                label.cost += (double) step.operation.costAt(label.time);
            }
            double outlook = label.cost + service.exitCost(step, label.time);
            if (service.metered) {
                outlook += (double) service.train.runningCost(
                        Math.max(label.travelled + step.toExit, step.arrival(label.time) - label.entered));
            }
            return outlook;
        }

        private void push(Label label, Visit visit, long time) {
            if (time > visit.time()) {
                double own = time > visit.step.latest ? Operation.NEVER : (double) visit.run.costOfPush(visit, time);
                label.push(visit.run, manners.regard() * own + manners.knockOn() * (time - visit.time()));
            }
        }

        /** Records the label, unless another one in its gap is as good. */
        private boolean admit(Label label) {
            Label first = labels[label.step.position];
            for (Label rival = first; rival != null; rival = rival.rival) {
                if (rival.close == label.close
                        && rival.time <= label.time
                        && rival.cost <= label.cost
                        && (!service.hurried || rival.latest >= label.latest)
                        && (!service.metered
                                || (rival.entered >= label.entered && rival.travelled <= label.travelled))) {
                    return false;
                }
            }
            label.rival = first;
            labels[label.step.position] = label;
            made.add(label);
            return true;
        }

        private int lengthOf(Label end) {
            int length = 0;
            for (Label label = end; label != null && label != root; label = label.parent) {
                length++;
            }
            return length;
        }

        void lay(Label end) {
            int length = lengthOf(end);
            Step[] steps = new Step[length];
            long[] cuts = new long[length];
            for (Label label = end; label != null && label != root; label = label.parent) {
                steps[--length] = label.step;
                cuts[length] = label.cut;
            }
            List<Visit> added = new ArrayList<>(steps.length);
            Visit previous = from;
            for (Step step : steps) {
                long earliest = step.earliest();
                if (previous == null && service.metered) {
                    earliest = Math.max(earliest, Math.min(end.entered, end.time - end.travelled));
                }
                previous = new Visit(run, step, previous, earliest);
                added.add(previous);
            }
            traffic.extend(run, added, cuts);
        }
    }
}
