package org.pointsman.infrastructure.railml;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.text.Wording;
import org.pointsman.infrastructure.layout.Corrections;
import org.pointsman.infrastructure.layout.Detector;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.PlatformPlacer;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.infrastructure.layout.SignalPlacer;
import org.pointsman.infrastructure.layout.TrackGraph;
import org.pointsman.infrastructure.railml.LayoutDraft.Label;
import org.pointsman.infrastructure.xml.XmlElement;

/** The layout of a railML file, and the routes that the file lists. */
public record RailmlImport(Layout layout, List<ListedRoute> routes) {
    /** A track is taken for a platform track if it has this much room between two starting signals. */
    private static final double SHORTEST_GUESSED_PLATFORM = 150;

    private static final Pattern PLATFORM = Pattern.compile("([^=]+)=(.+?)(?::(\\d{1,6})-(\\d{1,6}))?");

    /** A route of the file's interlocking, from one signal of the layout to another. */
    public record ListedRoute(String from, String to) {}

    public static boolean recognises(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 8192), StandardCharsets.ISO_8859_1).replace("\0", "");
        return Pattern.compile("<(\\w+:)?(railml|infrastructure)[\\s>]", Pattern.CASE_INSENSITIVE)
                .matcher(head)
                .find();
    }

    /** Reads a file, and carries over the corrections of an earlier import if there is one. */
    public static RailmlImport read(
            String name, byte[] bytes, RailmlOptions options, @Nullable Layout earlier, Warnings warnings) {
        return HeapGuard.reading(
                name, () -> read(XmlElement.parse(Source.decode(name, bytes, warnings)), options, earlier, warnings));
    }

    private static RailmlImport read(
            XmlElement root, RailmlOptions options, @Nullable Layout earlier, Warnings warnings) {
        String file = root.source().name();
        List<XmlElement> tracks = root.all("track").stream()
                .filter(track -> track.child("trackTopology").isPresent())
                .toList();
        ChosenStation station = ChosenStation.of(root, options.station(), warnings);
        LayoutDraft draft = tracks.isEmpty()
                ? Railml3Reader.read(root, station::has)
                : Railml2Reader.read(
                        tracks.stream().filter(track -> station.has(track.id())).toList(), warnings);
        if (draft.tracks.isEmpty()) {
            throw root.error(
                    "the file has no railML infrastructure: no <track> with a topology, and no microscopic <netElement>",
                    root.name().equals("osm")
                            ? "For a map, use `import osm`."
                            : "Export the infrastructure, in railML 2.x or 3.x.");
        }
        DraftTracks network = new DraftTracks(draft, options.speed());
        Map<String, String> signalIds = new HashMap<>();
        List<Signal> signals = spots(draft.signals, network, signalIds);
        List<Detector> detectors = spots(draft.detectors, network, new HashMap<>()).stream()
                .map(spot -> new Detector(spot.id(), spot.track(), spot.at()))
                .toList();
        Layout bare = Corrections.checked(
                file,
                Layout.of(
                        station.name(),
                        network.tracks,
                        network.switches,
                        signals,
                        detectors,
                        network.bufferStops,
                        network.portals));
        options.platforms().forEach(platform -> draft.platforms.add(option(platform, draft)));
        Layout layout = SignalPlacer.complete(
                bare.withPlatformsAndSignals(platforms(file, draft, network, new TrackGraph(bare), warnings), signals));
        long unknownSpeeds = layout.tracks().stream()
                .filter(track -> track.guessed().contains("speed"))
                .count();
        if (unknownSpeeds > 0) {
            warnings.warn(Diagnostic.of(
                    file,
                    "the file has no speed for " + Wording.count(unknownSpeeds, "track") + ", where " + options.speed()
                            + " km/h is assumed",
                    "Give another with --speed, or correct each track's \"speed\" in the layout."));
        }
        return new RailmlImport(
                Corrections.carry(file, earlier, layout, warnings),
                draft.routes.stream()
                        .filter(ends ->
                                options.station() == null || signalIds.keySet().containsAll(ends))
                        .map(ends -> new ListedRoute(
                                signalIds.getOrDefault(ends.get(0), ends.get(0)),
                                signalIds.getOrDefault(ends.get(1), ends.get(1))))
                        .toList());
    }

    private static List<Signal> spots(List<LayoutDraft.Spot> spots, DraftTracks network, Map<String, String> ids) {
        Function<Label, String> naming = Label.shortest(spots.stream().map(LayoutDraft.Spot::label));
        Set<String> taken = new HashSet<>();
        List<Signal> signals = new ArrayList<>();
        for (LayoutDraft.Spot spot : spots) {
            String id = Names.unique(naming.apply(spot.label()), taken);
            ids.put(spot.label().id(), id);
            signals.add(new Signal(
                    id,
                    network.trackAt(spot.track(), spot.position(), spot.up()),
                    SourceTrack.tenths(
                            spot.position() - DraftTracks.pieceStart(spot.track(), spot.position(), spot.up())),
                    spot.up(),
                    List.of()));
        }
        return signals;
    }

    private static LayoutDraft.Edge option(String text, LayoutDraft draft) {
        Matcher parts = PLATFORM.matcher(text);
        if (!parts.matches() || parts.group(1).isBlank()) {
            throw new InputException(
                    "",
                    "\"" + text + "\" is not a platform",
                    "Write NUMBER=TRACK, or NUMBER=TRACK:FROM-TO in whole metres.");
        }
        SourceTrack track = draft.tracks.values().stream()
                .filter(each -> each.id.equals(parts.group(2)) || each.name.equals(parts.group(2)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        "the file has no track \"" + parts.group(2) + "\"",
                        Spelling.suggest(parts.group(2), draft.tracks.keySet())));
        Label label = new Label(parts.group(1), parts.group(1));
        if (parts.group(3) != null) {
            return new LayoutDraft.Edge(
                    label, track, Double.parseDouble(parts.group(3)), Double.parseDouble(parts.group(4)), List.of());
        }
        double start = Collections.max(track.cuts, Comparator.comparingDouble(cut -> track.pieceEnd(cut) - cut));
        double middle = (start + track.pieceEnd(start)) / 2;
        return new LayoutDraft.Edge(label, track, middle, middle, List.of());
    }

    private static List<PlatformEdge> platforms(
            String file, LayoutDraft draft, DraftTracks network, TrackGraph graph, Warnings warnings) {
        Function<Label, String> naming = Label.shortest(draft.platforms.stream().map(LayoutDraft.Edge::label));
        Set<String> taken = new HashSet<>();
        List<PlatformPlacer.SourcePlatform> sources = new ArrayList<>();
        for (LayoutDraft.Edge edge : draft.platforms) {
            double middle = edge.track().clamp((edge.from() + edge.to()) / 2);
            double start = DraftTracks.pieceStart(edge.track(), middle, true);
            sources.add(new PlatformPlacer.SourcePlatform(
                    Names.unique(naming.apply(edge.label()), taken),
                    network.trackAt(edge.track(), middle, true),
                    middle - start,
                    edge.from() - start,
                    edge.to() - start,
                    List.of(),
                    edge.guessed()));
        }
        if (sources.isEmpty()) {
            guessPlatforms(graph, sources);
            warnings.warn(Diagnostic.of(
                    file,
                    sources.isEmpty()
                            ? "the file has no platforms, so trains can only run through"
                            : "the file has no platforms, so one is guessed on each track between two starting signals",
                    "Name them with --platform NUMBER=TRACK, such as --platform 1="
                            + draft.tracks.keySet().iterator().next() + ", or edit the layout's \"platforms\"."));
        }
        List<PlatformEdge> platforms = PlatformPlacer.place(graph, sources);
        sources.stream()
                .filter(source ->
                        platforms.stream().noneMatch(platform -> platform.id().equals(source.id())))
                .forEach(source -> warnings.warn(Diagnostic.of(
                        file,
                        "platform " + source.id() + " has no track of its own, and is left out",
                        "It lies where another does, or between switches.")));
        return platforms;
    }

    private static void guessPlatforms(TrackGraph graph, List<PlatformPlacer.SourcePlatform> sources) {
        for (int arc = 0; arc < graph.arcCount(); arc += 2) {
            List<Signal> up = graph.signals(arc);
            List<Signal> down = graph.signals(arc ^ 1);
            if (!up.isEmpty()
                    && !down.isEmpty()
                    && graph.portalAtEnd(arc) == null
                    && graph.portalAtEnd(arc ^ 1) == null) {
                double from = down.get(down.size() - 1).at();
                double to = up.get(up.size() - 1).at();
                if (to - from >= SHORTEST_GUESSED_PLATFORM) {
                    sources.add(new PlatformPlacer.SourcePlatform(
                            Integer.toString(sources.size() + 1),
                            graph.track(arc).id(),
                            (from + to) / 2,
                            Double.NaN,
                            Double.NaN,
                            List.of(),
                            List.of("track", "number")));
                }
            }
        }
    }
}
