package io.github.ringsizer.internal.observe.card.propose;

/** The coarse search's passes. Each runs only if the earlier ones found no confident card. */
public enum SearchPass {
    /** The smallest card is 32 samples long. */
    QUICK(400, 2.2f, 0, false, 150),

    /** Keeps only the strongest edges, for a card whose sides line up with the lines of a checked cloth. */
    BOLD(400, 2.2f, 0.9, false, 150),

    /** Separates a small or faint card from a cluttered table. */
    THOROUGH(640, 1.5f, 0, true, 600);

    /** Samples along the long side of the small copy. */
    final int samples;

    /** An edge must be this many times as steep as the smoother parts around it: most wood grain is not. */
    final float textureFactor;

    /** The share of the edges that is dropped, faintest first. */
    final double dropped;

    /** Whether collinear segments are also tried joined. */
    final boolean joinsSegments;

    /** Proposals checked against the edge map, which bounds the time spent on a patterned table. */
    final int maxChecked;

    SearchPass(int samples, float textureFactor, double dropped, boolean joinsSegments, int maxChecked) {
        this.samples = samples;
        this.textureFactor = textureFactor;
        this.dropped = dropped;
        this.joinsSegments = joinsSegments;
        this.maxChecked = maxChecked;
    }
}
