package io.github.ringsizer.testing.scene;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;

/** Turns linear light into a picture: blur, exposure, noise, then sRGB. */
final class Sensor {
    private static final int STEPS = 1 << 14;
    private static final byte[] CODED = new byte[STEPS + 1];
    /** The deviation of linear light, over its square root, that makes one sRGB level in the mid-tones. */
    private static final double SHOT_NOISE_PER_LEVEL = 0.0078;

    private static final double VIDEO_BLUR_PX = 1;

    /** Each row takes its noise from a random place in here. */
    private static final float[] BELL = new float[1 << 18];

    static {
        for (int i = 0; i < BELL.length; i++) {
            BELL[i] = (float) bell(i);
        }
        int level = 0;
        for (int step = 0; step <= STEPS; step++) {
            while (Rgb.linear(level + 0.5) * STEPS < step) {
                level++;
            }
            CODED[step] = (byte) level;
        }
    }

    private Sensor() {}

    static BufferedImage expose(float[][] planes, Settings settings) {
        BufferedImage image = new BufferedImage(settings.width, settings.height, BufferedImage.TYPE_3BYTE_BGR);
        byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Rgb light = settings.lightColour.times(settings.exposure);
        double[] gains = {light.red(), light.green(), light.blue()};
        Vec3 shake = Vec3.heading(settings.motionHeading);
        Draws grain = settings.view == 0 ? settings.draws : settings.draws.part("view " + settings.view);
        double blurPx = settings.video ? Math.hypot(settings.blurPx, VIDEO_BLUR_PX) : settings.blurPx;
        for (int channel = 0; channel < 3; channel++) {
            float[] plane = planes[channel];
            Blur.gaussian(plane, settings.width, blurPx);
            Blur.motion(plane, settings.width, settings.motionPx, shake);
            long key = grain.part("noise " + channel).seed();
            float[] row = new float[settings.width];
            float[] noise = new float[settings.width];
            for (int start = 0; start < plane.length; start += row.length) {
                System.arraycopy(plane, start, row, 0, row.length);
                System.arraycopy(
                        BELL,
                        Math.floorMod(Draws.scramble(key + start), BELL.length - row.length),
                        noise,
                        0,
                        row.length);
                addNoise(row, (float) gains[channel], noise, (float) (settings.noise * SHOT_NOISE_PER_LEVEL));
                for (int x = 0; x < row.length; x++) {
                    bgr[3 * (start + x) + 2 - channel] = CODED[Math.max(0, Math.min(STEPS, (int) row[x]))];
                }
            }
        }
        return image;
    }

    /** Turns light into steps of {@link #CODED}, in a loop that the JIT vectorises. */
    private static void addNoise(float[] row, float gain, float[] noise, float deviation) {
        for (int x = 0; x < row.length; x++) {
            float light = row[x] * gain;
            row[x] = (light + deviation * noise[x] * (float) Math.sqrt(light + 0.002f)) * STEPS + 0.5f;
        }
    }

    /** The sum of four random bytes: near enough to a standard normal variable. */
    private static double bell(long key) {
        int bits = (int) Draws.scramble(key);
        return ((bits & 255) + (bits >> 8 & 255) + (bits >> 16 & 255) + (bits >>> 24) - 510) * (1 / 147.8);
    }
}
