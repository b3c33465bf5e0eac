package org.pointsman.feeds.board;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pointsman.common.input.Warnings;

/** The rows that arrive coupled together, or that leave so. Most portions are one row. */
final class Portion {
    /** The seconds by which the times of two coupled rows may differ. */
    private static final int COUPLING_TOLERANCE = 600;

    final boolean arriving;

    /** The first is the train that the others name. */
    final List<BoardRow> rows = new ArrayList<>();

    /** For an arrival the departures that its rows go on as, and the other way round. */
    final Set<Portion> linked = new LinkedHashSet<>();

    /** Whether the link is a guessed turnround. */
    boolean guessed;

    double length;
    String id = "";

    private Portion(boolean arriving) {
        this.arriving = arriving;
    }

    BoardRow lead() {
        return rows.get(0);
    }

    BoardRow.Call call() {
        return requireNonNull(lead().call(arriving));
    }

    /** Whether it is the arrival or the departure of an ordinary stop, with no split, join or guessed turnround. */
    boolean isHalfOfStop() {
        return !guessed && linked.size() == 1 && linked.iterator().next().linked.size() == 1;
    }

    /** The arrivals and departures of a board, in its order, linked where a row both arrives and leaves. */
    static List<Portion> of(List<BoardRow> rows, Warnings warnings) {
        Map<BoardRow, Portion> arrivals = couple(rows, true, warnings);
        Map<BoardRow, Portion> departures = couple(rows, false, warnings);
        Set<Portion> all = new LinkedHashSet<>();
        for (BoardRow row : rows) {
            Portion in = arrivals.get(row);
            Portion out = departures.get(row);
            Stream.of(in, out).filter(Objects::nonNull).forEach(all::add);
            // A train that leaves from another platform is shunted there, which the plan does not show.
            if (in != null
                    && out != null
                    && (in.call().platform() == null
                            || out.call().platform() == null
                            || Objects.equals(in.call().platform(), out.call().platform()))) {
                in.linked.add(out);
                out.linked.add(in);
            }
        }
        return List.copyOf(all);
    }

    private static Map<BoardRow, Portion> couple(List<BoardRow> rows, boolean arriving, Warnings warnings) {
        List<BoardRow> calling =
                rows.stream().filter(row -> row.call(arriving) != null).toList();
        Map<String, List<BoardRow>> byName = calling.stream()
                .collect(Collectors.groupingBy(row -> row.train().replace(" ", "")));
        IdentityHashMap<BoardRow, Portion> portions = new IdentityHashMap<>();
        for (BoardRow row : calling) {
            Portion own = new Portion(arriving);
            own.rows.add(row);
            portions.put(row, own);
        }
        for (BoardRow row : calling) {
            BoardRow.Call call = requireNonNull(row.call(arriving));
            if (call.coupledTo().isEmpty()) {
                continue;
            }
            BoardRow partner = byName.getOrDefault(call.coupledTo().replace(" ", ""), List.of()).stream()
                    .filter(other ->
                            Math.abs(requireNonNull(other.call(arriving)).time() - call.time()) <= COUPLING_TOLERANCE)
                    .findFirst()
                    .orElse(null);
            if (partner == null) {
                warnings.warn(row.fault()
                        .apply(
                                "no train \"" + call.coupledTo() + "\" " + (arriving ? "arrives" : "leaves")
                                        + " at that time, so \"" + row.train() + "\" runs alone",
                                "Check the name in " + (arriving ? "arrives_with." : "leaves_with.")));
                continue;
            }
            Portion joined = requireNonNull(portions.get(partner));
            Portion own = requireNonNull(portions.get(row));
            if (joined != own) {
                joined.rows.addAll(own.rows);
                own.rows.forEach(each -> portions.put(each, joined));
            }
        }
        return portions;
    }
}
