package io.github.ringsizer.internal.observation;

/** Something that a photo shows besides edges. The solver may count an error for it, and the judge may warn of it. */
public enum Condition {
    DARK,
    COLOURLESS,
    /** The table has the skin's colour. */
    CAMOUFLAGED,
    BLURRED,
    /** The skin is burnt out to white. */
    CLIPPED,
    /** A ring, or a band of colour that may be one, lies near the zone. */
    BAND,
    /** A glove, a plaster or the like covers the first segment. */
    COVER,
    /** The landmarks put the finger's end too near its base. */
    SHORTENED
}
