package io.github.ringsizer.testing.scene;

/** The ground colour of the card's face. */
public enum CardColour {
    WHITE(0xEEEEEA),
    SILVER(0xB0B4B8),
    GOLD(0xD2A844),
    RED(0xB42230),
    BLUE(0x1E4CA8),
    GREEN(0x1E7850),
    BLACK(0x1E1E22);

    final Rgb colour;

    CardColour(int hex) {
        colour = Rgb.coded(hex);
    }
}
