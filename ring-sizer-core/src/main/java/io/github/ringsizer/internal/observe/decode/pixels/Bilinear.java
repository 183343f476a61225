package io.github.ringsizer.internal.observe.decode.pixels;

import io.github.ringsizer.geometry.Point;

/**
 * Bilinear sampling. This is the library's hottest loop, so it works in fixed point, on three channels at once in the
 * lanes of a long. The rounding stays under a tenth of a level.
 */
final class Bilinear {
    private static final int POSITION_BITS = 32;
    private static final double ONE_PIXEL = 1L << POSITION_BITS;

    /** With a level's 8 bits, three lanes fill 63. */
    private static final int WEIGHT_BITS = 13;

    private static final int WHOLE_WEIGHT = 1 << WEIGHT_BITS;
    private static final int LANE_BITS = 8 + WEIGHT_BITS;
    private static final int LANE = (1 << LANE_BITS) - 1;

    /** Pixels. More than fixed-point steps can drift along a row. */
    private static final double MARGIN = 0.01;

    private Bilinear() {}

    /** Writes red, green and blue for {@code count} points in a line. Beyond the image, its border repeats. */
    static void sampleRow(BgrImage image, Point start, Point step, int count, float[] rgb, int offset) {
        // The image is convex, so the points that have four pixels around them form one stretch.
        int first = 0;
        int end = count;
        while (first < end && sampleAtBorder(image, start, step, first, rgb, offset)) {
            first++;
        }
        while (first < end && sampleAtBorder(image, start, step, end - 1, rgb, offset)) {
            end--;
        }
        long x = fixed(start.x() + first * step.x());
        long y = fixed(start.y() + first * step.y());
        long stepX = fixed(step.x());
        long stepY = fixed(step.y());
        for (int at = offset + 3 * first; at < offset + 3 * end; at += 3, x += stepX, y += stepY) {
            int left = (int) (x >> POSITION_BITS);
            int top = (int) (y >> POSITION_BITS);
            long upper = image.pair(left, top);
            long lower = image.pair(left, top + 1);
            blend(upper, upper >> 24, lower, lower >> 24, weight(x), weight(y), rgb, at);
        }
    }

    /** Samples point {@code i} if it is not well inside the image, and says whether it did. */
    private static boolean sampleAtBorder(BgrImage image, Point start, Point step, int i, float[] rgb, int offset) {
        int lastX = image.width() - 1;
        int lastY = image.height() - 1;
        double x = start.x() + i * step.x();
        double y = start.y() + i * step.y();
        if (x > MARGIN && y > MARGIN && x < lastX - MARGIN && y < lastY - MARGIN) {
            return false;
        }
        long fixedX = fixed(x < 0 ? 0 : x > lastX ? lastX : x);
        long fixedY = fixed(y < 0 ? 0 : y > lastY ? lastY : y);
        int left = (int) (fixedX >> POSITION_BITS);
        int top = (int) (fixedY >> POSITION_BITS);
        int right = Math.min(left + 1, lastX);
        int bottom = Math.min(top + 1, lastY);
        blend(
                image.rgb(left, top),
                image.rgb(right, top),
                image.rgb(left, bottom),
                image.rgb(right, bottom),
                weight(fixedX),
                weight(fixedY),
                rgb,
                offset + 3 * i);
        return true;
    }

    private static void blend(long a, long b, long c, long d, int across, int down, float[] rgb, int at) {
        int both = (across * down) >> WEIGHT_BITS;
        long sum = lanes(a) * (WHOLE_WEIGHT - across - down + both)
                + lanes(b) * (across - both)
                + lanes(c) * (down - both)
                + lanes(d) * both;
        rgb[at] = (int) (sum >> (2 * LANE_BITS)) * (1f / WHOLE_WEIGHT);
        rgb[at + 1] = ((int) (sum >> LANE_BITS) & LANE) * (1f / WHOLE_WEIGHT);
        rgb[at + 2] = ((int) sum & LANE) * (1f / WHOLE_WEIGHT);
    }

    private static long lanes(long pixel) {
        return (pixel & 0xFF) | ((pixel & 0xFF00) << WEIGHT_BITS) | ((pixel & 0xFF0000) << (2 * WEIGHT_BITS));
    }

    private static long fixed(double pixels) {
        return (long) (pixels * ONE_PIXEL);
    }

    private static int weight(long position) {
        return (int) position >>> (POSITION_BITS - WEIGHT_BITS);
    }
}
