package io.github.ringsizer.internal.observe.card.propose;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.observe.onnx.ColourPlanes;
import io.github.ringsizer.internal.observe.onnx.Inference;
import io.github.ringsizer.internal.observe.onnx.OwnNetworks;
import io.github.ringsizer.photo.Photo;
import io.github.ringsizer.photo.Window;

/** What the card network says of a window: for each block of 4 by 4 samples, two chances. */
final class CardMaps {
    /** The network halves its input four times, so a window's sides are multiples of this. */
    static final int SIDE_UNIT = 16;

    private static final int BLOCK = 4;

    /** The window of the blocks. */
    final Window cells;

    private final float[] logits;

    CardMaps(Photo photo, Window window) {
        int columns = window.columns();
        float[] features = ColourPlanes.standardised(photo.sample(window));

        logits = network()
                .run(features, new long[] {1, 4, window.rows(), columns})
                .get(0);
        cells = new Window(
                window.toPhoto((BLOCK - 1) / 2.0, (BLOCK - 1) / 2.0),
                window.columnStep().times(BLOCK),
                window.rowStep().times(BLOCK),
                columns / BLOCK,
                window.rows() / BLOCK);
    }

    static Inference network() {
        return OwnNetworks.named("card_outline");
    }

    /** The chance that a block shows a card's face, or would but for glare or a finger. */
    double card(int column, int row) {
        return chance(0, column, row);
    }

    double cardAt(Point point) {
        return interpolated(0, point);
    }

    /** The chance that a point lies on a wallet or a holder that has a card on it. */
    double supportAt(Point point) {
        return interpolated(1, point);
    }

    private double interpolated(int layer, Point point) {
        Point cell = cells.fromPhoto(point);
        int column = (int) Math.floor(cell.x());
        int row = (int) Math.floor(cell.y());
        double right = cell.x() - column;
        double upper = chance(layer, column, row) * (1 - right) + chance(layer, column + 1, row) * right;
        double lower = chance(layer, column, row + 1) * (1 - right) + chance(layer, column + 1, row + 1) * right;
        return upper + (lower - upper) * (cell.y() - row);
    }

    private double chance(int layer, int column, int row) {
        boolean inside = column >= 0 && row >= 0 && column < cells.columns() && row < cells.rows();
        return inside ? 1 / (1 + Math.exp(-logits[(layer * cells.rows() + row) * cells.columns() + column])) : 0;
    }
}
