package org.pointsman.infrastructure.osm;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.HeapGuard;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Warnings;
import org.pointsman.infrastructure.layout.Corrections;
import org.pointsman.infrastructure.layout.Layout;

/** The railway of an OpenStreetMap file, from which the layout of any of its stations can be taken. */
public final class OsmImport {
    /** The range of a border that the user gives, in metres from the platforms. */
    public static final int LEAST_RADIUS = 100;

    public static final int MOST_RADIUS = 10_000;

    private final String file;
    private final RailGraph graph;
    private final StationCatalogue catalogue;

    private OsmImport(MapFile map) {
        file = map.name();
        graph = new RailGraph(new RailwayData(map));
        if (graph.edgeCount() == 0) {
            throw new InputException(
                    file,
                    "the map has no railway track",
                    "It needs the ways that are tagged railway=rail, with their nodes.");
        }
        catalogue = new StationCatalogue(graph);
    }

    /** Reads a file of any size, in passes. */
    public static OsmImport read(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            // A pipe can be read only once, and anything else gets the usual message.
            return read(file.toString(), Source.bytes(file));
        }
        return read(new MapFile(file.toString(), file.toFile().length(), () -> Files.newInputStream(file)));
    }

    public static OsmImport read(String name, byte[] bytes) {
        return read(inMemory(name, bytes));
    }

    /** Whether the bytes begin as a map in one of the forms that are read. */
    public static boolean recognises(String name, byte[] bytes) {
        return inMemory(name, bytes).looksLikeMap();
    }

    private static MapFile inMemory(String name, byte[] bytes) {
        return new MapFile(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    private static OsmImport read(MapFile map) {
        return HeapGuard.reading(map.name(), () -> new OsmImport(map));
    }

    /** By kind of railway, and then by name. */
    public List<MapStation> stations() {
        return catalogue.sites().stream()
                .map(site ->
                        new MapStation(site.label, site.mode, site.centre.lat(), site.centre.lon(), site.stops.size()))
                .toList();
    }

    /**
     * The layout of the station that has this name, or a name like it.
     *
     * @param radius the distance of the border from the platforms, along the track, or null to have it chosen
     * @param earlier an earlier import of the station, whose corrections are carried over
     */
    public Layout layout(String station, @Nullable Integer radius, @Nullable Layout earlier, Warnings warnings) {
        if (radius != null && (radius < LEAST_RADIUS || radius > MOST_RADIUS)) {
            throw new InputException(
                    "",
                    "a radius of " + radius + " m is out of range",
                    "Give " + LEAST_RADIUS + " to " + MOST_RADIUS + " metres.");
        }
        Layout fresh = new MapLayout(file, graph, catalogue, catalogue.find(file, station), radius, warnings).layout();
        return Corrections.carry(file, earlier, fresh, warnings);
    }
}
