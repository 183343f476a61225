package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.confidence.ConfidenceLevel;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Error against truth, as an SVG picture, which needs no fonts on the machine that draws it. */
public final class ErrorPlot {
    private static final int LEFT = 70;
    private static final int RIGHT = 780;
    private static final int TOP = 50;
    private static final int BOTTOM = 420;
    private static final Map<ConfidenceLevel, String> COLOURS =
            Map.of(ConfidenceLevel.HIGH, "#1b6ca8", ConfidenceLevel.MEDIUM, "#e08a00", ConfidenceLevel.LOW, "#c0392b");

    private final StringBuilder svg = new StringBuilder();
    private final double least;
    private final double most;
    private final double reach;

    private ErrorPlot(List<Trial> measured) {
        least = Math.floor(measured.stream()
                        .mapToDouble(trial -> trial.truth().millimetres())
                        .min()
                        .orElse(15)
                - 0.2);
        most = Math.ceil(measured.stream()
                        .mapToDouble(trial -> trial.truth().millimetres())
                        .max()
                        .orElse(22)
                + 0.2);
        reach = Math.ceil(measured.stream()
                        .mapToDouble(trial -> Math.abs(trial.error()))
                        .max()
                        .orElse(0)
                + 0.01);
    }

    public static String of(List<Trial> trials) {
        List<Trial> measured =
                trials.stream().filter(trial -> trial.isMeasured()).toList();
        ErrorPlot plot = new ErrorPlot(measured);
        plot.axes();
        measured.forEach(plot::point);
        return """
                <svg xmlns="http://www.w3.org/2000/svg" width="800" height="480" font-family="sans-serif" font-size="14">
                <rect width="800" height="480" fill="white"/>
                """ + plot.svg + "</svg>\n";
    }

    private void axes() {
        double half = Report.RING_SIZE_MM / 2;
        add(
                "<rect x='%d' y='%.1f' width='%d' height='%.1f' fill='#e6f3e6'/>",
                LEFT, y(half), RIGHT - LEFT, y(-half) - y(half));
        for (int tick = -2; tick <= 2; tick++) {
            double error = reach * tick / 2;
            add("<path d='M%d %.1fH%d' stroke='%s'/>", LEFT, y(error), RIGHT, tick == 0 ? "#555" : "#ddd");
            add("<text x='%d' y='%.1f' text-anchor='end'>%+.1f</text>", LEFT - 8, y(error) + 5, error);
        }
        for (int width = (int) least; width <= most; width++) {
            add("<text x='%.1f' y='%d' text-anchor='middle'>%d</text>", x(width), BOTTOM + 22, width);
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle'>True width, or girth ÷ π (mm)</text>",
                (LEFT + RIGHT) / 2, BOTTOM + 46);
        add(
                "<text transform='translate(20 %d) rotate(-90)' text-anchor='middle'>Measured less true (mm)</text>",
                (TOP + BOTTOM) / 2);
        add("<text x='%d' y='28' fill='#3d7a3d'>Shaded: within half a US size</text>", LEFT);
        int x = RIGHT + 40;
        for (ConfidenceLevel level : ConfidenceLevel.values()) {
            x -= 100;
            add("<text x='%d' y='28' fill='%s'>&#9679; %s</text>", x, COLOURS.get(level), level);
        }
    }

    private void point(Trial trial) {
        String name = trial.truth().photo().getFileName() + ", "
                + Truth.name(trial.truth().finger());
        add(
                "<circle cx='%.1f' cy='%.1f' r='4' fill='%s' fill-opacity='0.7'><title>%s</title></circle>",
                x(trial.truth().millimetres()), y(trial.error()), COLOURS.get(trial.level()), escaped(name));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cc}", "?");
    }

    private double x(double width) {
        return LEFT + (RIGHT - LEFT) * (width - least) / (most - least);
    }

    private double y(double error) {
        return (TOP + BOTTOM) / 2.0 - (BOTTOM - TOP) / 2.0 * error / reach;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, @Nullable Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
