package io.github.ringsizer.photo;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Objects;

/** The colours that a {@link Window} shows of a photo: coded as in the file, from 0 to 255, and not rounded. */
public final class Patch {
    private final Window window;
    private final int columns;
    private final float[] rgb;

    Patch(Window window, float[] rgb) {
        this.window = window;
        this.columns = window.columns();
        this.rgb = rgb;
    }

    /** {@return the patch's size, and where it lies in the photo} */
    public Window window() {
        return window;
    }

    /**
     * {@return the level of one sample in {@code channel}: 0 for red, 1 for green, 2 for blue}
     *
     * @param column the column, from 0
     * @param row the row, from 0
     * @param channel 0, 1 or 2
     */
    public float level(int column, int row, int channel) {
        return rgb[3 * (row * columns + Objects.checkIndex(column, columns)) + Objects.checkIndex(channel, 3)];
    }

    /**
     * {@return the brightness of one sample, weighted as in JPEG}
     *
     * @param column the column, from 0
     * @param row the row, from 0
     */
    public float luma(int column, int row) {
        return 0.299f * level(column, row, 0) + 0.587f * level(column, row, 1) + 0.114f * level(column, row, 2);
    }

    /** {@return a copy as an image of type {@link BufferedImage#TYPE_3BYTE_BGR}} */
    public BufferedImage toImage() {
        BufferedImage image = new BufferedImage(columns, window.rows(), BufferedImage.TYPE_3BYTE_BGR);
        byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < rgb.length; i += 3) {
            bgr[i] = (byte) (rgb[i + 2] + 0.5f);
            bgr[i + 1] = (byte) (rgb[i + 1] + 0.5f);
            bgr[i + 2] = (byte) (rgb[i] + 0.5f);
        }
        return image;
    }
}
