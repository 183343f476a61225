package io.github.ringsizer.internal.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/** The Nelder-Mead search, for a cost that has kinks or is no sum of squares. */
public final class Simplex {
    @SuppressWarnings("ArrayRecordComponent")
    private record Vertex(double[] point, double cost) {}

    private final ToDoubleFunction<double[]> cost;
    private final Vertex[] vertices;

    private Simplex(ToDoubleFunction<double[]> cost, double[] start, double[] strides) {
        this.cost = cost;
        vertices = new Vertex[start.length + 1];
        for (int i = 0; i < vertices.length; i++) {
            double[] point = start.clone();
            if (i > 0) {
                point[i - 1] += strides[i - 1];
            }
            vertices[i] = new Vertex(point, cost.applyAsDouble(point));
        }
    }

    /** Makes {@code moves} moves of the simplex that reaches from {@code start} by {@code strides} along each axis. */
    public static double[] minimise(ToDoubleFunction<double[]> cost, double[] start, double[] strides, int moves) {
        Simplex simplex = new Simplex(cost, start, strides);
        for (int i = 0; i < moves; i++) {
            simplex.move();
        }
        return simplex.sorted()[0].point;
    }

    private void move() {
        int last = vertices.length - 1;
        Vertex worst = sorted()[last];
        double[] centroid = new double[last];
        for (int i = 0; i < last; i++) {
            for (int k = 0; k < last; k++) {
                centroid[k] += vertices[i].point[k] / last;
            }
        }
        Vertex reflected = toward(centroid, worst, -1);
        if (reflected.cost < vertices[0].cost) {
            Vertex expanded = toward(centroid, worst, -2);
            vertices[last] = expanded.cost < reflected.cost ? expanded : reflected;
        } else if (reflected.cost < vertices[last - 1].cost) {
            vertices[last] = reflected;
        } else {
            Vertex better = reflected.cost < worst.cost ? reflected : worst;
            Vertex contracted = toward(centroid, better, 0.5);
            if (contracted.cost < better.cost) {
                vertices[last] = contracted;
            } else {
                Arrays.setAll(vertices, i -> toward(vertices[0].point, vertices[i], 0.5));
            }
        }
    }

    private Vertex toward(double[] from, Vertex to, double share) {
        double[] point = new double[from.length];
        Arrays.setAll(point, k -> from[k] + share * (to.point[k] - from[k]));
        return new Vertex(point, cost.applyAsDouble(point));
    }

    private Vertex[] sorted() {
        Arrays.sort(vertices, Comparator.comparingDouble(Vertex::cost));
        return vertices;
    }
}
