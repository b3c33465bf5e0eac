package org.pointsman.infrastructure.starter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pointsman.infrastructure.layout.BufferStop;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.LineEnd;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.infrastructure.layout.Switch;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.station.template.TemplateShape;

/**
 * A layout in which every line reaches every platform. Lines and platforms lie on parallel rows. At each end, a ladder
 * of crossovers leads from the last line's row up to the first, and a second ladder leads down to the last platform's.
 */
public final class StarterLayout {
    private static final int APPROACH = 600;
    private static final int CROSSOVER = 60;
    private static final int BETWEEN_SWITCHES = 20;
    private static final int PLATFORM = 300;

    /** From a platform's end to the nearest switch. */
    private static final int CLEAR = 60;

    private final List<NavigableMap<Integer, String>> rows = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final List<LineEnd> portals = new ArrayList<>();
    private final List<PlatformEdge> platforms = new ArrayList<>();
    private final List<BufferStop> bufferStops = new ArrayList<>();

    /** For each node, the tracks on its west side and those on its east side, with the straight one first. */
    private final Map<String, List<List<String>>> legs = new LinkedHashMap<>();

    private final TemplateShape shape;
    private final int lineRows;

    private StarterLayout(TemplateShape shape, boolean singleTrack) {
        this.shape = shape;
        lineRows = shape.lines() * (singleTrack ? 1 : 2);
        IntStream.range(0, Math.max(lineRows, shape.platforms())).forEach(row -> rows.add(new TreeMap<>()));
        addEnd("West", -1, singleTrack);
        if (shape.terminus()) {
            for (int row = 0; row < shape.platforms(); row++) {
                bufferStops.add(new BufferStop(node(row, PLATFORM / 2 + 10, "buffer" + (row + 1)), List.of()));
            }
        } else {
            addEnd("East", 1, singleTrack);
        }
        IntStream.range(0, rows.size()).forEach(this::addRow);
    }

    public static Layout of(String name, TemplateShape shape, boolean singleTrack) {
        StarterLayout starter = new StarterLayout(shape, singleTrack);
        List<Switch> switches = new ArrayList<>();
        starter.legs.forEach((node, sides) -> {
            List<Switch.Turn> turns = new ArrayList<>();
            sides.get(0).forEach(west -> sides.get(1)
                    .forEach(east -> turns.add(
                            turns.isEmpty() ? new Switch.Turn(west, east) : new Switch.Turn(west, east, 40))));
            if (turns.size() > 1) {
                switches.add(new Switch(node, turns, Switch.DEFAULT_CLEARANCE, List.of()));
            }
        });
        return Layout.of(
                        name,
                        starter.tracks,
                        switches,
                        starter.signals,
                        List.of(),
                        starter.bufferStops,
                        starter.portals)
                .withPlatformsAndSignals(starter.platforms, starter.signals);
    }

    /** Works outwards from the platforms; the sign is -1 for the west end. */
    private void addEnd(String end, int sign, boolean singleTrack) {
        int distance = PLATFORM / 2 + CLEAR;
        String prefix = end.substring(0, 1).toLowerCase(Locale.ROOT);
        for (int step = 0; step < shape.platforms() + lineRows - 2; step++, distance += CROSSOVER + BETWEEN_SWITCHES) {
            int inner = Math.abs(shape.platforms() - 1 - step);
            int outer = Math.abs(shape.platforms() - 2 - step);
            String near = node(inner, sign * distance, prefix + (2 * step + 1));
            String far = node(outer, sign * (distance + CROSSOVER), prefix + (2 * step + 2));
            addTrack(
                    sign < 0 ? far + "-" + near : near + "-" + far,
                    sign < 0 ? far : near,
                    sign < 0 ? near : far,
                    CROSSOVER,
                    40,
                    false);
        }
        for (int row = 0; row < lineRows; row++) {
            String line = shape.line(end, singleTrack ? row : row / 2);
            boolean inwards = (row % 2 == 0) == (sign < 0);
            String id = node(row, sign * (distance + APPROACH), singleTrack ? line : line + (inwards ? "-in" : "-out"));
            portals.add(new LineEnd(
                    id,
                    id,
                    singleTrack ? LineEnd.Usual.BOTH : inwards ? LineEnd.Usual.IN : LineEnd.Usual.OUT,
                    !singleTrack,
                    sign < 0 ? 270 : 90,
                    List.of(),
                    List.of()));
        }
    }

    private String node(int row, int x, String name) {
        rows.get(row).put(x, name);
        return name;
    }

    private void addRow(int row) {
        NavigableMap<Integer, String> nodes = rows.get(row);
        for (Map.Entry<Integer, String> west : nodes.headMap(nodes.lastKey()).entrySet()) {
            Map.Entry<Integer, String> east = requireNonNull(nodes.higherEntry(west.getKey()));
            int length = east.getKey() - west.getKey();
            boolean middle = west.getKey() < 0 && east.getKey() > 0;
            if (middle && row >= shape.platforms()) {
                continue;
            }
            String id = middle ? "p" + (row + 1) : west.getValue() + "-" + east.getValue();
            addTrack(id, west.getValue(), east.getValue(), length, middle ? 60 : 80, true);
            if (middle) {
                int from = -PLATFORM / 2 - west.getKey();
                platforms.add(new PlatformEdge(
                        Integer.toString(row + 1), List.of(id), from, from + PLATFORM, null, List.of()));
                signals.add(new Signal((row + 1) + "W", id, from - 5, false, List.of()));
                if (!shape.terminus()) {
                    signals.add(new Signal((row + 1) + "E", id, from + PLATFORM + 5, true, List.of()));
                }
            }
            for (LineEnd portal : portals) {
                boolean forward = portal.node().equals(west.getValue());
                if (portal.usual().includes(true) && (forward || portal.node().equals(east.getValue()))) {
                    signals.add(new Signal(
                            portal.id().replace("-in", "") + "-home",
                            id,
                            forward ? APPROACH - 100 : length - APPROACH + 100,
                            forward,
                            List.of()));
                }
            }
        }
    }

    private void addTrack(String id, String west, String east, int length, int speed, boolean straight) {
        tracks.add(new Track(
                id, west, east, length, List.of(new Track.Stretch(0, speed, speed, 0)), 0, List.of(), List.of()));
        for (String node : List.of(west, east)) {
            List<String> side = legs.computeIfAbsent(node, unused -> List.of(new ArrayList<>(), new ArrayList<>()))
                    .get(node.equals(west) ? 1 : 0);
            side.add(straight ? 0 : side.size(), id);
        }
    }
}
