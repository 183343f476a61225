package io.github.ringsizer.testing.scene;

import java.util.ArrayList;
import java.util.List;

/** A card off the table, which may slope. Its centre is that of its top face. */
record RaisedCard(Slab slab, Vec3 centre, Vec3 lengthwise, Vec3 normal) {
    /** Melting swells the palm by up to this much beyond its limbs. */
    private static final double PALM_SWELL_MM = 3;

    static RaisedCard level(Slab slab, double underside) {
        return sloping(slab, underside, 0, 0);
    }

    /** Lowers a card onto the hand, and lets it tip until its centre can sink no farther. */
    static RaisedCard restingOn(PlacedHand hand, Slab slab) {
        List<Vec3> tops = new ArrayList<>();
        for (Limb limb : hand.anatomy().limbs) {
            for (double along = 0; along <= limb.length; along += 2) {
                Vec3 point = hand.toTable(limb.start.plus(limb.axis, along));
                double radius = limb.radius(along) * limb.support(along, Vec3.UP)
                        + (limb.digit == Limb.PALM ? PALM_SWELL_MM : 0.5);
                double outside = Math.max(0, slab.distance(point.x(), point.y()));
                if (outside < radius) {
                    tops.add(point.minus(slab.centre()).plus(Vec3.UP, Math.sqrt(radius * radius - outside * outside)));
                }
            }
        }
        RaisedCard lowest = level(slab, 1e3);
        for (double slopeX = -0.2; slopeX < 0.21; slopeX += 0.02) {
            for (double slopeY = -0.2; slopeY < 0.21; slopeY += 0.02) {
                double height = 0;
                for (Vec3 top : tops) {
                    height = Math.max(height, top.z() - slopeX * top.x() - slopeY * top.y());
                }
                RaisedCard card = sloping(slab, height, slopeX, slopeY);
                lowest = card.centre.z() < lowest.centre.z() ? card : lowest;
            }
        }
        return lowest;
    }

    private static RaisedCard sloping(Slab slab, double underside, double slopeX, double slopeY) {
        Vec3 level = slab.lengthwise();
        return new RaisedCard(
                slab,
                slab.centre().atHeight(underside + slab.size().thickness()),
                level.atHeight(slopeX * level.x() + slopeY * level.y()).unit(),
                new Vec3(-slopeX, -slopeY, 1).unit());
    }

    /** In the order of {@link Slab#corners}. */
    List<Vec3> corners() {
        return List.of(corner(-1, 1), corner(1, 1), corner(1, -1), corner(-1, -1));
    }

    /** How many steps along a ray the plane of the top face lies. */
    double steps(Vec3 origin, Vec3 ray) {
        return centre.minus(origin).dot(normal) / ray.dot(normal);
    }

    /** The signed distance from the outline at which a ray crosses that plane. */
    double clearance(Vec3 origin, Vec3 ray) {
        Vec3 at = onFace(origin, ray);
        Slab.Size size = slab.size();
        return Shapes.box(at.x(), at.y(), size.length() / 2, size.width() / 2, size.cornerRadius());
    }

    /** The share of the light that the card leaves to a point. */
    double shade(Vec3 point, Light light) {
        double gap = steps(point, light.toLamp());
        if (gap <= 0) {
            return 1;
        }
        double lampLost = Shapes.cover(clearance(point, light.toLamp()), 0.3 + 2 * gap * light.softness());
        double skyLost = 0.6 * Shapes.cover(clearance(point, normal), 1 + 2 * gap);
        return 1 - light.lampShare() * lampLost - (1 - light.lampShare()) * skyLost;
    }

    void paintOver(Camera camera, Vec3 ray, Paint scratch, Paint pixel) {
        Vec3 eye = camera.position();
        double pixelMm = steps(eye, ray) / camera.focalPx();
        double cover = Shapes.cover(clearance(eye, ray), pixelMm);
        if (cover < 1) {
            double underside =
                    Shapes.cover(clearance(eye.plus(normal, slab.size().thickness()), ray), pixelMm);
            pixel.mix(slab.rim(), Math.max(0, underside - cover) / (1 - cover));
        }
        if (cover > 0) {
            Vec3 at = onFace(eye, ray);
            slab.face().colour(at.x(), at.y(), pixelMm, scratch);
            pixel.mix(scratch, cover);
        }
    }

    private Vec3 onFace(Vec3 origin, Vec3 ray) {
        Vec3 offset = origin.plus(ray, steps(origin, ray)).minus(centre);
        return new Vec3(offset.dot(lengthwise), offset.dot(normal.cross(lengthwise)), 0);
    }

    private Vec3 corner(int end, int side) {
        return centre.plus(lengthwise, end * slab.size().length() / 2)
                .plus(normal.cross(lengthwise), side * slab.size().width() / 2);
    }
}
