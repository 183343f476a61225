package io.github.ringsizer.internal.observe.decode.pixels;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;

/** The rows of a {@link BufferedImage} of any type. */
public final class ImageRows implements Reducer.Rows {
    private final BufferedImage image;
    private final int[] samples;

    public ImageRows(BufferedImage image) {
        this.image = image;
        samples = new int[image.getWidth() * image.getRaster().getNumBands()];
    }

    @Override
    public void read(int row, byte[] bgr) {
        ColorModel model = image.getColorModel();
        int space = model.getColorSpace().getType();
        boolean plainSamples = model instanceof ComponentColorModel
                && !model.isAlphaPremultiplied()
                && (model.getComponentSize(0) == 8 || model.getComponentSize(0) == 16)
                && (space == ColorSpace.TYPE_GRAY || model.getColorSpace().isCS_sRGB());
        if (plainSamples) {
            readSamples(row, bgr, model);
        } else {
            readConverted(row, bgr);
        }
    }

    /** Faster than getRGB, which also takes grey for linear light and brightens it. */
    private void readSamples(int row, byte[] bgr, ColorModel model) {
        image.getRaster().getPixels(0, row, image.getWidth(), 1, samples);
        int bands = model.getNumComponents();
        int shift = model.getComponentSize(0) - 8;
        for (int x = 0; x < image.getWidth(); x++) {
            int alpha = model.hasAlpha() ? samples[(x + 1) * bands - 1] >> shift : 255;
            for (int c = 0; c < 3; c++) {
                bgr[3 * x + c] = Reducer.overWhite(samples[x * bands + (bands < 3 ? 0 : 2 - c)] >> shift, alpha);
            }
        }
    }

    private void readConverted(int row, byte[] bgr) {
        image.getRGB(0, row, image.getWidth(), 1, samples, 0, image.getWidth());
        for (int x = 0; x < image.getWidth(); x++) {
            for (int c = 0; c < 3; c++) {
                bgr[3 * x + c] = Reducer.overWhite((samples[x] >> (8 * c)) & 0xFF, samples[x] >>> 24);
            }
        }
    }
}
