package org.pointsman.station.rules;

import java.util.List;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Restrictions;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Train;

/** One way in which a plan breaks the station's rules. */
public sealed interface Violation {
    /** One sentence for the dispatcher. */
    String message();

    /** The trains concerned, the one at fault first where that can be told. */
    List<Train> trains();

    /** Two trains hold a segment over {@code [from, until)}; {@code first} had it first. */
    record Conflict(Train first, Train second, Segment segment, int from, int until) implements Violation {
        @Override
        public String message() {
            return first.id() + " and " + second.id() + " both hold segment " + segment.id() + " " + span(from, until);
        }

        @Override
        public List<Train> trains() {
            return List.of(first, second);
        }
    }

    /** A train holds or crosses a blocked segment over {@code [from, until)}. */
    record OutageUse(Train train, Restrictions.Outage outage, Segment segment, int from, int until)
            implements Violation {
        @Override
        public String message() {
            return train.id() + " uses segment " + segment.id() + " " + span(from, until) + ", while "
                    + outage.subject() + " is blocked";
        }

        @Override
        public List<Train> trains() {
            return List.of(train);
        }
    }

    /** Any other broken rule. */
    record Fault(Rule rule, List<Train> trains, String message) implements Violation {
        public Fault {
            trains = List.copyOf(trains);
        }

        static Fault of(Rule rule, Train train, String predicate) {
            return new Fault(rule, List.of(train), train.id() + " " + predicate);
        }
    }

    /** What a {@link Fault} offends against. */
    enum Rule {
        /** Each train of the timetable is listed once, and no other. */
        LISTING,
        /** The moves lead from the train's start to its goal, each itinerary at most once. */
        PATH,
        /** The train stops at a platform that it may use, and a transit at none. */
        PLATFORM,
        /** No move starts before the train is ready. */
        TOO_EARLY,
        /** Trains enter through a portal in order. */
        QUEUE,
        /** A formed train leaves from where its stock arrives, and not before. Portions keep their order. */
        TURNROUND,
        /** A train takes no itinerary that it is too long for. */
        LENGTH,
        /** A train waits for its feeders, unless the connection has a penalty. */
        CONNECTION,
        /** Only trains with a penalty are cancelled, and all of a stock together. */
        CANCELLATION,
        /** The plan agrees with what has been reported. */
        REPORT,
        /** A held train does not move. */
        HELD,
        /** Only a train without a route is unserved or stranded. */
        GIVEN_UP,
        /** Different trains keep the buffer, if one is asked for. */
        BUFFER,
        /** There are more conflicts than can be listed. */
        TOO_MANY_CONFLICTS
    }

    private static String span(int from, int until) {
        return "from " + (from == Times.BEGINNING ? "the start" : Times.clock(from))
                + (until == Times.NEVER ? " for good" : " to " + Times.clock(until));
    }
}
