package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.internal.math.Stats;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** What the edge network says of each sample of a strip, as logits. */
public final class EdgeMaps {
    /** In the network's order. A web is marked on the finger's side, and what is worn on its centre line. */
    public enum Layer {
        LEFT_EDGE,
        RIGHT_EDGE,
        /** Any part of a hand. */
        HAND,
        LEFT_WEB,
        RIGHT_WEB,
        /** The finger reaches this row, if any column says so. */
        FINGER,
        /** A ring, or a flat band of colour that may be one. */
        BAND,
        /** A ring that stands off the skin. */
        RING,
        PLASTER,
        /** No chance, but the logarithm of one more than the blur across the finger, as a Gaussian's sigma in columns. */
        BLUR;

        private Layer mirrored() {
            return switch (this) {
                case LEFT_EDGE -> RIGHT_EDGE;
                case RIGHT_EDGE -> LEFT_EDGE;
                case LEFT_WEB -> RIGHT_WEB;
                case RIGHT_WEB -> LEFT_WEB;
                default -> this;
            };
        }

        static Layer edge(Side side) {
            return side == Side.LEFT ? LEFT_EDGE : RIGHT_EDGE;
        }

        static Layer web(Side side) {
            return side == Side.LEFT ? LEFT_WEB : RIGHT_WEB;
        }
    }

    private final float[] logits;

    EdgeMaps(float[] logits) {
        this.logits = logits;
    }

    /** Beyond the strip, that of its border. */
    public double chance(Layer layer, int row, double column) {
        return sigmoid(logit(layer, row, column));
    }

    double logit(Layer layer, int row, double column) {
        int below = (int) Stats.clamp(column, 0, Strip.COLUMNS - 2);
        int at = start(layer, row) + below;
        return logits[at] + (logits[at + 1] - logits[at]) * Stats.clamp(column - below, 0, 1);
    }

    double highestChance(Layer layer, int row) {
        float highest = Float.NEGATIVE_INFINITY;
        for (float logit : row(layer, row)) {
            highest = logit > highest ? logit : highest;
        }
        return sigmoid(highest);
    }

    float[] row(Layer layer, int row) {
        return Arrays.copyOfRange(logits, start(layer, row), start(layer, row) + Strip.COLUMNS);
    }

    /** Takes the mean with the maps of the strip's mirror image. */
    void averageWithMirrored(EdgeMaps mirrored) {
        for (Layer layer : Layer.values()) {
            for (int row = 0; row < Strip.ROWS; row++) {
                int here = start(layer, row);
                int there = start(layer.mirrored(), row) + Strip.COLUMNS - 1;
                for (int column = 0; column < Strip.COLUMNS; column++) {
                    logits[here + column] = (logits[here + column] + mirrored.logits[there - column]) / 2;
                }
            }
        }
    }

    void set(Layer layer, int row, IntToDoubleFunction byColumn) {
        for (int column = 0; column < Strip.COLUMNS; column++) {
            logits[start(layer, row) + column] = (float) byColumn.applyAsDouble(column);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private static int start(Layer layer, int row) {
        return (layer.ordinal() * Strip.ROWS + row) * Strip.COLUMNS;
    }

    private static double sigmoid(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}
