package org.pointsman.web.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointsman.common.text.SvgWriter;
import org.pointsman.common.text.Wording;
import org.pointsman.planner.validation.Trace;

/** A trace as SVG: a panel for each fluent that changes, over one axis of time on which the actions are marked. */
public final class TracePlot {
    /** More panels than this make a picture that nobody scrolls through. */
    private static final int MAX_PANELS = 24;

    private static final int WIDTH = 860;
    private static final int LEFT = 80;
    private static final int RIGHT = WIDTH - 30;
    private static final int HEAD = 34;
    private static final int PANEL = 90;
    private static final int PITCH = PANEL + 54;
    private static final String STYLE = "text{font:12px sans-serif;fill:#555}.name{font-weight:bold;fill:#111}"
            + ".grid{stroke:#e3e3e3}.action{stroke:#d9730d;stroke-width:1.5}"
            + ".curve{fill:none;stroke:#1f5fa8;stroke-width:1.6;stroke-linejoin:round}";

    private final Trace trace;
    private final List<double[]> samples;
    private final double end;
    private final int[] changing;
    private final int shown;
    private final int height;
    private final SvgWriter svg;

    private TracePlot(Trace trace) {
        this.trace = trace;
        samples = trace.samples();
        double last = samples.get(samples.size() - 1)[0];
        end = last > 0 ? last : 1;
        changing = IntStream.rangeClosed(1, trace.names().size())
                .filter(column -> range(column).getMax() > range(column).getMin())
                .toArray();
        shown = Math.min(changing.length, MAX_PANELS);
        height = HEAD + shown * PITCH + 10;
        svg = new SvgWriter(WIDTH, height, "Fluents over time", STYLE);
    }

    public static String svg(Trace trace) {
        return new TracePlot(trace).draw();
    }

    private String draw() {
        for (int panel = 0; panel < shown; panel++) {
            panel(changing[panel], HEAD + panel * PITCH);
        }
        String caption = shown == 0
                ? "No fluent changes."
                : (isTimed()
                        ? "Time runs to the right. Orange ticks are actions."
                        : "No time passes: the changes are shown in order.");
        String omitted = shown < changing.length
                ? " The first " + shown + " of " + changing.length + " changing fluents; a .csv trace has all."
                : "";
        svg.text(LEFT, height - 14, "", caption + omitted);
        return svg.finish();
    }

    private boolean isTimed() {
        return samples.get(samples.size() - 1)[0] > 0;
    }

    private DoubleSummaryStatistics range(int column) {
        return samples.stream()
                .mapToDouble(sample -> sample[column])
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private void panel(int column, int top) {
        double low = range(column).getMin();
        double high = range(column).getMax();
        int bottom = top + PANEL;
        svg.text(LEFT, top - 9, "class=\"name\"", trace.names().get(column - 1));
        for (double value : new double[] {low, low / 2 + high / 2, high}) {
            double y = bottom - PANEL * (value - low) / (high - low);
            svg.add("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y, RIGHT);
            svg.add(
                    "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>",
                    LEFT - 6, y + 4, Wording.significant(Math.abs(value) < (high - low) * 1e-6 ? 0 : value, 5));
        }
        if (isTimed()) {
            timeAxis(top, bottom);
        }
        StringBuilder path = new StringBuilder();
        String previous = "";
        for (int at = 0; at < samples.size(); at++) {
            double[] sample = samples.get(at);
            double x = x(isTimed() ? sample[0] : at / (samples.size() - 1.0));
            String point = Double.isFinite(sample[column])
                    ? tenths(x) + " " + tenths(bottom - PANEL * (sample[column] - low) / (high - low))
                    : "";
            if (!point.isEmpty() && !point.equals(previous)) {
                path.append(previous.isEmpty() ? 'M' : 'L').append(point);
            }
            previous = point;
        }
        svg.add("<path class=\"curve\" d=\"%s\"/>", path);
    }

    private void timeAxis(int top, int bottom) {
        double power = Math.pow(10, Math.floor(Math.log10(end / 2)));
        double tick = power * (end / power > 10 ? 2 : end / power > 4 ? 1 : 0.5);
        for (int count = 0; count * tick <= end * (1 + 1e-9); count++) {
            svg.add("<path class=\"grid\" d=\"M%.1f %dV%d\"/>", x(count * tick), top, bottom);
            svg.add(
                    "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>",
                    x(count * tick), bottom + 21, Wording.significant(count * tick, 6));
        }
        svg.add(
                "<path class=\"action\" d=\"%s\"/>",
                Arrays.stream(trace.actionTimes())
                        .mapToObj(time -> "M" + tenths(x(time)) + " " + (bottom + 2) + "v6")
                        .distinct()
                        .collect(Collectors.joining()));
    }

    private double x(double time) {
        return LEFT + (RIGHT - LEFT) * time / end;
    }

    private static double tenths(double value) {
        return Math.rint(value * 10) / 10;
    }
}
