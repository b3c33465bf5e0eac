package org.pointsman.infrastructure.osm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.pointsman.infrastructure.layout.Names;
import org.pointsman.infrastructure.layout.Vertex;

/** Finds the tracks on which trains call at a station, with their numbers and, if platforms are drawn, their extent. */
final class PlatformFinder {
    /** How far from a station's centre its platforms are looked for. */
    private static final double RADIUS = 600;

    /** A place where trains call. Positions are on the strand, and the extent is NaN if no platform is drawn. */
    static final class StoppingPlace {
        final Strand strand;
        final List<String> guessed = new ArrayList<>();
        String id = "";
        double stop;
        double from = Double.NaN;
        double to = Double.NaN;

        StoppingPlace(Strand strand, double stop) {
            this.strand = strand;
            this.stop = stop;
        }

        /** A position that surely lies along the platform. */
        double anchor() {
            return Double.isNaN(from) ? stop : (from + to) / 2;
        }

        int arc() {
            return strand.arcs.get(strand.indexAt(anchor()));
        }

        /** How far along its arc the anchor lies. */
        double offset() {
            return anchor() - strand.starts.get(strand.indexAt(anchor()));
        }

        private boolean touches(Strand.Beside edge) {
            boolean drawn = !Double.isNaN(from);
            return strand == edge.strand()
                    && (drawn ? to : stop) > edge.from() - 40
                    && (drawn ? from : stop) < edge.to() + 40;
        }

        private void cover(Strand.Beside edge) {
            from = Math.min(Double.isNaN(from) ? stop : from, edge.from());
            to = Math.max(Double.isNaN(to) ? stop : to, edge.to());
        }
    }

    private final RailwayData data;
    private final StationCatalogue catalogue;
    private final StationCatalogue.Site site;
    private final List<Strand> strands;
    private final List<StoppingPlace> stoppingPlaces = new ArrayList<>();

    private PlatformFinder(RailGraph graph, StationCatalogue catalogue, StationCatalogue.Site site) {
        this.catalogue = catalogue;
        this.site = site;
        data = graph.data;
        strands = Strand.around(graph, site.centre, RADIUS + 200);
    }

    static List<StoppingPlace> find(RailGraph graph, StationCatalogue catalogue, StationCatalogue.Site site) {
        PlatformFinder finder = new PlatformFinder(graph, catalogue, site);
        site.stops.forEach(finder::addStop);
        finder.data.platforms.forEach(finder::addPlatform);
        if (finder.stoppingPlaces.isEmpty()) {
            finder.guessPlaces();
        }
        finder.number();
        return finder.stoppingPlaces;
    }

    private void addStop(int node) {
        Strand strand = strands.stream()
                .filter(each -> each.mode().equals(site.mode) && !Double.isNaN(each.positionOf(node)))
                .max(Comparator.comparingDouble(each -> each.starts.get(each.arcs.size())))
                .orElse(null);
        if (strand == null) {
            return;
        }
        double position = strand.positionOf(node);
        List<String> numbers = Tags.platformNumbers(data.tags(node));
        String id = numbers.size() == 1 ? numbers.get(0) : "";
        // Some stations have a stopping position for each direction.
        StoppingPlace twin = stoppingPlaces.stream()
                .filter(known -> known.strand == strand && (known.id.equals(id) || known.id.isEmpty() || id.isEmpty()))
                .findFirst()
                .orElse(null);
        StoppingPlace place = twin == null ? new StoppingPlace(strand, position) : twin;
        place.stop = (place.stop + position) / 2;
        place.id = place.id.isEmpty() ? id : place.id;
        if (twin == null) {
            stoppingPlaces.add(place);
        }
    }

    private void addPlatform(RailwayData.Shape platform) {
        if (platform.lines().isEmpty() || !isHere(platform.lines().get(0))) {
            return;
        }
        List<Strand.Beside> edges = edges(platform);
        List<String> own = Tags.platformNumbers(platform.tags());
        List<String> numbers = new ArrayList<>(own);
        numbers.removeIf(this::isTaken);
        List<StoppingPlace> nameless = new ArrayList<>();
        for (Strand.Beside edge : edges) {
            List<StoppingPlace> touched = stoppingPlaces.stream()
                    .filter(known -> known.touches(edge) || (known.strand == edge.strand() && own.contains(known.id)))
                    .toList();
            if (touched.isEmpty()) {
                // A platform whose numbers all have their tracks merely comes close to this one.
                if (numbers.isEmpty() && (!site.stops.isEmpty() || !own.isEmpty())) {
                    continue;
                }
                touched = List.of(new StoppingPlace(edge.strand(), (edge.from() + edge.to()) / 2));
                stoppingPlaces.addAll(touched);
            }
            if (touched.size() == 1) {
                touched.get(0).cover(edge);
            }
            touched.stream().filter(place -> place.id.isEmpty()).forEach(nameless::add);
        }
        for (StoppingPlace place : nameless) {
            place.id = numbers.remove(trackNumber(place)) ? trackNumber(place) : "";
        }
        nameless.removeIf(place -> !place.id.isEmpty());
        for (int k = 0; k < nameless.size(); k++) {
            StoppingPlace place = nameless.get(k);
            if (k < numbers.size()) {
                place.id = numbers.get(k);
                if (numbers.size() > 1) {
                    place.guessed.add("number");
                }
            }
        }
    }

    /** Whether the line begins near this station, and nearer to it than to any other of its kind. */
    private boolean isHere(long[] line) {
        int node = line.length == 0 ? -1 : data.index(line[0]);
        if (node < 0 || site.distance(data.lat(node), data.lon(node)) > RADIUS) {
            return false;
        }
        int[] nodes = Arrays.stream(line)
                .mapToInt(data::index)
                .filter(index -> index >= 0)
                .toArray();
        double lat = Arrays.stream(nodes).mapToDouble(data::lat).average().orElseThrow();
        double lon = Arrays.stream(nodes).mapToDouble(data::lon).average().orElseThrow();
        double own = site.distance(lat, lon);
        // A platform that passes one of the station's stopping positions is its own, wherever the centres lie.
        return catalogue.sites().stream()
                        .noneMatch(other -> other.mode.equals(site.mode) && other.distance(lat, lon) < own)
                || site.stops.stream().anyMatch(stop -> Arrays.stream(nodes)
                        .anyMatch(corner ->
                                data.vertex(site.centre, corner).distance(data.vertex(site.centre, stop)) < 30));
    }

    /** The tracks of this station's kind along a platform, nearest first. Metro platforms under it have none. */
    private List<Strand.Beside> edges(RailwayData.Shape platform) {
        Map<String, String> tags = platform.tags();
        boolean forTrains = Tags.is(tags, "train", "yes");
        if (site.mode.equals("rail")
                && !forTrains
                && Stream.of("tram", "bus", "subway", "light_rail").anyMatch(kind -> Tags.is(tags, kind, "yes"))) {
            return List.of();
        }
        List<List<Vertex>> outline = platform.lines().stream()
                .map(line -> Arrays.stream(line)
                        .mapToInt(data::index)
                        .filter(node -> node >= 0)
                        .mapToObj(node -> data.vertex(site.centre, node))
                        .toList())
                .toList();
        long[] first = platform.lines().get(0);
        boolean exact =
                first[0] == first[first.length - 1] || outline.size() > 1 || Tags.is(tags, "railway", "platform_edge");
        List<Strand.Beside> near = strands.stream()
                .map(strand -> strand.beside(outline, exact ? 3.8 : 8))
                .filter(Objects::nonNull)
                .filter(edge -> !Tags.isUnderground(tags)
                        || Tags.isUnderground(edge.strand().tagsAt(edge.from()))
                        || forTrains)
                .sorted(Comparator.comparingDouble(Strand.Beside::distance))
                .toList();
        double longest =
                near.stream().mapToDouble(edge -> edge.to() - edge.from()).max().orElse(0);
        return near.stream()
                .filter(edge -> edge.strand().mode().equals(site.mode)
                        && edge.distance() < near.get(0).distance() + 2.5)
                .filter(edge -> edge.to() - edge.from() > longest / 3)
                .toList();
    }

    /** With nothing but a station node, every running line beside it is taken to have a platform. */
    private void guessPlaces() {
        Vertex centre = new Vertex(0, 0);
        for (Strand strand : strands) {
            double position = strand.nearest(centre);
            Map<String, String> tags = strand.tagsAt(position);
            if (strand.mode().equals(site.mode)
                    && strand.pointAt(position).distance(centre) < 60
                    && !Tags.isYard(tags)
                    && !Tags.is(tags, "service", "crossover")) {
                stoppingPlaces.add(new StoppingPlace(strand, position));
                stoppingPlaces.get(stoppingPlaces.size() - 1).guessed.add("track");
            }
        }
    }

    private void number() {
        for (StoppingPlace place : stoppingPlaces) {
            if (place.id.isEmpty() && !isTaken(trackNumber(place))) {
                place.id = trackNumber(place);
            }
        }
        Set<String> taken = new HashSet<>();
        for (StoppingPlace place : stoppingPlaces) {
            boolean repeated = !place.id.isEmpty() && !taken.add(place.id);
            for (int free = 1; place.id.isEmpty(); free++) {
                if (!isTaken(Integer.toString(free))) {
                    place.id = Integer.toString(free);
                    place.guessed.add("number");
                }
            }
            if (repeated) {
                place.id = Names.unique(place.id, taken);
                place.guessed.add("number");
            }
        }
        stoppingPlaces.sort(Comparator.comparing(place -> place.id, Names.NATURAL));
    }

    private boolean isTaken(String id) {
        return stoppingPlaces.stream().anyMatch(place -> place.id.equals(id));
    }

    private static String trackNumber(StoppingPlace place) {
        return place.strand
                .tagsAt(place.anchor())
                .getOrDefault("railway:track_ref", "")
                .strip();
    }
}
