package io.github.ringsizer.testing.scene;

/** A hand on the table. The frame is mirrored for a left hand palm down, and for a right hand palm up. */
record PlacedHand(Anatomy anatomy, Vec3 wrist, Vec3 across, Vec3 ahead) {
    static PlacedHand at(Anatomy anatomy, Vec3 wrist, double heading, boolean mirrored) {
        return new PlacedHand(anatomy, wrist, Vec3.heading(heading + (mirrored ? -90 : 90)), Vec3.heading(heading));
    }

    Vec3 toTable(Vec3 point) {
        return wrist.plus(across, point.x()).plus(ahead, point.y()).atHeight(point.z());
    }

    Vec3 toHand(Vec3 point) {
        return directionToHand(point.minus(wrist));
    }

    Vec3 directionToHand(Vec3 direction) {
        return new Vec3(direction.dot(across), direction.dot(ahead), direction.z());
    }
}
