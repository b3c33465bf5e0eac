package org.pointsman.infrastructure.osm;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.infrastructure.layout.Vertex;
import org.pointsman.station.model.Station.Location;

/**
 * The railway of a map file. The file is read two or three times: for the ways and relations, for the untagged ways
 * that platforms are made of, and for the nodes of all those. So memory grows with the railway, not with the file.
 * Nodes are known by their index in the sorted list of ids.
 */
final class RailwayData implements MapHandler {
    /** Several times what the largest national network has. */
    private static final int MOST_NODES = 30_000_000;

    private static final int ABSENT = Integer.MIN_VALUE;

    /** A way, or all the ways of a relation. */
    record Shape(List<long[]> lines, Map<String, String> tags) {}

    /** A node that marks a station, and need not lie on a track. */
    record Marker(double lat, double lon, Map<String, String> tags) {}

    private enum Pass {
        WAYS,
        MEMBERS,
        NODES
    }

    final List<Shape> tracks = new ArrayList<>();
    final List<Shape> platforms = new ArrayList<>();
    final List<Marker> stations = new ArrayList<>();

    private final String file;
    private final List<Shape> stationAreas = new ArrayList<>();
    private final Long2ObjectOpenHashMap<List<Shape>> owners = new Long2ObjectOpenHashMap<>();
    private final Map<Map<String, String>, Map<String, String>> sharedTags = new HashMap<>();
    private final Int2ObjectOpenHashMap<Map<String, String>> nodeTags = new Int2ObjectOpenHashMap<>();
    private final LongArrayList wanted = new LongArrayList();
    private final List<Location> addedNodes = new ArrayList<>();
    private Pass pass = Pass.WAYS;
    private long[] ids = {};
    private int[] lats = {};
    private int[] lons = {};
    private int cursor;
    private double @Nullable [] bounds;

    RailwayData(MapFile map) {
        file = map.name();
        map.parse(this);
        if (!owners.isEmpty()) {
            pass = Pass.MEMBERS;
            map.parse(this);
        }
        indexNodes();
        pass = Pass.NODES;
        map.parse(this);
        sharedTags.clear();
        for (Shape area : stationAreas) {
            int[] corners = Arrays.stream(area.lines.get(0))
                    .mapToInt(this::index)
                    .filter(node -> node >= 0)
                    .toArray();
            if (corners.length > 0) {
                stations.add(new Marker(
                        Arrays.stream(corners).mapToDouble(this::lat).average().orElseThrow(),
                        Arrays.stream(corners).mapToDouble(this::lon).average().orElseThrow(),
                        area.tags));
            }
        }
    }

    private void indexNodes() {
        long[] all = wanted.elements();
        Arrays.sort(all, 0, wanted.size());
        int count = 0;
        for (int k = 0; k < wanted.size(); k++) {
            if (count == 0 || all[k] != all[count - 1]) {
                all[count++] = all[k];
            }
        }
        ids = Arrays.copyOf(all, count);
        wanted.clear();
        wanted.trim();
        lats = new int[count];
        lons = new int[count];
        Arrays.fill(lats, ABSENT);
    }

    @Override
    public boolean wants(Kind kind) {
        return switch (kind) {
            case NODE -> pass == Pass.NODES;
            case WAY -> pass != Pass.NODES;
            case RELATION -> pass == Pass.WAYS;
        };
    }

    @Override
    public boolean wantsOnlyTagged() {
        return pass == Pass.WAYS;
    }

    @Override
    public void bounds(double south, double west, double north, double east) {
        bounds = new double[] {south, west, north, east};
    }

    @Override
    public void way(long id, long[] nodes, Map<String, String> tags) {
        if (pass == Pass.MEMBERS) {
            List<Shape> relations = owners.remove(id);
            if (relations != null) {
                relations.forEach(relation -> relation.lines.add(nodes));
                want(nodes);
            }
        } else if (pass == Pass.WAYS && !tags.isEmpty()) {
            boolean track = Tags.MODES.contains(tags.getOrDefault("railway", ""));
            if (track || Tags.isPlatform(tags) || Tags.isStation(tags)) {
                (track ? tracks : Tags.isPlatform(tags) ? platforms : stationAreas)
                        .add(new Shape(List.of(nodes), shared(tags)));
                want(nodes);
            }
        }
    }

    @Override
    public void relation(long[] ways, Map<String, String> tags) {
        if (pass == Pass.WAYS && Tags.isPlatform(tags)) {
            Shape platform = new Shape(new ArrayList<>(), shared(tags));
            platforms.add(platform);
            for (long way : ways) {
                owners.computeIfAbsent(way, unused -> new ArrayList<>()).add(platform);
            }
        }
    }

    private void want(long[] nodes) {
        if (wanted.size() + nodes.length > MOST_NODES) {
            throw new InputException(
                    file,
                    "the railway of this map has more than 30,000,000 nodes",
                    "Use an extract of one country or less.");
        }
        wanted.addElements(wanted.size(), nodes);
    }

    @Override
    public void node(long id, double lat, double lon, Map<String, String> tags) {
        if (pass != Pass.NODES || !(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
            return;
        }
        // Files list nodes by ascending id, so most nodes are seen to be unwanted without a search.
        if ((cursor < ids.length && ids[cursor] < id) || (cursor > 0 && ids[cursor - 1] >= id)) {
            int found = Arrays.binarySearch(ids, id);
            cursor = found < 0 ? -found - 1 : found;
        }
        if (cursor < ids.length && ids[cursor] == id) {
            lats[cursor] = (int) Math.round(lat * 1e7);
            lons[cursor] = (int) Math.round(lon * 1e7);
            if (tags.containsKey("railway") || tags.containsKey("public_transport") || Tags.isMainSignal(tags)) {
                nodeTags.put(cursor, shared(tags));
            }
        }
        if (!tags.isEmpty() && Tags.isStation(tags)) {
            stations.add(new Marker(lat, lon, shared(tags)));
        }
    }

    private Map<String, String> shared(Map<String, String> tags) {
        Map<String, String> known = sharedTags.get(tags);
        if (known == null) {
            known = tags.entrySet().stream()
                    .collect(Collectors.toUnmodifiableMap(
                            tag -> tag.getKey().intern(), tag -> tag.getValue().intern()));
            sharedTags.put(known, known);
        }
        return known;
    }

    int nodeCount() {
        return ids.length + addedNodes.size();
    }

    /** Adds a node that the map lacks, whose id is 0, and returns its index. */
    int addNode(double lat, double lon) {
        addedNodes.add(new Location(lat, lon));
        return nodeCount() - 1;
    }

    /** The index of a node, or -1 if the file lacks it. */
    int index(long id) {
        int index = Arrays.binarySearch(ids, id);
        return index < 0 || lats[index] == ABSENT ? -1 : index;
    }

    long id(int node) {
        return node < ids.length ? ids[node] : 0;
    }

    double lat(int node) {
        return node < ids.length
                ? lats[node] / 1e7
                : addedNodes.get(node - ids.length).lat();
    }

    double lon(int node) {
        return node < ids.length
                ? lons[node] / 1e7
                : addedNodes.get(node - ids.length).lon();
    }

    Map<String, String> tags(int node) {
        return nodeTags.getOrDefault(node, Map.of());
    }

    int[] taggedNodes() {
        return nodeTags.keySet().intStream().sorted().toArray();
    }

    Vertex vertex(Location origin, int node) {
        return Vertex.of(origin, lat(node), lon(node), id(node));
    }

    /** Whether a node lies outside the area that the file says it covers. */
    boolean isOutside(int node) {
        return bounds != null
                && (lat(node) < bounds[0] || lon(node) < bounds[1] || lat(node) > bounds[2] || lon(node) > bounds[3]);
    }
}
