package io.github.ringsizer.testing.scene;

/** A straight piece of flesh with round ends. Its radius and its section ease from one to another. */
final class Limb {
    /** The digit number of limbs that make up the palm and the arm. The thumb is 0 and the little finger 4. */
    static final int PALM = -1;

    static final double RING_HALF_WIDTH_MM = 2.6;
    private static final double RING_THICKNESS_MM = 1.5;

    final int digit;
    final Vec3 start;
    final Vec3 axis;
    final double length;
    /** How far along its digit this limb starts. */
    final double station;

    private final double startRadius;
    private final double growth;
    private double steadyLength;
    private double ringAt = Double.NaN;
    private Section startSection = Section.ROUND;
    private Section endSection = Section.ROUND;
    private boolean round = true;
    private final Vec3 across;
    private final Vec3 up;

    /** What a ray or a point finds at a limb. */
    static final class Probe {
        double distance;
        double station;
        double travel;
        double normalX;
        double normalY;
        double normalZ;
    }

    Limb(int digit, double station, Vec3 start, double startRadius, Vec3 end, double endRadius) {
        this.digit = digit;
        this.station = station;
        this.start = start;
        this.axis = end.minus(start).unit();
        this.length = end.minus(start).length();
        this.startRadius = startRadius;
        this.growth = endRadius - startRadius;
        this.across = axis.cross(Vec3.UP).unit();
        this.up = across.cross(axis);
    }

    /** Keeps the starting radius for so many millimetres. */
    Limb steadyFor(double millimetres) {
        steadyLength = millimetres;
        return this;
    }

    Limb ringAt(double millimetres) {
        ringAt = millimetres;
        return this;
    }

    Limb sections(Section atStart, Section atEnd) {
        startSection = atStart;
        endSection = atEnd;
        round = atStart == Section.ROUND && atEnd == Section.ROUND;
        return this;
    }

    /** Half the width, as seen from straight above. */
    double radius(double along) {
        double flesh = startRadius + growth * Shapes.ease((along - steadyLength) / (length - steadyLength));
        if (Double.isNaN(ringAt)) {
            return flesh;
        }
        double offset = (along - ringAt) / RING_HALF_WIDTH_MM;
        return flesh + RING_THICKNESS_MM * Math.sqrt(Math.max(0, 1 - offset * offset * offset * offset));
    }

    /** Finds how far a ray clears the limb (negative for a hit) and about how far it travels to get there. */
    void pass(Vec3 origin, Vec3 direction, Probe probe) {
        double x = start.x() - origin.x();
        double y = start.y() - origin.y();
        double z = start.z() - origin.z();
        double cos = direction.dot(axis);
        double onRay = x * direction.x() + y * direction.y() + z * direction.z();
        double onAxis = x * axis.x() + y * axis.y() + z * axis.z();
        double nearest = (cos * onRay - onAxis) / (1 - cos * cos + 1e-12);
        double along = Shapes.clamp(nearest, 0, length);
        double travel = onRay + along * cos;
        double missSquared = Math.abs(x * x + y * y + z * z + along * (2 * onAxis + along) - travel * travel);
        double radius = radius(along);
        probe.distance = Math.sqrt(missSquared) - radius + setBack(nearest);
        probe.station = station + along;
        probe.travel = probe.distance < 0 ? travel - Math.sqrt(radius * radius - missSquared) : travel;
        if (!round && missSquared > 1e-8) {
            passSection(direction, origin.plus(direction, travel), along, travel, probe);
        }
    }

    /** Corrects a probe for a section that is not round, given the ray's point nearest to the axis. */
    private void passSection(Vec3 direction, Vec3 nearest, double along, double travel, Probe probe) {
        Vec3 offset = nearest.minus(start.plus(axis, along));
        double miss = offset.length();
        Vec3 outward = offset.times(1 / miss);
        double radius = radius(along);
        double support = support(along, outward);
        double reach = radius * support;
        // The ray grazes a square section before or after it comes nearest to the axis.
        double shift = (support(along, outward.plus(direction, 0.02)) - support) / 0.02;
        probe.distance += radius - reach;
        probe.travel = travel + shift * Math.min(radius, miss / support);
        if (probe.distance < 0) {
            probe.travel -= Math.sqrt(Math.max(0, reach * reach - miss * miss));
        }
    }

    /** Finds a point's signed distance from the limb, and the direction in which that grows. */
    void measure(double pointX, double pointY, double pointZ, Probe probe) {
        double x = pointX - start.x();
        double y = pointY - start.y();
        double z = pointZ - start.z();
        double onAxis = x * axis.x() + y * axis.y() + z * axis.z();
        double along = Shapes.clamp(onAxis, 0, length);
        double offAxis = Math.sqrt(Math.abs(x * x + y * y + z * z - along * (2 * onAxis - along))) + 1e-9;
        double radius = radius(along);
        double inverse = 1 / offAxis;
        double lean = along * inverse + (radius(along + 0.05) - radius) * 20;
        probe.distance = offAxis - radius + setBack(onAxis);
        probe.station = station + onAxis;
        probe.normalX = x * inverse - axis.x() * lean;
        probe.normalY = y * inverse - axis.y() * lean;
        probe.normalZ = z * inverse - axis.z() * lean;
        if (!round) {
            measureSection(new Vec3(x, y, z).plus(axis, -along), along, onAxis * inverse - lean, probe);
        }
    }

    /** Corrects a probe for a section that is not round, given the point's offset from the axis. */
    private void measureSection(Vec3 offset, double along, double slopeAlong, Probe probe) {
        double gauge = gauge(along, offset);
        double slopeAcross = (gauge(along, offset.plus(across, 0.1)) - gauge) * 10;
        double slopeUp = (gauge(along, offset.plus(up, 0.1)) - gauge) * 10;
        Vec3 normal = across.times(slopeAcross).plus(up, slopeUp).plus(axis, slopeAlong);
        probe.distance += gauge - offset.length();
        probe.normalX = normal.x();
        probe.normalY = normal.y();
        probe.normalZ = normal.z();
    }

    /** How far the flesh reaches in a unit direction, in radii. */
    double support(double along, Vec3 direction) {
        if (round) {
            return 1;
        }
        double u = direction.dot(across);
        double v = direction.dot(up);
        return Shapes.length(blend(along, startSection.support(u, v), endSection.support(u, v)), direction.dot(axis));
    }

    private double gauge(double along, Vec3 offset) {
        double u = offset.dot(across);
        double v = offset.dot(up);
        return Shapes.length(blend(along, startSection.gauge(u, v), endSection.gauge(u, v)), offset.dot(axis));
    }

    private double blend(double along, double atStart, double atEnd) {
        return atStart + (atEnd - atStart) * Shapes.ease((along - steadyLength) / (length - steadyLength));
    }

    /** Behind a joint the limb before gives the shape. A wide knuckle's round end would reach into the zone. */
    private double setBack(double along) {
        return station > 0 && along < 0 ? -along : 0;
    }
}
