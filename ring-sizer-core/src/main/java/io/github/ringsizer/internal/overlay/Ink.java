package io.github.ringsizer.internal.overlay;

import org.bytedeco.opencv.opencv_core.Scalar;

/** The colours of the pictures. */
enum Ink {
    GREEN(0x00DC3C),
    MAGENTA(0xFF30FF),
    CYAN(0x00E6FF),
    YELLOW(0xFFE600),
    ORANGE(0xFF8C00),
    BLUE(0x2864FF),
    RED(0xFF3C3C),
    WHITE(0xFFFFFF),
    GREY(0x787878),
    DARK(0x1C1E22);

    private final int rgb;

    Ink(int rgb) {
        this.rgb = rgb;
    }

    Scalar scalar() {
        return new Scalar(rgb & 0xFF, (rgb >> 8) & 0xFF, rgb >> 16, 0);
    }
}
