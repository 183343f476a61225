package io.github.ringsizer.hand;

/** The finger to measure. */
public enum Finger {
    /** Whichever extended finger is seen best. A result names the finger that was taken. */
    AUTO,
    /** The finger next to the thumb. */
    INDEX,
    /** The middle finger. */
    MIDDLE,
    /** The ring finger. */
    RING,
    /** The little finger. */
    PINKY
}
