package org.pointsman.web.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.pointsman.common.text.SvgWriter;
import org.pointsman.common.text.Wording;
import org.pointsman.common.time.Times;

/** The platform occupation diagram as an SVG file. A long window makes it wider, so that it stays readable. */
public final class OccupationSvg {
    private static final int TOP = 88;
    private static final int ROW = 32;
    private static final int MARGIN = 24;
    /** The width of a letter, generously: the file cannot measure its text. */
    private static final double LETTER = 7;

    private static final int[] TICKS = {10, 30, 60, 120, 300, 600, 1800, 3600, 10_800, 21_600, 86_400};
    /** The fills for less than 1, 5 and 15 minutes late, and for more. {@code lateness.js} has the same. */
    private static final List<String> FILLS = List.of("#8fc1e3", "#f0dc5a", "#f2a340", "#e8809a");

    private static final String STYLE =
            "text{font:11px sans-serif;fill:#10151c}.title{font-size:15px;font-weight:bold}";
    private static final String HATCHING =
            """
            <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
            <path d="M3 0V6" stroke="#5b6675" stroke-width="1.5"/></pattern>""";

    private final Picture picture;
    private final List<Drawing.DrawnPlatform> platforms;
    /** The whole platforms. A section is drawn in the row of its platform. */
    private final List<Drawing.DrawnPlatform> rows;

    private final SvgWriter svg;
    private final int first;
    private final int last;
    private final double left;
    private final double width;

    private OccupationSvg(Picture picture, TimeWindow window) {
        this.picture = picture;
        platforms = picture.station().platforms();
        rows = rows(platforms);
        int[] times = picture.trains().stream()
                .flatMap(train -> Stream.of(train.earliest(), train.end() == null ? train.earliest() : train.end()))
                .mapToInt(Integer::intValue)
                .toArray();
        int end = Objects.requireNonNullElse(
                window.until(), Arrays.stream(times).max().orElse(0) + 60);
        first = Objects.requireNonNullElse(
                window.from(), Math.min(end, Arrays.stream(times).min().orElse(0)) - 60);
        last = end > first ? end : first + 60;
        left = 2 * MARGIN
                + LETTER
                        * rows.stream()
                                .mapToInt(platform -> platform.id().length())
                                .max()
                                .orElse(0);
        width = Math.max(1100, Math.min(16_000, (last - first) / 4.0));
        String title = (picture.station().name() + " platform occupation").strip();
        svg = new SvgWriter(left + width + MARGIN, top(rows.size()) + MARGIN, title, STYLE);
        svg.add(HATCHING);
        svg.text(MARGIN, 24, "class=\"title\"", title);
    }

    /** Platforms that all have numbers are put in their order, as in the page. */
    private static List<Drawing.DrawnPlatform> rows(List<Drawing.DrawnPlatform> platforms) {
        List<Drawing.DrawnPlatform> whole =
                platforms.stream().filter(platform -> platform.partOf() == null).toList();
        return whole.stream().allMatch(platform -> platform.id().matches("\\d{1,9}\\D*"))
                ? whole.stream()
                        .sorted(Comparator.comparingInt(
                                platform -> Integer.parseInt(platform.id().replaceAll("\\D", ""))))
                        .toList()
                : whole;
    }

    public static String of(Picture picture, TimeWindow window) {
        return new OccupationSvg(picture, window).draw();
    }

    private String draw() {
        Picture.Summary summary = picture.summary();
        svg.text(
                MARGIN,
                42,
                "",
                "Whole day: " + Wording.count(summary.trainsLate(), "train") + " late by "
                        + Wording.decimal(summary.lateness() / 60.0, 1) + " min in all, "
                        + Wording.count(summary.platformChanges(), "platform change")
                        + ", " + summary.cancelled() + " cancelled. The plan is " + summary.status() + ", cost "
                        + summary.cost() + ".");
        svg.text(
                MARGIN,
                58,
                "",
                "Solid: standing; yellow from 1 min late, orange from 5, red from 15. (Brackets): the booked platform. Pale: reserved. Hatched: blocked. Red frame: conflict.");
        svg.text(
                MARGIN,
                top(rows.size()) + 16,
                "",
                Objects.requireNonNullElse(picture.station().attribution(), ""));
        grid();
        for (Picture.Outage outage : picture.outages()) {
            onPlatforms(
                    outage.segments(),
                    outage.from(),
                    outage.until(),
                    "fill=\"url(#hatch)\"",
                    outage.subject() + " is blocked");
        }
        List<Occupation> bars = picture.occupations().stream()
                .filter(bar -> bar.from() < last && bar.until() > first)
                .toList();
        bars.forEach(this::bar);
        labels(bars);
        for (Picture.Fault fault : picture.violations()) {
            if (fault.segment() != null && fault.from() != null && fault.until() != null) {
                String paint =
                        "class=\"conflict\" fill=\"#d55e00\" fill-opacity=\".2\" stroke=\"#c43c00\" stroke-width=\"2\"";
                rectangle(fault.from(), fault.until(), TOP - 6, 4, paint, fault.message());
                onPlatforms(List.of(fault.segment()), fault.from(), fault.until(), paint, fault.message());
            }
        }
        return svg.finish();
    }

    private void grid() {
        for (int row = 0; row < rows.size(); row++) {
            svg.add(
                    "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>",
                    left, top(row), width, ROW, row % 2 == 0 ? "#f3f5f7" : "#fff");
            svg.text(
                    left - 8,
                    top(row) + ROW / 2.0 + 4,
                    "text-anchor=\"end\"",
                    rows.get(row).id());
        }
        int least = (int) ((last - first) * 80.0 / width);
        int step =
                Arrays.stream(TICKS).filter(tick -> tick >= least).findFirst().orElse(least);
        for (int time = (Math.floorDiv(first - 1, step) + 1) * step; time < last; time += step) {
            svg.add("<path d=\"M%.1f %dV%d\" stroke=\"#d9dee5\"/>", x(time), TOP, top(rows.size()));
            svg.text(x(time), TOP - 10, "text-anchor=\"middle\"", Times.clock(time));
        }
    }

    private void bar(Occupation bar) {
        TrainPicture train = picture.trains().get(bar.train());
        int late = minutesLate(train);
        String fill = FILLS.get(late < 1 ? 0 : late < 5 ? 1 : late < 15 ? 2 : 3);
        String paint = "fill=\"" + fill
                + (bar.standing() ? "\" stroke=\"#fff\" stroke-width=\".5\"" : "\" fill-opacity=\".3\"");
        rectangle(bar.from(), bar.until(), top(bar), height(bar), paint, label(train));
    }

    /** A label begins in its bar and may run past it, up to the next bar. A turnround has one label for both trains. */
    private void labels(List<Occupation> bars) {
        List<Occupation> stands = bars.stream().filter(Occupation::standing).toList();
        Map<Integer, Occupation> byTrain = new HashMap<>();
        stands.forEach(bar -> byTrain.put(bar.train(), bar));
        Map<Occupation, Occupation> turnrounds = new HashMap<>();
        for (Occupation bar : stands) {
            Occupation onward = byTrain.get(bar.forms());
            if (onward != null && bar.lanes() == 1 && onward.lanes() == 1) {
                turnrounds.put(bar, onward);
            }
        }
        List<Occupation> labelled = new ArrayList<>(stands);
        labelled.removeAll(new HashSet<>(turnrounds.values()));
        for (Occupation bar : labelled) {
            int next = labelled.stream()
                    .filter(other -> other.from() > bar.from() && Math.abs(middle(other) - middle(bar)) < 11)
                    .mapToInt(Occupation::from)
                    .min()
                    .orElse(last);
            TrainPicture train = picture.trains().get(bar.train());
            Occupation onward = turnrounds.get(bar);
            String both = label(train)
                    + (onward == null ? "" : " › " + label(picture.trains().get(onward.train())));
            Stream.of(both, label(train), name(train))
                    .filter(label -> height(bar) >= 10 && label.length() * LETTER + 4 <= x(next) - x(bar.from()))
                    .findFirst()
                    .ifPresent(label -> svg.text(x(bar.from()) + 3, middle(bar) + 4, "", label));
        }
    }

    private String label(TrainPicture train) {
        int late = minutesLate(train);
        Integer booked = train.plannedPlatform();
        boolean moved = booked != null && train.platform() != null && row(booked) != row(train.platform());
        return name(train)
                + (late < 1 ? "" : " +" + late)
                + (booked != null && moved ? " (" + platforms.get(booked).id() + ")" : "");
    }

    private static String name(TrainPicture train) {
        return Objects.requireNonNullElse(train.name(), train.id());
    }

    private static int minutesLate(TrainPicture train) {
        return Math.max(
                        Objects.requireNonNullElse(train.arrivalLateness(), 0),
                        Objects.requireNonNullElse(train.departureLateness(), 0))
                / 60;
    }

    private void onPlatforms(List<Integer> segments, int from, int until, String paint, String title) {
        for (int row = 0; row < rows.size(); row++) {
            if (!Collections.disjoint(rows.get(row).segments(), segments)) {
                rectangle(from, until, top(row) + 1, ROW - 2, paint, title);
            }
        }
    }

    private void rectangle(int from, int until, double y, double height, String paint, String title) {
        if (from < last && until >= first) {
            svg.rectangle(x(from), y, Math.max(1, x(until) - x(from)), height, paint, title);
        }
    }

    private double x(int time) {
        return left + width * (Math.max(first, Math.min(last, time)) - first) / (last - first);
    }

    private int row(int platform) {
        return rows.indexOf(
                platforms.get(Objects.requireNonNullElse(platforms.get(platform).partOf(), platform)));
    }

    private static double height(Occupation bar) {
        return (ROW - 8.0) / bar.lanes();
    }

    private double middle(Occupation bar) {
        return top(bar) + height(bar) / 2;
    }

    private double top(Occupation bar) {
        return top(row(bar.platform())) + 4 + bar.lane() * height(bar);
    }

    private static int top(int row) {
        return TOP + row * ROW;
    }
}
