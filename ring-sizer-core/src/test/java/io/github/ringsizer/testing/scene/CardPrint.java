package io.github.ringsizer.testing.scene;

/** What a card bears besides its chip and its number. */
public enum CardPrint {
    PLAIN,
    /** A magnetic stripe from end to end. */
    STRIPE,
    /** A curved band from side to side. */
    WAVE,
    /** A large contrasting panel with a card's own proportions. */
    PANEL
}
