package io.github.ringsizer.internal.solution;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * One finger as several views show it. Indices are positions among the photos.
 *
 * @param heightMm how far its widest line lies above the table, at the zone
 * @param focalLength35mm that of the clearest view, if the views or a tag determine it
 * @param clearest the view with the least error at the zone, which defines the zone's position
 */
public record ViewsSolution(
        Dimensions dimensions,
        double heightMm,
        OptionalDouble focalLength35mm,
        int clearest,
        List<Sightline> sightlines) {
    public ViewsSolution with(UnaryOperator<Width> change) {
        return new ViewsSolution(dimensions.with(change), heightMm, focalLength35mm, clearest, sightlines);
    }

    /** These widths, with the girths and the rays of a fit that had views from far aside too. */
    public ViewsSolution withGirthOf(ViewsSolution wider) {
        return new ViewsSolution(
                new Dimensions(
                        dimensions.zone(),
                        dimensions.knuckle(),
                        wider.dimensions.girth(),
                        wider.dimensions
                                .knuckleGirth()
                                .filter(girth -> dimensions.knuckle().isPresent())),
                heightMm,
                focalLength35mm,
                clearest,
                wider.sightlines);
    }

    /** The photos with at least one inlier ray if {@code used}, or else those with none. */
    public List<Integer> photos(boolean used) {
        return sightlines.stream()
                .filter(line -> used == (line.leftAgrees || line.rightAgrees))
                .map(Sightline::photo)
                .toList();
    }

    /**
     * One view of the zone, looking along the finger. Lengths are in millimetres, sideways from the finger's centre.
     *
     * @param left where the ray that grazes the left side meets the table
     * @param leftAgrees whether that ray is the finger's own, and an inlier
     */
    public record Sightline(
            int photo,
            double cameraAside,
            double cameraHeight,
            double left,
            double right,
            boolean leftAgrees,
            boolean rightAgrees) {}
}
