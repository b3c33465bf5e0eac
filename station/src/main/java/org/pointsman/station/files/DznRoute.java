package org.pointsman.station.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.time.Times;
import org.pointsman.station.model.Segment;
import org.pointsman.station.model.Timing;

/**
 * A route of the benchmark, cut at its platform into the itineraries that it is made of.
 *
 * @param at its name in the file
 * @param in null for an origin
 * @param out null for a train that ends here
 * @param standing the segments of its stop blocks
 * @param overlap how long they stay held once {@code out} starts; 0 unless it has both legs
 */
record DznRoute(
        DznValue at,
        String platform,
        @Nullable Leg in,
        @Nullable Leg out,
        List<Segment> standing,
        int dwell,
        int overlap) {

    /** An itinerary, as yet without flags. */
    record Leg(String id, String platform, boolean inbound, List<Segment> segments, Timing timing) {
        /** The segment at the edge of the station, which stands for the portal. */
        Segment border() {
            return segments.get(inbound ? 0 : segments.size() - 1);
        }
    }

    /** A hold on a segment; {@code start} counts from the start of the route and leaves out the dwell. */
    private record Block(Segment segment, long start, int duration, boolean stop) {}

    static DznRoute read(DznTables tables, int row, String trainType, List<Segment> segments) {
        DznValue at = tables.cell("r_name", row);
        String platform = tables.cell("r_platform_name", row).id().replaceFirst("^S_(?=.)", "");
        int dwell = tables.cell("r_dwell_min", row).integer(0, Times.MAX);
        int duration = tables.cell("r_dur_min", row).integer(1, Times.MAX);
        String firstId = tables.cell("r_it_1", row).id();
        List<Block> blocks = blocks(tables, row, segments);
        List<Block> stops = blocks.stream().filter(Block::stop).toList();
        int firstStop = Collections.indexOfSubList(blocks, stops);
        if (stops.isEmpty() || firstStop < 0) {
            throw at.unsupported("route " + at.text() + " does not have exactly one run of stop blocks");
        }
        List<Segment> standing = stops.stream().map(Block::segment).toList();
        List<Block> before = blocks.subList(0, firstStop + stops.size());
        List<Block> after = blocks.subList(before.size(), blocks.size());
        if (after.isEmpty() != (trainType.equals("vanish") || trainType.equals("dest"))) {
            throw at.error(
                    "route " + at.text() + (after.isEmpty() ? " ends at" : " runs on from")
                            + " its platform, but its train is of type " + trainType,
                    "Mend t_type or b_stop.");
        }
        if (after.isEmpty()) {
            Timing timing = timing(at, before, firstStop, 0, duration, 0);
            return new DznRoute(at, platform, leg(firstId, platform, true, before, timing), null, standing, dwell, 0);
        }
        long leaves = after.get(0).start();
        Timing outward = timing(at, after, after.size() - 1, leaves, duration - leaves, 0);
        if (trainType.equals("origin")) {
            if (firstStop != 0
                    || dwell != 0
                    || leaves != 0
                    || stops.stream().anyMatch(stop -> stop.start() + stop.duration() != 0)) {
                throw at.unsupported(
                        "route " + at.text() + " of an origin does not leave its stop blocks as it starts");
            }
            return new DznRoute(at, platform, null, leg(firstId, platform, false, after, outward), standing, 0, 0);
        }
        int overlap = tables.cell("r_overlap", row).integer(0, Times.MAX);
        Leg in = leg(firstId, platform, true, before, timing(at, before, firstStop, 0, leaves, overlap));
        Leg out = leg(tables.cell("r_it_2", row).id(), platform, false, after, outward);
        return new DznRoute(at, platform, in, out, standing, dwell, overlap);
    }

    private static List<Block> blocks(DznTables tables, int route, List<Segment> segments) {
        int first = tables.row(tables.cell("r_block_start", route), "nb_blocks");
        int last = tables.row(tables.cell("r_block_end", route), "nb_blocks");
        List<Block> blocks = new ArrayList<>();
        long previousEnd = 0;
        for (int row = first; row <= last; row++) {
            Block block = new Block(
                    segments.get(tables.row(tables.cell("b_edge", row), "nb_edges")),
                    previousEnd + tables.cell("b_start_offset", row).integer(-Times.MAX, Times.MAX),
                    tables.cell("b_dur", row).integer(0, Times.MAX),
                    tables.cell("b_stop", row).oneOf(List.of("true", "false")).equals("true"));
            blocks.add(block);
            previousEnd = block.start() + block.duration();
        }
        return blocks;
    }

    /** Checks that the blocks behave as one itinerary whose first {@code released} segments come free on the run. */
    private static Timing timing(DznValue at, List<Block> blocks, int released, long start, long runTime, int overlap) {
        String route = "route " + at.text();
        if (runTime < 1 || runTime > Times.MAX) {
            throw at.unsupported(route + " has an itinerary that takes " + runTime + " s");
        }
        Set<Segment> seen = new HashSet<>();
        List<Integer> releases = new ArrayList<>();
        for (Block block : blocks) {
            String edge = "edge " + block.segment().id();
            boolean stands = seen.size() >= released;
            if (!seen.add(block.segment())) {
                throw at.unsupported(route + " takes " + edge + " twice in one itinerary");
            }
            if (block.start() != start) {
                throw at.unsupported(route + " does not reserve " + edge + " together with the rest of its itinerary");
            }
            if (stands ? block.duration() != runTime + overlap : block.duration() > runTime) {
                throw at.unsupported(route + " holds " + edge + " for " + block.duration()
                        + " s, which does not fit a run of " + runTime + " s and an overlap of " + overlap + " s");
            }
            if (!stands) {
                releases.add(block.duration());
            }
        }
        return new Timing((int) runTime, List.copyOf(releases));
    }

    private static Leg leg(String id, String platform, boolean inbound, List<Block> blocks, Timing timing) {
        return new Leg(
                id, platform, inbound, blocks.stream().map(Block::segment).toList(), timing);
    }
}
