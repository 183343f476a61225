package io.github.ringsizer.card;

import java.util.function.ToDoubleFunction;

/** Nelder and Mead's search for the least value of a function of a few numbers. */
final class NelderMead {
    private NelderMead() {}

    /** Starts at {@code start}, with a first stride of {@code strides} in each number, and makes {@code moves}. */
    static double[] minimise(ToDoubleFunction<double[]> cost, double[] start, double[] strides, int moves) {
        double[][] points = new double[start.length + 1][];
        double[] costs = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = start.clone();
            if (i > 0) {
                points[i][i - 1] += strides[i - 1];
            }
            costs[i] = cost.applyAsDouble(points[i]);
        }
        sort(points, costs);
        for (int i = 0; i < moves; i++) {
            move(cost, points, costs);
            sort(points, costs);
        }
        return points[0];
    }

    private static void move(ToDoubleFunction<double[]> cost, double[][] points, double[] costs) {
        int worst = points.length - 1;
        double[] centre = new double[worst];
        for (int i = 0; i < worst; i++) {
            for (int j = 0; j < worst; j++) {
                centre[j] += points[i][j] / worst;
            }
        }
        double[] next = toward(centre, points[worst], -1);
        double nextCost = cost.applyAsDouble(next);
        if (nextCost < costs[0] || nextCost >= costs[worst - 1]) {
            double share = nextCost < costs[0] ? -2 : nextCost < costs[worst] ? -0.5 : 0.5;
            double[] other = toward(centre, points[worst], share);
            double otherCost = cost.applyAsDouble(other);
            if (otherCost < nextCost) {
                next = other;
                nextCost = otherCost;
            }
        }
        if (nextCost < costs[worst]) {
            points[worst] = next;
            costs[worst] = nextCost;
            return;
        }
        for (int i = 1; i < points.length; i++) {
            points[i] = toward(points[0], points[i], 0.5);
            costs[i] = cost.applyAsDouble(points[i]);
        }
    }

    private static double[] toward(double[] from, double[] to, double share) {
        double[] point = new double[from.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = from[i] + (to[i] - from[i]) * share;
        }
        return point;
    }

    private static void sort(double[][] points, double[] costs) {
        for (int i = 1; i < costs.length; i++) {
            double[] point = points[i];
            double cost = costs[i];
            int place = i;
            for (; place > 0 && costs[place - 1] > cost; place--) {
                points[place] = points[place - 1];
                costs[place] = costs[place - 1];
            }
            points[place] = point;
            costs[place] = cost;
        }
    }
}
