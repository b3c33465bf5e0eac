package org.pointsman.web.picture;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.pointsman.common.text.SvgWriter;
import org.pointsman.common.time.Times;

/** The platform occupation diagram as an SVG file. A long timetable makes it wider, so that it stays readable. */
public final class OccupationSvg {
    private static final int TOP = 72;
    private static final int ROW = 28;
    private static final int MARGIN = 24;
    private static final double LETTER = 6.6;
    private static final int[] TICKS = {10, 30, 60, 120, 300, 600, 1800, 3600, 10_800, 21_600, 86_400};
    private static final String STYLE =
            "text{font:11px sans-serif;fill:#10151c}.title{font-size:15px;font-weight:bold}";
    private static final String HATCHING =
            """
            <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
            <path d="M3 0V6" stroke="#5b6675" stroke-width="1.5"/></pattern>""";

    private final Picture picture;
    private final List<Drawing.Berth> platforms;
    private final SvgWriter svg;
    private final int first;
    private final int last;
    private final double left;
    private final double width;

    private OccupationSvg(Picture picture) {
        this.picture = picture;
        platforms = picture.station().platforms();
        int[] times = picture.trains().stream()
                .flatMap(train -> Stream.of(train.earliest(), train.end() == null ? train.earliest() : train.end()))
                .mapToInt(Integer::intValue)
                .toArray();
        first = Arrays.stream(times).min().orElse(0) - 60;
        last = Arrays.stream(times).max().orElse(0) + 60;
        left = 2 * MARGIN
                + LETTER
                        * platforms.stream()
                                .mapToInt(platform -> platform.id().length())
                                .max()
                                .orElse(0);
        width = Math.max(1100, Math.min(16_000, (last - first) / 5.0));
        String title = (picture.station().name() + " platform occupation").strip();
        svg = new SvgWriter(left + width + MARGIN, top(platforms.size()) + MARGIN, title, STYLE);
        svg.add(HATCHING);
        svg.text(MARGIN, 24, "class=\"title\"", title);
    }

    public static String of(Picture picture) {
        return new OccupationSvg(picture).draw();
    }

    private String draw() {
        svg.add(
                "<text x=\"%d\" y=\"42\">%s plan, cost %d. Solid: standing. Pale: reserved. Hatched: blocked. Red frame: conflict.</text>",
                MARGIN, picture.summary().status(), picture.summary().cost());
        grid();
        for (Picture.Outage outage : picture.outages()) {
            onPlatforms(
                    outage.segments(),
                    outage.from(),
                    outage.until(),
                    "fill=\"url(#hatch)\"",
                    outage.subject() + " is blocked");
        }
        picture.occupations().forEach(this::bar);
        labels();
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
        for (int row = 0; row < platforms.size(); row++) {
            svg.add(
                    "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\"/>",
                    left, top(row), width, ROW, row % 2 == 0 ? "#f3f5f7" : "#fff");
            svg.text(
                    left - 8,
                    top(row) + ROW / 2.0 + 4,
                    "text-anchor=\"end\"",
                    platforms.get(row).id());
        }
        int least = (int) ((last - first) * 80.0 / width);
        int step =
                Arrays.stream(TICKS).filter(tick -> tick >= least).findFirst().orElse(least);
        for (int time = (Math.floorDiv(first, step) + 1) * step; time < last; time += step) {
            svg.add("<path d=\"M%.1f %dV%d\" stroke=\"#d9dee5\"/>", x(time), TOP, top(platforms.size()));
            svg.add("<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>", x(time), TOP - 10, Times.clock(time));
        }
    }

    private void bar(Occupation bar) {
        TrainPicture train = picture.trains().get(bar.train());
        String paint =
                "fill=\"" + Palette.FILLS.get(train.colour()) + (bar.standing() ? "\"" : "\" fill-opacity=\".35\"");
        rectangle(bar.from(), bar.until(), top(bar.platform()) + 5, ROW - 10, paint, train.id());
    }

    /** A turnround has one label over both its bars. */
    private void labels() {
        for (Occupation bar : picture.occupations()) {
            TrainPicture train = picture.trains().get(bar.train());
            TrainPicture formed = bar.forms() == null ? null : picture.trains().get(bar.forms());
            int until = formed == null || formed.departure() == null ? bar.until() : formed.departure();
            String name = train.id() + (formed == null ? "" : " › " + formed.id());
            double room = x(until) - x(bar.from()) - 4;
            String label = name.length() * LETTER <= room ? name : train.id();
            if (bar.standing() && train.formedBy() == null && label.length() * LETTER <= room) {
                svg.text(
                        x(bar.from()) + 3,
                        top(bar.platform()) + ROW / 2.0 + 4,
                        "style=\"fill:" + Palette.ink(train.colour()) + "\"",
                        label);
            }
        }
    }

    private void onPlatforms(List<Integer> segments, int from, int until, String paint, String title) {
        for (int row = 0; row < platforms.size(); row++) {
            if (!Collections.disjoint(platforms.get(row).segments(), segments)) {
                rectangle(from, until, top(row) + 1, ROW - 2, paint, title);
            }
        }
    }

    private void rectangle(int from, int until, int y, int height, String paint, String title) {
        svg.rectangle(x(from), y, Math.max(1, x(until) - x(from)), height, paint, title);
    }

    private double x(int time) {
        return left + width * (Math.max(first, Math.min(last, time)) - first) / (last - first);
    }

    private static int top(int row) {
        return TOP + row * ROW;
    }
}
