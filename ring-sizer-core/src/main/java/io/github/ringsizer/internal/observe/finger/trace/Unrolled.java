package io.github.ringsizer.internal.observe.finger.trace;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.photo.Patch;
import io.github.ringsizer.photo.Photo;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The colours along every ray, as log brightness, log(R/G) and log(G/B). A shadow moves the first far more than the
 * other two, so brightness is scaled down and plain distances between colours then favour a change of material.
 */
public final class Unrolled {
    static final int CHANNELS = 3;

    /** A shadow that halves the coded level then counts like a modest change of hue. */
    private static final float BRIGHTNESS_WEIGHT = 0.3f;

    /** Added to each level, since the ratios of nearly black pixels are noise. */
    private static final double BLACK_OFFSET_LEVELS = 16;

    private static final int STEPS_PER_LEVEL = 8;
    private static final float[] LOG = new float[256 * STEPS_PER_LEVEL];

    static {
        for (int i = 0; i < LOG.length; i++) {
            LOG[i] = (float) Math.log((double) i / STEPS_PER_LEVEL + BLACK_OFFSET_LEVELS);
        }
    }

    private final Rays rays;
    private final Patch[] patches;
    private final float[][] planes;
    private final int[] samplesInFrame;

    Unrolled(Photo photo, Rays rays) {
        this.rays = rays;
        patches = new Patch[rays.count()];
        planes = new float[CHANNELS][rays.count() * Rays.LENGTH];
        samplesInFrame = new int[rays.count()];
        for (int ray = 0; ray < rays.count(); ray++) {
            Patch patch = photo.sample(rays.window(ray));
            patches[ray] = patch;
            for (int i = 0; i < Rays.LENGTH; i++) {
                float green = log(patch.level(i, 0, 1));
                int at = ray * Rays.LENGTH + i;
                planes[0][at] = BRIGHTNESS_WEIGHT * log(patch.luma(i, 0));
                planes[1][at] = log(patch.level(i, 0, 0)) - green;
                planes[2][at] = green - log(patch.level(i, 0, 2));
            }
            int inside = photo.contains(point(ray, 0)) ? Rays.LENGTH : 0;
            while (inside > 0 && !photo.contains(point(ray, inside - 1))) {
                inside--;
            }
            samplesInFrame[ray] = inside;
        }
    }

    public Rays rays() {
        return rays;
    }

    Patch patch(int ray) {
        return patches[ray];
    }

    /** One channel of all samples, ray after ray. Long loops with one index are the ones that the JIT vectorises. */
    float[] plane(int channel) {
        return planes[channel];
    }

    public float[] colour(int ray, int sample) {
        int at = ray * Rays.LENGTH + Objects.checkIndex(sample, Rays.LENGTH);
        return new float[] {planes[0][at], planes[1][at], planes[2][at]};
    }

    Point point(int ray, double sample) {
        return patches[ray].window().toPhoto(sample, 0);
    }

    /** How many of a ray's samples, from its origin on, lie within the photo. */
    int samplesInFrame(int ray) {
        return samplesInFrame[ray];
    }

    /** The median colour on the centre line over a range of stations. */
    float[] colourAlongCentre(int first, int last) {
        return median(IntStream.rangeClosed(first, last)
                .mapToObj(station -> colour(station, 0))
                .toList());
    }

    public static float[] median(List<float[]> colours) {
        float[] median = new float[CHANNELS];
        for (int c = 0; c < CHANNELS; c++) {
            int channel = c;
            median[c] = (float) Stats.median(
                    colours.stream().mapToDouble(colour -> colour[channel]).toArray());
        }
        return median;
    }

    public static double distance(float[] a, float[] b) {
        return Math.sqrt(squaredDistance(a, b));
    }

    static float squaredDistance(float[] colour, float[] other) {
        float a = colour[0] - other[0];
        float b = colour[1] - other[1];
        float c = colour[2] - other[2];
        return a * a + b * b + c * c;
    }

    private static float log(float level) {
        return LOG[(int) (level * STEPS_PER_LEVEL + 0.5f)];
    }
}
