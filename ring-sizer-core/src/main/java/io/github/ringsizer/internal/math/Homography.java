package io.github.ringsizer.internal.math;

import io.github.ringsizer.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A perspective map between two planes. */
public final class Homography {
    private final double[] m;

    private Homography(double[] rowMajor) {
        this.m = rowMajor;
    }

    /** The map that takes four points to four others; empty if they are degenerate. */
    public static Optional<Homography> between(List<Point> from, List<Point> to) {
        DMatrixRMaj equations = new DMatrixRMaj(8, 8);
        DMatrixRMaj targets = new DMatrixRMaj(8, 1);
        for (int i = 0; i < 4; i++) {
            double x = from.get(i).x();
            double y = from.get(i).y();
            double u = to.get(i).x();
            double v = to.get(i).y();
            double[] rows = {x, y, 1, 0, 0, 0, -u * x, -u * y, 0, 0, 0, x, y, 1, -v * x, -v * y};
            System.arraycopy(rows, 0, equations.data, 16 * i, rows.length);
            targets.set(2 * i, u);
            targets.set(2 * i + 1, v);
        }
        DMatrixRMaj solution = new DMatrixRMaj(8, 1);
        if (!CommonOps_DDRM.solve(equations, targets, solution)) {
            return Optional.empty();
        }
        double[] entries = Arrays.copyOf(solution.data, 9);
        entries[8] = 1;
        return Arrays.stream(entries).allMatch(Double::isFinite)
                ? Optional.of(new Homography(entries))
                : Optional.empty();
    }

    public Point apply(Point p) {
        double w = m[6] * p.x() + m[7] * p.y() + m[8];
        return new Point((m[0] * p.x() + m[1] * p.y() + m[2]) / w, (m[3] * p.x() + m[4] * p.y() + m[5]) / w);
    }

    public double entry(int row, int column) {
        return m[3 * row + column];
    }
}
