package io.github.ringsizer.testing.scene;

/** A linear colour being mixed. It is mutable so that a pixel costs no allocation. */
final class Paint {
    double red;
    double green;
    double blue;

    Paint set(Rgb colour) {
        red = colour.red();
        green = colour.green();
        blue = colour.blue();
        return this;
    }

    Paint mix(Rgb colour, double share) {
        return mix(colour.red(), colour.green(), colour.blue(), share);
    }

    Paint mix(Paint other, double share) {
        return mix(other.red, other.green, other.blue, share);
    }

    Paint scale(double factor) {
        return scale(factor, factor, factor);
    }

    Paint scale(double forRed, double forGreen, double forBlue) {
        red *= forRed;
        green *= forGreen;
        blue *= forBlue;
        return this;
    }

    Paint add(double white) {
        red += white;
        green += white;
        blue += white;
        return this;
    }

    private Paint mix(double toRed, double toGreen, double toBlue, double share) {
        red += (toRed - red) * share;
        green += (toGreen - green) * share;
        blue += (toBlue - blue) * share;
        return this;
    }
}
