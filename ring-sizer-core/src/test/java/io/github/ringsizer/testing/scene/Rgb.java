package io.github.ringsizer.testing.scene;

/** A colour in linear light. */
record Rgb(double red, double green, double blue) {
    static final Rgb WHITE = new Rgb(1, 1, 1);

    /** From sRGB, as 0xRRGGBB. */
    static Rgb coded(int hex) {
        return new Rgb(linear(hex >> 16 & 255), linear(hex >> 8 & 255), linear(hex & 255));
    }

    Rgb times(double factor) {
        return times(factor, factor, factor);
    }

    Rgb times(double forRed, double forGreen, double forBlue) {
        return new Rgb(red * forRed, green * forGreen, blue * forBlue);
    }

    Rgb toward(Rgb other, double share) {
        return new Rgb(
                red + (other.red - red) * share,
                green + (other.green - green) * share,
                blue + (other.blue - blue) * share);
    }

    static double linear(double level) {
        double coded = level / 255;
        return coded <= 0.04045 ? coded / 12.92 : Math.pow((coded + 0.055) / 1.055, 2.4);
    }
}
