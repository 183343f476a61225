package io.github.ringsizer.internal.solution;

import java.util.EnumSet;

/** A named cause of error in a width. docs/error-budget.md explains each. */
public enum ErrorSource {
    CARD_CORNERS(Kind.PER_SHOT),
    CARD_SIZE(Kind.SHARED),
    DOUBTFUL_CARD(Kind.SHARED),
    RIVAL_CARD(Kind.SHARED),
    RAISED_CARD(Kind.SHARED),
    LENS(Kind.SHARED),
    DOUBTFUL_HAND(Kind.SHARED),
    FINGER_HEIGHT(Kind.SHARED),
    FINGER_SECTION(Kind.SHARED),
    POSTURE(Kind.PER_SHOT),
    ZONE_PLACE(Kind.PER_SHOT),
    EDGE_NOISE(Kind.PER_SHOT),
    // An edge's other errors depend on the light and the table, so repeat shots share them.
    EDGE_PLACE(Kind.SHARED),
    EDGE_METHODS(Kind.SHARED),
    BLUR(Kind.SHARED),
    PROPORTIONS(Kind.SHARED),
    NEIGHBOUR(Kind.SHARED),
    UNSEEN_SIDE(Kind.SHARED),
    VIEWS_FIT(Kind.PER_SHOT),
    RING_FIT(Kind.PER_SHOT),
    RING_WAIST(Kind.SHARED),
    /** A stored result keeps only its two totals, so combining starts from those. */
    PHOTOS_PER_SHOT(Kind.PER_SHOT),
    PHOTOS_SHARED(Kind.SHARED),
    SCATTER(Kind.PER_SHOT),
    OTHER_FINGER(Kind.SHARED),
    CALIBRATION(Kind.SHARED);

    /** Whether an error differs from photo to photo, so that repeats average it away, or recurs in all of them. */
    public enum Kind {
        PER_SHOT,
        SHARED
    }

    final Kind kind;

    ErrorSource(Kind kind) {
        this.kind = kind;
    }

    /** Whether it comes from where the finger's edges were taken to be. */
    public boolean isOfEdges() {
        return EnumSet.range(EDGE_NOISE, UNSEEN_SIDE).contains(this);
    }
}
