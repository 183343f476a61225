package io.github.ringsizer.internal.observe.finger.trace;

/** The smooth path through rows of logits with the highest sum, by dynamic programming. */
final class BestPath {
    /** The cost of a move between two rows, for each squared column, in units of log probability. */
    private static final float MOVE_COST = 0.1f;

    /** Only the round tip moves farther from one row to the next. */
    private static final int MAX_MOVE_COLUMNS = 8;

    private BestPath() {}

    /** The path's column on each row. */
    static int[] through(float[][] logits) {
        int columns = logits[0].length;
        float[][] totals = new float[logits.length][];
        totals[0] = logits[0];
        for (int row = 1; row < logits.length; row++) {
            totals[row] = logits[row].clone();
            for (int column = 0; column < columns; column++) {
                int from = bestOrigin(totals[row - 1], column, MAX_MOVE_COLUMNS, MOVE_COST);
                totals[row][column] += totals[row - 1][from] - MOVE_COST * (from - column) * (from - column);
            }
        }
        int[] path = new int[logits.length];
        path[path.length - 1] = bestOrigin(totals[path.length - 1], 0, columns, 0);
        for (int row = path.length - 1; row > 0; row--) {
            path[row - 1] = bestOrigin(totals[row - 1], path[row], MAX_MOVE_COLUMNS, MOVE_COST);
        }
        return path;
    }

    private static int bestOrigin(float[] totals, int column, int reach, float moveCost) {
        int best = column;
        float highest = totals[column];
        for (int from = Math.max(0, column - reach); from <= Math.min(totals.length - 1, column + reach); from++) {
            float total = totals[from] - moveCost * (from - column) * (from - column);
            if (total > highest) {
                highest = total;
                best = from;
            }
        }
        return best;
    }
}
