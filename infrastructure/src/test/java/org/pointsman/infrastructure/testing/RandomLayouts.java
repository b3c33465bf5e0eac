package org.pointsman.infrastructure.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.pointsman.common.input.Source;
import org.pointsman.infrastructure.layout.Detector;
import org.pointsman.infrastructure.layout.Interlocking;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LayoutReader;
import org.pointsman.infrastructure.layout.LayoutWriter;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.infrastructure.layout.Switch;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.starter.StarterLayout;
import org.pointsman.station.template.TemplateShape;
import org.pointsman.station.testing.Halt;

/** Seeded layouts: ladders of any shape, with random lengths, speeds, gradients, signals, detectors and sections. */
public final class RandomLayouts {
    private RandomLayouts() {}

    public static Layout of(long seed) {
        Random random = new Random(seed * 7919);
        Layout base = StarterLayout.of(
                "Random",
                new TemplateShape(random.nextInt(4) == 0, 1 + random.nextInt(4), 1 + random.nextInt(2)),
                random.nextBoolean());
        List<Track> tracks = new ArrayList<>();
        List<Signal> signals = new ArrayList<>();
        List<Detector> detectors = new ArrayList<>();
        List<PlatformEdge> platforms = new ArrayList<>();
        for (Track track : base.tracks()) {
            boolean platform = track.id().matches("p\\d+");
            int length = platform
                    ? 300 + random.nextInt(500)
                    : (int) (track.length() * (0.6 + random.nextDouble() * (random.nextBoolean() ? 1 : 5)));
            List<Track.Stretch> stretches = List.of(stretch(0, random), stretch(length / 2, random));
            tracks.add(new Track(track.id(), track.from(), track.to(), length, stretches, 0, List.of(), List.of()));
            if (platform) {
                int from = 65 + random.nextInt(30);
                int to = length - 65 - random.nextInt(30);
                platforms.add(new PlatformEdge(
                        track.id().substring(1),
                        List.of(track.id()),
                        from,
                        to,
                        random.nextBoolean() ? Double.valueOf(from + (to - from) * (3 + random.nextInt(5)) / 10) : null,
                        List.of()));
            }
            for (int k = platform || length < 140 ? 0 : random.nextInt(4); k > 0; k--) {
                signals.add(new Signal(
                        "s" + signals.size(),
                        track.id(),
                        65 + random.nextInt(length - 130),
                        random.nextBoolean(),
                        List.of()));
            }
            if (length >= 140 && random.nextInt(4) == 0) {
                detectors.add(new Detector("d" + detectors.size(), track.id(), 65 + random.nextInt(length - 130)));
            }
        }
        List<Switch> switches = base.switches().stream()
                .map(points -> new Switch(points.id(), points.turns(), 25 + random.nextInt(35), List.of()))
                .toList();
        Interlocking times =
                new Interlocking(random.nextInt(19), random.nextInt(13), random.nextInt(4), 1 + random.nextInt(3));
        Layout layout = new Layout(
                "Random " + seed,
                null,
                null,
                tracks,
                switches,
                signals,
                detectors,
                platforms,
                base.bufferStops(),
                base.portals(),
                List.of(),
                times,
                Map.of());
        return LayoutReader.read(new Source("random.json", LayoutWriter.write(layout)), Halt.NO_WARNINGS);
    }

    private static Track.Stretch stretch(int at, Random random) {
        return new Track.Stretch(
                at, 20 + 10 * random.nextInt(11), 20 + 10 * random.nextInt(11), random.nextInt(21) - 10);
    }
}
