package io.github.ringsizer.testing.scene;

import io.github.ringsizer.testing.scene.Limb.Probe;
import java.util.Arrays;

/**
 * Melts a hand's limbs into one surface and finds where rays meet it, in the hand's own frame.
 *
 * <p>The outline comes from each ray's closest approach to the limbs, with no marching. Melting stops just past the
 * web, so the ring zone's outline is exactly a cylinder's.
 */
final class HandSurface {
    private static final double PALM_MELT_MM = 10;
    private static final double PALM_REACH_MM = 15;
    private static final double FINGER_REACH_MM = 4;

    /** After {@link #land}: the point, its unit normal, the nearest digit's limb and the station on that digit. */
    double x;

    double y;
    double z;
    Vec3 normal = Vec3.UP;
    Limb limb;
    double station;
    double digitDistance;
    /** How near the second nearest digit is, which darkens the cleft between the two. */
    double neighbourDistance;

    double travel;

    private final Limb[] all;
    private final Limb[] near;
    private final Probe[] probes;
    private final double[] meltEnds;
    private final Probe sum = new Probe();
    private int count;

    HandSurface(Anatomy anatomy) {
        all = anatomy.limbs.toArray(Limb[]::new);
        near = new Limb[all.length];
        probes = new Probe[all.length];
        Arrays.setAll(probes, i -> new Probe());
        meltEnds =
                anatomy.digits.stream().mapToDouble(digit -> digit.free(0.09)).toArray();
        limb = all[0];
    }

    /** Keeps only the limbs that matter within a cone about a ray, and says whether the hand may show in it. */
    boolean narrowTo(Vec3 origin, Vec3 direction, double halfAngle) {
        count = 0;
        double nearest = Double.MAX_VALUE;
        for (Limb candidate : all) {
            candidate.pass(origin, direction, sum);
            double distance = sum.distance - halfAngle * (sum.travel + 40);
            nearest = Math.min(nearest, distance);
            if (distance < (candidate.station == 0 ? PALM_REACH_MM : FINGER_REACH_MM)) {
                near[count++] = candidate;
            }
        }
        return nearest < 5;
    }

    /** Whether a finger or the thumb is among the limbs that were kept. */
    boolean nearsDigit() {
        return count > 0 && near[count - 1].digit != Limb.PALM;
    }

    /** How far a ray clears the outline, in millimetres; negative for a hit. */
    double clearance(Vec3 origin, Vec3 direction) {
        double nearest = Double.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            Probe probe = probes[i];
            near[i].pass(origin, direction, probe);
            boolean hit = probe.distance < 0;
            if (hit && nearest < 0 ? probe.travel < travel : probe.distance < nearest) {
                nearest = probe.distance;
                travel = probe.travel;
            }
        }
        melt();
        return sum.distance;
    }

    /** Moves the hit that {@link #clearance} estimated onto the melted surface, by Newton's method. */
    void land(Vec3 origin, Vec3 direction) {
        double along = travel;
        for (int step = 0; step < 6; step++) {
            x = origin.x() + direction.x() * along;
            y = origin.y() + direction.y() * along;
            z = origin.z() + direction.z() * along;
            for (int i = 0; i < count; i++) {
                near[i].measure(x, y, z, probes[i]);
            }
            melt();
            if (Math.abs(sum.distance) < 0.04) {
                break;
            }
            double facing = -(sum.normalX * direction.x() + sum.normalY * direction.y() + sum.normalZ * direction.z());
            along += Shapes.clamp(sum.distance / Math.max(facing, 0.3), -6, 3);
        }
        normal = new Vec3(sum.normalX, sum.normalY, sum.normalZ + 1e-9).unit();
        // In a cleft that only the outline closes, the steps end on the underside.
        normal = normal.plus(direction, -2 * Math.max(0, normal.dot(direction)));
    }

    private void melt() {
        sum.distance = 1e3;
        digitDistance = 1e3;
        neighbourDistance = 1e3;
        int i = 0;
        while (i < count && near[i].digit == Limb.PALM) {
            meltIn(probes[i++], PALM_MELT_MM);
        }
        while (i < count) {
            int digit = near[i].digit;
            int best = i;
            for (; i < count && near[i].digit == digit; i++) {
                best = probes[i].distance < probes[best].distance ? i : best;
            }
            Probe probe = probes[best];
            meltIn(probe, Shapes.clamp(0.5 * (meltEnds[digit] - probe.station), 1e-6, 8));
            if (probe.distance < digitDistance) {
                neighbourDistance = digitDistance;
                digitDistance = probe.distance;
                limb = near[best];
                station = probe.station;
            } else if (probe.distance < neighbourDistance) {
                neighbourDistance = probe.distance;
            }
        }
    }

    /** A smooth minimum, which is the plain minimum where the distances differ by more than the reach. */
    private void meltIn(Probe probe, double reach) {
        double lead = sum.distance - probe.distance;
        if (lead <= -reach) {
            return;
        }
        double share = lead >= reach ? 1 : 0.5 + 0.5 * lead / reach;
        sum.distance -= share * (lead + reach * (1 - share));
        sum.normalX += (probe.normalX - sum.normalX) * share;
        sum.normalY += (probe.normalY - sum.normalY) * share;
        sum.normalZ += (probe.normalZ - sum.normalZ) * share;
    }
}
