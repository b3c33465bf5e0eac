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
    static final class Berth {
        final Strand strand;
        final List<String> guessed = new ArrayList<>();
        String id = "";
        double stop;
        double from = Double.NaN;
        double to = Double.NaN;

        Berth(Strand strand, double stop) {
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
    private final List<Berth> berths = new ArrayList<>();

    private PlatformFinder(RailGraph graph, StationCatalogue catalogue, StationCatalogue.Site site) {
        this.catalogue = catalogue;
        this.site = site;
        data = graph.data;
        strands = Strand.around(graph, site.centre, RADIUS + 200);
    }

    static List<Berth> find(RailGraph graph, StationCatalogue catalogue, StationCatalogue.Site site) {
        PlatformFinder finder = new PlatformFinder(graph, catalogue, site);
        site.stops.forEach(finder::addStop);
        finder.data.platforms.forEach(finder::addPlatform);
        if (finder.berths.isEmpty()) {
            finder.guessBerths();
        }
        finder.number();
        return finder.berths;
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
        Berth twin = berths.stream()
                .filter(known -> known.strand == strand && (known.id.equals(id) || known.id.isEmpty() || id.isEmpty()))
                .findFirst()
                .orElse(null);
        Berth berth = twin == null ? new Berth(strand, position) : twin;
        berth.stop = (berth.stop + position) / 2;
        berth.id = berth.id.isEmpty() ? id : berth.id;
        if (twin == null) {
            berths.add(berth);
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
        List<Berth> nameless = new ArrayList<>();
        for (Strand.Beside edge : edges) {
            List<Berth> touched = berths.stream()
                    .filter(known -> known.touches(edge) || (known.strand == edge.strand() && own.contains(known.id)))
                    .toList();
            if (touched.isEmpty()) {
                // A platform whose numbers all have their tracks merely comes close to this one.
                if (numbers.isEmpty() && (!site.stops.isEmpty() || !own.isEmpty())) {
                    continue;
                }
                touched = List.of(new Berth(edge.strand(), (edge.from() + edge.to()) / 2));
                berths.addAll(touched);
            }
            if (touched.size() == 1) {
                touched.get(0).cover(edge);
            }
            touched.stream().filter(berth -> berth.id.isEmpty()).forEach(nameless::add);
        }
        for (Berth berth : nameless) {
            berth.id = numbers.remove(trackNumber(berth)) ? trackNumber(berth) : "";
        }
        nameless.removeIf(berth -> !berth.id.isEmpty());
        for (int k = 0; k < nameless.size(); k++) {
            Berth berth = nameless.get(k);
            if (k < numbers.size()) {
                berth.id = numbers.get(k);
                if (numbers.size() > 1) {
                    berth.guessed.add("number");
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
    private void guessBerths() {
        Vertex centre = new Vertex(0, 0);
        for (Strand strand : strands) {
            double position = strand.nearest(centre);
            Map<String, String> tags = strand.tagsAt(position);
            if (strand.mode().equals(site.mode)
                    && strand.pointAt(position).distance(centre) < 60
                    && !Tags.isYard(tags)
                    && !Tags.is(tags, "service", "crossover")) {
                berths.add(new Berth(strand, position));
                berths.get(berths.size() - 1).guessed.add("track");
            }
        }
    }

    private void number() {
        for (Berth berth : berths) {
            if (berth.id.isEmpty() && !isTaken(trackNumber(berth))) {
                berth.id = trackNumber(berth);
            }
        }
        Set<String> taken = new HashSet<>();
        for (Berth berth : berths) {
            boolean repeated = !berth.id.isEmpty() && !taken.add(berth.id);
            for (int free = 1; berth.id.isEmpty(); free++) {
                if (!isTaken(Integer.toString(free))) {
                    berth.id = Integer.toString(free);
                    berth.guessed.add("number");
                }
            }
            if (repeated) {
                berth.id = Names.unique(berth.id, taken);
                berth.guessed.add("number");
            }
        }
        berths.sort(Comparator.comparing(berth -> berth.id, Names.NATURAL));
    }

    private boolean isTaken(String id) {
        return berths.stream().anyMatch(berth -> berth.id.equals(id));
    }

    private static String trackNumber(Berth berth) {
        return berth.strand
                .tagsAt(berth.anchor())
                .getOrDefault("railway:track_ref", "")
                .strip();
    }
}
