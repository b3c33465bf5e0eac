package org.pointsman.station.files;

import java.util.List;
import java.util.Map;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;
import org.pointsman.common.input.Spelling;
import org.pointsman.common.input.Warnings;
import org.pointsman.common.time.Times;

/** The benchmark's four tables (edges, trains, routes, blocks), each given column by column. */
final class DznTables {
    private static final List<String> KNOWN = List.of(
            "nb_edges",
            "e_name",
            "e_type",
            "e_cols",
            "nb_trains",
            "t_name",
            "t_routes",
            "t_est",
            "t_type",
            "nb_routes",
            "r_name",
            "r_it_1",
            "r_it_2",
            "r_platform_name",
            "r_dwell_min",
            "r_dur_min",
            "r_overlap",
            "r_block_start",
            "r_block_end",
            "r_train",
            "nb_blocks",
            "b_edge",
            "b_dur",
            "b_start_offset",
            "b_stop",
            "b_route");

    private final Source source;
    private final Map<String, DznValue> values;

    DznTables(Source source, Warnings warnings) {
        this.source = source;
        values = DznParser.parse(source);
        values.forEach((name, value) -> {
            if (KNOWN.contains(name)) {
                return;
            }
            if (Spelling.nearMiss(name, KNOWN).isPresent()) {
                throw value.error("unknown parameter", Spelling.suggest(name, KNOWN));
            }
            warnings.warn(value.diagnostic("unknown parameter, ignored", ""));
        });
    }

    /** The value of a count such as {@code nb_trains}. */
    int count(String name) {
        return get(name).integer(0, Times.MAX);
    }

    /** A column's value in a row, counted from 0. */
    DznValue cell(String column, int row) {
        String count =
                switch (column.charAt(0)) {
                    case 'e' -> "nb_edges";
                    case 't' -> "nb_trains";
                    case 'r' -> "nb_routes";
                    default -> "nb_blocks";
                };
        List<DznValue> cells = get(column).list();
        if (cells.size() != count(count)) {
            throw get(column)
                    .error(
                            "it has " + cells.size() + " items, but " + count + " is " + count(count),
                            "Make the two agree.");
        }
        return cells.get(row);
    }

    /** The row, counted from 0, to which a value refers. */
    int row(DznValue reference, String count) {
        return reference.integer(1, count(count)) - 1;
    }

    private DznValue get(String name) {
        DznValue value = values.get(name);
        if (value == null) {
            throw new InputException(
                    source.name(),
                    name + " is missing",
                    "Check that this is a whole file of the train dispatching benchmark.");
        }
        return value;
    }
}
