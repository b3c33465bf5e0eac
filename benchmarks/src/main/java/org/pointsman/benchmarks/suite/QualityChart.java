package org.pointsman.benchmarks.suite;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pointsman.common.text.SvgWriter;

/** Two line charts over the number of trains: each method's quality, and its excess over the last method's. */
final class QualityChart {
    /** Okabe and Ito's colours, with grey for black. Dashes and rings of falling size keep lines that coincide apart. */
    private static final List<String> COLOURS =
            List.of("#d55e00", "#e69f00", "#56b4e9", "#009e73", "#cc79a7", "#b8a800", "#0072b2", "#808080");

    private static final List<String> DASHES = List.of("none", "9 4", "2 3", "9 3 2 3", "5 5", "13 4", "1 5", "none");
    private static final int LEFT = 60;
    private static final int RIGHT = 660;
    private static final int PANEL_HEIGHT = 220;
    private static final String STYLE = "text{font:13px sans-serif}"
            + "@media (prefers-color-scheme: dark){.paper{fill:#0d1117}text{fill:#e6edf3}.grid{stroke:#30363d}}";

    private final SvgWriter svg = new SvgWriter(820, 610, "Plan quality by number of trains", STYLE);
    private final List<String> names;
    private final NavigableMap<Long, double[]> qualities;

    private QualityChart(List<String> names, NavigableMap<Long, double[]> qualities) {
        this.names = names;
        this.qualities = qualities;
    }

    /** Takes, for each number of trains, the qualities in the order of the names. */
    static String svg(List<String> names, NavigableMap<Long, double[]> qualities) {
        int floor = names.size() - 1;
        QualityChart chart = new QualityChart(names, qualities);
        chart.panel(40, "Mean quality (cost / ideal; lower is better)", 1, (row, method) -> row[method]);
        chart.panel(
                335,
                "Excess over " + names.get(floor) + ", %",
                0,
                (row, method) -> 100 * (row[method] / row[floor] - 1));
        chart.text((LEFT + RIGHT) / 2.0, 596, "middle", "Trains");
        chart.legend();
        return chart.svg.finish();
    }

    private void panel(int top, String title, double base, BiFunction<double[], Integer, Double> figure) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        range.accept(base);
        qualities.values().forEach(row -> IntStream.range(0, names.size())
                .forEach(method -> range.accept(figure.apply(row, method))));
        BigDecimal step = step(range.getMax() - range.getMin());
        long lowest = (long) Math.floor(range.getMin() / step.doubleValue() + 1e-9);
        long highest = Math.max(lowest + 1, (long) Math.ceil(range.getMax() / step.doubleValue()));
        DoubleUnaryOperator y =
                value -> top + PANEL_HEIGHT * (highest - value / step.doubleValue()) / (highest - lowest);
        text(LEFT, top - 14, "start", title);
        for (long tick = lowest; tick <= highest; tick++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(tick));
            double at = y.applyAsDouble(value.doubleValue());
            svg.add("<path class=\"grid\" d=\"M%d %.1fH%d\" stroke=\"#dddddd\"/>", LEFT, at, RIGHT);
            text(LEFT - 10, at + 4, "end", value.toPlainString());
        }
        long across = Math.max(1, step((double) qualities.lastKey()).longValue());
        for (long trains = 0; trains <= qualities.lastKey(); trains += across) {
            text(x(trains), top + PANEL_HEIGHT + 22, "middle", Long.toString(trains));
        }
        IntStream.range(0, names.size()).forEach(method -> {
            List<double[]> points = qualities.entrySet().stream()
                    .map(row -> new double[] {x(row.getKey()), y.applyAsDouble(figure.apply(row.getValue(), method))})
                    .toList();
            line(method, points);
            points.forEach(point -> ring(method, point[0], point[1]));
        });
    }

    private void legend() {
        for (int method = 0; method < names.size(); method++) {
            double y = 46 + 24.0 * method;
            line(method, List.of(new double[] {RIGHT + 20, y}, new double[] {RIGHT + 56, y}));
            ring(method, RIGHT + 38, y);
            text(RIGHT + 62, y + 4, "start", names.get(method));
        }
    }

    private double x(long trains) {
        return LEFT + (double) (RIGHT - LEFT) * trains / qualities.lastKey();
    }

    /** 1, 2 or 5 times a power of ten, such that the span has at most six steps. */
    private static BigDecimal step(double span) {
        for (int power = -2; ; power++) {
            for (int digit : new int[] {1, 2, 5}) {
                BigDecimal step = BigDecimal.valueOf(digit, -power);
                if (6 * step.doubleValue() >= span) {
                    return step;
                }
            }
        }
    }

    private void line(int method, List<double[]> points) {
        String path = points.stream()
                .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", point[0], point[1]))
                .collect(Collectors.joining(" "));
        svg.add(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.6\" stroke-dasharray=\"%s\"/>",
                path, COLOURS.get(method % COLOURS.size()), DASHES.get(method % DASHES.size()));
    }

    private void ring(int method, double x, double y) {
        svg.add(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"none\" stroke=\"%s\"/>",
                x, y, 1 + 0.6 * (names.size() - 1 - method), COLOURS.get(method % COLOURS.size()));
    }

    private void text(double x, double y, String anchor, String text) {
        svg.text(x, y, "text-anchor=\"" + anchor + "\" fill=\"#1f2328\"", text);
    }
}
