package io.github.ringsizer.testing.scene;

import java.util.List;

/**
 * A thin thing with rounded corners that lies on the table: the card, a sheet of paper, a phone.
 *
 * @param sag how far the ends are above the middle; negative where the middle is above the ends
 */
record Slab(Vec3 centre, Vec3 lengthwise, Size size, Texture face, Rgb rim, double sag) {
    record Size(double length, double width, double cornerRadius, double thickness) {
        static final Size CARD = new Size(85.60, 53.98, 3.18, 0.76);
        static final Size A4 = new Size(297, 210, 0, 0.1);
    }

    Slab(Vec3 centre, Vec3 lengthwise, Size size, Texture face, Rgb rim) {
        this(centre, lengthwise, size, face, rim, 0);
    }

    /** The underside's height so far along from the centre. A bow of 1 mm shortens a card by 0.03 mm: that is left out. */
    double lift(double along) {
        double share = Math.min(1, Math.abs(along) / (size.length / 2));
        return sag * share * share - Math.min(0, sag);
    }

    Slab movedBy(Vec3 offset) {
        return new Slab(centre.plus(offset), lengthwise, size, face, rim, sag);
    }

    /** Where the top face's straight sides meet: clockwise from above, a long side first. */
    List<Vec3> corners() {
        return List.of(corner(-1, 1), corner(1, 1), corner(1, -1), corner(-1, -1));
    }

    /** The signed distance from the outline, seen from above. */
    double distance(double x, double y) {
        return Shapes.box(along(x, y), across(x, y), size.length / 2, size.width / 2, size.cornerRadius);
    }

    /** Paints its shadow, rim and face over a pixel whose ray meets the table at (x, y). */
    void paintOver(double x, double y, Vec3 eye, double pixelMm, Light light, Paint scratch, Paint pixel) {
        // The bow is so shallow that its height hardly changes between the table and where the ray meets it.
        double lift = lift(along(x, y));
        double rise = (size.thickness + lift) / eye.z();
        double topX = x + (eye.x() - x) * rise;
        double topY = y + (eye.y() - y) * rise;
        double cover = Shapes.cover(distance(topX, topY), pixelMm);
        if (cover < 1) {
            Vec3 toLamp = light.toLamp();
            double reach = (size.thickness + lift) / toLamp.z();
            double shadow = distance(x + toLamp.x() * reach, y + toLamp.y() * reach);
            double foot = distance(x + (eye.x() - x) * lift / eye.z(), y + (eye.y() - y) * lift / eye.z());
            double lampLost = light.lampShare() * Shapes.cover(shadow, pixelMm + 2 * reach * light.softness());
            pixel.scale((1 - lampLost) * (1 - 0.2 * Shapes.bump(foot, 1.5 * size.thickness)));
            // Only the part of the rim that the face leaves bare may count, or it would show as a fringe.
            pixel.mix(rim, Math.max(0, Shapes.cover(foot, pixelMm) - cover) / (1 - cover));
        }
        if (cover > 0) {
            face.colour(along(topX, topY), across(topX, topY), pixelMm, scratch);
            pixel.mix(scratch, cover);
        }
    }

    private double along(double x, double y) {
        return (x - centre.x()) * lengthwise.x() + (y - centre.y()) * lengthwise.y();
    }

    private double across(double x, double y) {
        return (y - centre.y()) * lengthwise.x() - (x - centre.x()) * lengthwise.y();
    }

    private Vec3 corner(int end, int side) {
        return centre.plus(lengthwise, end * size.length / 2)
                .plus(Vec3.UP.cross(lengthwise), side * size.width / 2)
                .atHeight(size.thickness + lift(size.length / 2));
    }
}
