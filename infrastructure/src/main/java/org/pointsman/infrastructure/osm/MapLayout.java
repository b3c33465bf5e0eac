package org.pointsman.infrastructure.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.Diagnostic;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.layout.BufferStop;
import org.pointsman.infrastructure.layout.Detector;
import org.pointsman.infrastructure.layout.Layout;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.PlatformEdge;
import org.pointsman.infrastructure.layout.PlatformPlacer;
import org.pointsman.infrastructure.layout.Signal;
import org.pointsman.infrastructure.layout.SignalPlacer;
import org.pointsman.infrastructure.layout.Track;
import org.pointsman.infrastructure.layout.TrackGraph;

/** Puts the layout of one station of a map together. */
final class MapLayout {
    private static final String ATTRIBUTION =
            "Track © OpenStreetMap contributors, ODbL 1.0 (openstreetmap.org/copyright)";

    private final String file;
    private final RailGraph graph;
    private final StationCatalogue.Site site;
    private final Warnings warnings;
    private final List<PlatformFinder.StoppingPlace> stoppingPlaces;
    private final StationArea area;
    private final MapPortals portals;
    private final TrackChains tracks;

    MapLayout(
            String file,
            RailGraph graph,
            StationCatalogue catalogue,
            StationCatalogue.Site site,
            @Nullable Integer radius,
            Warnings warnings) {
        this.file = file;
        this.graph = graph;
        this.site = site;
        this.warnings = warnings;
        stoppingPlaces = PlatformFinder.find(graph, catalogue, site);
        if (stoppingPlaces.isEmpty()) {
            throw new InputException(
                    file, "no track passes the station \"" + site.label + "\"", "Use a map that has its tracks.");
        }
        area = new StationArea(graph, catalogue, site, stoppingPlaces, radius);
        portals = new MapPortals(graph, area, catalogue, site);
        tracks = new TrackChains(graph, area, site.centre, portals.names());
        if (tracks.chains.size() > Layout.MOST_ELEMENTS) {
            throw new InputException(
                    file, "the area has more than " + Layout.MOST_ELEMENTS + " tracks", "Give a smaller --radius.");
        }
    }

    Layout layout() {
        Layout bare = Layout.of(
                        site.name(),
                        tracks.chains.stream().map(TrackChains.Chain::track).toList(),
                        new MapSwitches(graph, tracks).all(),
                        signals(),
                        detectors(),
                        bufferStops(),
                        portals.describe(tracks))
                .withOrigin(ATTRIBUTION, site.centre);
        warnOfCutTrack();
        return SignalPlacer.complete(bare.withPlatformsAndSignals(platforms(new TrackGraph(bare)), bare.signals()));
    }

    private List<Signal> signals() {
        List<Signal> signals = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (TrackChains.Chain chain : tracks.chains) {
            for (int along : chain.arcs()) {
                for (int arc : new int[] {along, along ^ 1}) {
                    int node = graph.end(arc);
                    Map<String, String> tags = graph.data.tags(node);
                    if (graph.endsAtSignal(arc)) {
                        String ref = tags.getOrDefault("ref", "").replace(" ", "");
                        String id = Names.unique(
                                ref.isEmpty() || ids.contains(ref) ? "S" + tracks.shortId(node) : ref, ids);
                        signals.add(new Signal(
                                id,
                                chain.track().id(),
                                requireNonNull(tracks.spot(arc)).end(),
                                arc == along,
                                List.of()));
                    } else if (arc == along
                            && Tags.isMainSignal(tags)
                            && !Tags.faces(tags, true)
                            && !Tags.faces(tags, false)) {
                        warn(
                                "the main signal at map node " + graph.data.id(node)
                                        + " has no direction, and is left out",
                                "Add it to the layout's \"signals\", or tag railway:signal:direction on the map.");
                    }
                }
            }
        }
        return signals;
    }

    private List<Detector> detectors() {
        List<Detector> detectors = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (TrackChains.Chain chain : tracks.chains) {
            for (int arc : chain.arcs()) {
                if (Tags.is(graph.data.tags(graph.end(arc)), "railway", "vacancy_detection")) {
                    detectors.add(new Detector(
                            Names.unique("D" + tracks.shortId(graph.end(arc)), ids),
                            chain.track().id(),
                            requireNonNull(tracks.spot(arc)).end()));
                }
            }
        }
        return detectors;
    }

    private List<BufferStop> bufferStops() {
        List<BufferStop> stops = new ArrayList<>();
        List<String> untagged = new ArrayList<>();
        for (TrackChains.Chain chain : tracks.chains) {
            int last = chain.arcs().get(chain.arcs().size() - 1);
            for (int arc : new int[] {chain.arcs().get(0) ^ 1, last}) {
                if (area.next(arc).length == 0 && !portals.names().containsKey(arc)) {
                    boolean tagged = Tags.is(graph.data.tags(graph.end(arc)), "railway", "buffer_stop");
                    stops.add(new BufferStop(
                            arc == last ? chain.track().to() : chain.track().from(),
                            tagged ? List.of() : List.of("position")));
                    if (!tagged) {
                        untagged.add(Long.toString(graph.data.id(graph.end(arc))));
                    }
                }
            }
        }
        if (!untagged.isEmpty()) {
            warn(
                    "a buffer stop is guessed where a platform's track ends, at map node "
                            + String.join(", ", untagged),
                    "If a line goes on there, use a larger map, or move that node from \"bufferStops\" to \"portals\".");
        }
        return stops;
    }

    private List<PlatformEdge> platforms(TrackGraph layout) {
        List<PlatformPlacer.SourcePlatform> sources = new ArrayList<>();
        for (PlatformFinder.StoppingPlace place : stoppingPlaces) {
            TrackChains.Spot spot = tracks.spot(place.arc());
            if (spot == null) {
                warnOfLostPlatform(place);
                continue;
            }
            int sign = spot.forward() ? 1 : -1;
            double stop = Math.max(0, Math.min(spot.track().length(), spot.start() + sign * place.offset()));
            double half = (place.to - place.from) / 2;
            sources.add(new PlatformPlacer.SourcePlatform(
                    place.id,
                    spot.track().id(),
                    stop,
                    stop - half,
                    stop + half,
                    minorSignals(spot.track()),
                    place.guessed));
        }
        List<PlatformEdge> platforms = PlatformPlacer.place(layout, sources);
        for (PlatformFinder.StoppingPlace place : stoppingPlaces) {
            if (tracks.spot(place.arc()) != null
                    && platforms.stream().noneMatch(platform -> platform.id().equals(place.id))) {
                warnOfLostPlatform(place);
            }
        }
        return platforms;
    }

    private List<Double> minorSignals(Track track) {
        return tracks.chains.stream()
                .filter(chain -> chain.track().id().equals(track.id()))
                .flatMap(chain -> chain.arcs().stream())
                .filter(arc -> graph.data.tags(graph.end(arc)).containsKey("railway:signal:minor"))
                .map(arc -> requireNonNull(tracks.spot(arc)).end())
                .toList();
    }

    private void warnOfLostPlatform(PlatformFinder.StoppingPlace place) {
        warn(
                "platform " + place.id + " at map node " + graph.data.id(graph.start(place.arc()))
                        + " has no track of its own, and is left out",
                "If trains call there, add it to the layout's \"platforms\".");
    }

    private void warnOfCutTrack() {
        List<Long> ends = new ArrayList<>();
        for (Approach side : area.sides) {
            for (int arc : side.cutOff) {
                String portal = portals.names().get(arc);
                long node = graph.data.id(graph.end(arc));
                if (portal != null) {
                    warn(
                            "the track is cut off at map node " + node + ", which becomes the portal " + portal,
                            "A larger map may have what lies beyond.");
                } else if (!ends.contains(node)) {
                    ends.add(node);
                    warn(
                            "a track ends without a buffer stop at map node " + node + ", and no route uses it",
                            "If it goes on, mend the map or add the rest to the layout.");
                }
            }
        }
    }

    private void warn(String cause, String remedy) {
        warnings.warn(Diagnostic.of(file, cause, remedy));
    }
}
