package io.github.ringsizer.internal.observe.finger.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A few colours that stand for many, each with the share of the samples that it stands for. */
final class Palette {
    @SuppressWarnings("ArrayRecordComponent")
    private record Cluster(List<float[]> members, float[] mean, int widestChannel, double spread) {

        static Cluster of(List<float[]> members) {
            double[] sum = new double[Unrolled.CHANNELS];
            double[] squares = new double[Unrolled.CHANNELS];
            for (float[] colour : members) {
                for (int c = 0; c < sum.length; c++) {
                    sum[c] += colour[c];
                    squares[c] += colour[c] * colour[c];
                }
            }
            float[] mean = new float[sum.length];
            int widest = 0;
            for (int c = 0; c < sum.length; c++) {
                mean[c] = (float) (sum[c] / members.size());
                squares[c] -= sum[c] * sum[c] / members.size();
                widest = squares[c] > squares[widest] ? c : widest;
            }
            return new Cluster(members, mean, widest, squares[widest]);
        }
    }

    /** Farther than any two colours are apart, squared. */
    private static final float FAR = 100;

    private final List<Cluster> clusters;

    private Palette(List<Cluster> clusters) {
        this.clusters = clusters;
    }

    /** Splits the most varied cluster again and again. Unlike k-means it needs no seed, so a mirror image agrees. */
    static Palette of(List<float[]> samples, int size) {
        List<Cluster> clusters = new ArrayList<>();
        if (!samples.isEmpty()) {
            clusters.add(Cluster.of(samples));
        }
        while (!clusters.isEmpty() && clusters.size() < size) {
            clusters.sort(Comparator.comparingDouble(Cluster::spread).reversed());
            Cluster widest = clusters.get(0);
            List<float[]> below = new ArrayList<>();
            List<float[]> above = new ArrayList<>();
            int channel = widest.widestChannel;
            widest.members.forEach(colour -> (colour[channel] < widest.mean[channel] ? below : above).add(colour));
            if (below.isEmpty() || above.isEmpty()) {
                break;
            }
            clusters.remove(0);
            clusters.add(Cluster.of(below));
            clusters.add(Cluster.of(above));
        }
        return new Palette(clusters);
    }

    /** This palette less the colours that are clearly more common in {@code rival}: those were sampled by mistake. */
    Palette without(Palette rival, double radius, double ratio) {
        return new Palette(clusters.stream()
                .filter(cluster -> rival.shareNear(cluster.mean, radius) < ratio * shareNear(cluster.mean, radius))
                .toList());
    }

    /** For each sample, ray after ray, the squared distance to the nearest colour. */
    float[] squaredDistances(Unrolled view) {
        float[] nearest = new float[view.plane(0).length];
        Arrays.fill(nearest, FAR);
        for (Cluster cluster : clusters) {
            keepNearer(cluster.mean, view.plane(0), view.plane(1), view.plane(2), nearest);
        }
        return nearest;
    }

    private static void keepNearer(float[] colour, float[] first, float[] second, float[] third, float[] nearest) {
        float x = colour[0];
        float y = colour[1];
        float z = colour[2];
        for (int i = 0; i < nearest.length; i++) {
            float a = x - first[i];
            float b = y - second[i];
            float c = z - third[i];
            nearest[i] = Math.min(nearest[i], a * a + b * b + c * c);
        }
    }

    private double shareNear(float[] colour, double radius) {
        double near = 0;
        double all = 0;
        for (Cluster cluster : clusters) {
            all += cluster.members.size();
            near += cluster.members.size()
                    * Math.exp(-Unrolled.squaredDistance(colour, cluster.mean) / (radius * radius));
        }
        return all == 0 ? 0 : near / all;
    }
}
