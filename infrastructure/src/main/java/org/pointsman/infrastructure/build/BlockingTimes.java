package org.pointsman.infrastructure.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pointsman.infrastructure.dynamics.RunningPath;
import org.pointsman.infrastructure.dynamics.SpeedProfile;
import org.pointsman.infrastructure.dynamics.TrainClass;
import org.pointsman.infrastructure.layout.Interlocking;
import org.pointsman.station.model.Timing;

/**
 * Times all ways for one category of train, by blocking-time theory.
 *
 * <p>A move starts when its route begins to be set. A train that stands leaves once the route is set. A train that runs
 * must also see the clear signal for a while, so its head passes the flag a <em>lead</em> of both times after the
 * start. A way's run time ends when the next move may start: at standstill if the train calls, and otherwise one lead
 * before the head reaches the next flag, but never before the tail has cleared the switches behind.
 */
final class BlockingTimes {
    /** The step of integration, in metres. A tenth of it changes no time by more than a second. */
    private static final double RESOLUTION = 10;

    private final TrainClass train;
    private final boolean calls;
    private final Interlocking interlocking;
    private final TrackPieces track;
    private final Predicate<Way> mustFit;
    private final Map<FlagSite, Double> arrivalSpeeds = new HashMap<>();
    private final Map<FlagSite, Double> onwardSpeeds = new HashMap<>();
    private final Set<FlagSite> reached = new HashSet<>();
    private final Set<FlagSite> left = new HashSet<>();

    /**
     * @param calls whether the train stops at the platforms that it comes to
     * @param mustFit tells the ways on which a calling train can be no longer than the platform
     */
    BlockingTimes(
            TrainClass train,
            boolean calls,
            Interlocking interlocking,
            TrackPieces track,
            List<Course> courses,
            Predicate<Way> mustFit) {
        this.train = train;
        this.calls = calls;
        this.interlocking = interlocking;
        this.track = track;
        this.mustFit = mustFit;
        for (Course course : courses) {
            reached.add(course.way().to());
            left.add(course.way().from());
        }
        // A timing cannot depend on the ways before and after it. It assumes the slowest arrival at its first flag.
        List<SpeedProfile> alone = courses.stream().map(this::profile).toList();
        for (int k = 0; k < courses.size(); k++) {
            Course course = courses.get(k);
            arrivalSpeeds.merge(
                    course.way().to(), alone.get(k).speedAt(course.path().length()), Math::min);
            onwardSpeeds.merge(course.way().from(), alone.get(k).speedAt(0), Math::max);
        }
    }

    private boolean starts(Way way) {
        return way.from().isAtPlatform() && (calls || !reached.contains(way.from()));
    }

    private boolean stops(Way way) {
        return way.to().isAtPlatform() && (calls || !left.contains(way.to()));
    }

    double length(Way way) {
        PlatformSite platform = way.platform();
        double length = Math.min(train.length(), way.maxLength());
        return platform != null && stops(way) && way.from().kind() != FlagSite.Kind.SECTION_END && mustFit.test(way)
                ? Math.min(length, platform.length())
                : length;
    }

    /** When the head passes the first flag, in seconds after the start of the move. */
    double offset(Way way) {
        return interlocking.routeSetting() + (starts(way) ? 0 : interlocking.sighting());
    }

    /** At an exit it goes on until the tail has left too. */
    SpeedProfile profile(Course course) {
        Way way = course.way();
        return profile(course, starts(way) ? 0 : arrivalSpeeds.getOrDefault(way.from(), Double.POSITIVE_INFINITY));
    }

    private SpeedProfile profile(Course course, double entry) {
        Way way = course.way();
        RunningPath path = course.path();
        double beyond = way.to().kind() == FlagSite.Kind.EXIT ? length(way) : 0;
        double exit = stops(way) ? 0 : onwardSpeeds.getOrDefault(way.to(), Double.POSITIVE_INFINITY);
        return new SpeedProfile(
                train, length(way), new RunningPath(path.sections(), path.length() + beyond), entry, exit, RESOLUTION);
    }

    Timing timing(Course course) {
        Way way = course.way();
        SpeedProfile profile = profile(course);
        double length = length(way);
        boolean exit = way.to().kind() == FlagSite.Kind.EXIT;
        boolean passes = !exit && !stops(way);
        double runTime = offset(way)
                + profile.seconds()
                + (exit ? interlocking.release() : passes ? -interlocking.routeSetting() - interlocking.sighting() : 0);
        runTime = Math.max(runTime, course.path().secondsAtLimits());
        PlatformSite platform = way.platform();
        List<Integer> kept = platform == null ? List.of() : track.segments(platform);
        List<Integer> releases = new ArrayList<>();
        for (Course.Span span : course.segments().subList(0, course.segments().size() - 1)) {
            double cleared = span.clear() + length;
            if (kept.contains(span.segment())
                    || (!exit && cleared > course.path().length() + 1e-6)) {
                break;
            }
            double release = cleared <= 0 ? 0 : offset(way) + profile.secondsTo(cleared) + interlocking.release();
            // Plain track behind a signal may stay held. Anything else has to be free while the train waits there.
            if (passes
                    && release > runTime
                    && span.start() >= course.path().length() - way.to().room() - 1) {
                break;
            }
            runTime = passes ? Math.max(runTime, release) : runTime;
            releases.add((int) Math.ceil(release));
        }
        int whole = (int) Math.max(1, Math.ceil(runTime));
        releases.replaceAll(release -> Math.min(release, whole));
        return new Timing(whole, List.copyOf(releases));
    }

    /**
     * The least {@code overlapTime} that is safe for this category. A running train needs its lead. A train that has
     * waited at a platform too short for it needs the time to draw its tail off whatever lies behind.
     */
    int overlap(List<Course> courses) {
        Map<FlagSite, Double> overhangs = new HashMap<>();
        for (Course course : courses) {
            Way way = course.way();
            overhangs.merge(way.to(), length(way) - way.to().room(), Math::max);
        }
        double seconds = interlocking.sighting();
        for (Course course : courses) {
            double overhang = overhangs.getOrDefault(course.way().from(), 0.0);
            if (overhang > 0) {
                seconds = Math.max(
                        seconds,
                        Math.max(
                                profile(course, 0).secondsTo(overhang),
                                offset(course.way())
                                        - interlocking.routeSetting()
                                        + profile(course).secondsTo(overhang)));
            }
        }
        return (int) Math.ceil(interlocking.routeSetting() + seconds + interlocking.release());
    }
}
