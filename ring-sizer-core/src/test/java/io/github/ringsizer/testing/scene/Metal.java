package io.github.ringsizer.testing.scene;

/** What a worn ring is made of. */
public enum Metal {
    GOLD(0xE6BE64),
    SILVER(0xD4D6DA),
    DARK(0x34343A);

    final int colour;

    Metal(int colour) {
        this.colour = colour;
    }
}
