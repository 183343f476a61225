package io.github.ringsizer.testing.scene;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.Hand;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.List;
import java.util.stream.IntStream;

/** A picture and the truth about it. Positions are in pixels, with centres at whole numbers. */
public final class RenderedScene {
    private final Settings settings;
    private final Layout layout;
    private final Camera camera;
    private final BufferedImage image;
    private byte[] jpeg = {};

    RenderedScene(Settings settings) {
        this.settings = settings;
        layout = new Layout(settings);
        camera = settings.pose
                .map(pose -> Camera.at(pose, settings))
                .orElseGet(() -> Viewfinder.frame(settings, layout));
        image = Sensor.expose(Renderer.render(settings, layout, camera), settings);
    }

    /** The photo's file, with the focal length unless the scene has no EXIF. */
    public synchronized byte[] jpeg() {
        if (jpeg.length == 0) {
            byte[] plain = settings.video ? Jpeg.encode(image, Jpeg.VIDEO_QUALITY) : Jpeg.encode(image);
            jpeg = settings.exif
                    ? Exif.empty().focalLength35mm(settings.focalLength).into(plain)
                    : plain;
        }
        return jpeg.clone();
    }

    /** A copy of the pixels before JPEG coding. */
    public BufferedImage image() {
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), image.getType());
        // BufferedImage.copyData takes seconds for this type of image.
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        System.arraycopy(pixels, 0, ((DataBufferByte) copy.getRaster().getDataBuffer()).getData(), 0, pixels.length);
        return copy;
    }

    /** The bare finger's width, which is the same from 10% to 27% of its free length. */
    public double widthMm(Finger finger) {
        return digit(finger).width();
    }

    /** The width at the middle knuckle. */
    public double knuckleMm(Finger finger) {
        return digit(finger).knuckleWidth();
    }

    /** The height of the finger's axis above the table, along its first segment. */
    public double axisHeightMm(Finger finger) {
        return digit(finger).zoneCentre().z();
    }

    /** The point of the finger's axis at 20% of its free length. */
    public Point zoneCentre(Finger finger) {
        return axisPoint(finger, 0.2);
    }

    /** The point of the first segment's axis at a share of the free length: 0 is level with the web. */
    public Point axisPoint(Finger finger, double share) {
        Digit digit = digit(finger);
        return project(digit.curled() ? digit.zoneCentre() : digit.at(digit.free(share)));
    }

    /** Where the two rays that graze the bare finger at its zone's centre meet the picture. */
    public List<Point> zoneEdges(Finger finger) {
        return List.of(project(grazed(finger, 1)), project(grazed(finger, -1)));
    }

    /** Whether another finger lies before or behind either of {@link #zoneEdges}, so that no table shows there. */
    public boolean zoneMeetsNeighbour(Finger finger) {
        Vec3 eye = layout.hand.toHand(camera.position());
        Limb.Probe probe = new Limb.Probe();
        for (Limb limb : layout.hand.anatomy().limbs) {
            for (int side = -1; side <= 1; side += 2) {
                limb.pass(eye, grazed(finger, side).minus(eye).unit(), probe);
                if (limb.digit != Limb.PALM && limb.digit != Anatomy.digitOf(finger) && probe.distance < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** From the underside of the zone to its top. */
    public double depthMm(Finger finger) {
        return widthMm(finger) * layout.hand.anatomy().firstLimb(finger).support(0, Vec3.UP);
    }

    /** What a tape would show at the zone. */
    public double girthMm(Finger finger) {
        return girthMm(layout.hand.anatomy().firstLimb(finger), 0);
    }

    /** The same at the middle knuckle. */
    public double knuckleGirthMm(Finger finger) {
        Limb limb = layout.hand.anatomy().firstLimb(finger);
        return girthMm(limb, limb.length);
    }

    private static double girthMm(Limb limb, double along) {
        return IntStream.range(0, 360)
                        .mapToDouble(degrees -> limb.support(along, Vec3.UP.turnedAbout(limb.axis, degrees)))
                        .sum()
                * Math.toRadians(limb.radius(along));
    }

    /** How much higher the knuckles are than a flat hand's. */
    public double archMm() {
        return settings.arch;
    }

    /** The part of the tilt that is about the fingers' direction, signed as in {@link Scene#lean}. */
    public double leanDegrees() {
        return Math.toDegrees(
                Math.atan2(-camera.forward().x(), -camera.forward().z()));
    }

    /** The height of the centre of the card's top face above the table. */
    public double cardHeightMm() {
        require(settings.card, "card");
        return layout.raised
                .map(card -> card.centre().z())
                .orElse(layout.card.size().thickness() + layout.card.lift(0));
    }

    /** The true landmarks of the hand by the card. */
    public Hand hand() {
        require(settings.hand, "hand");
        return Hand.of(
                layout.hand.anatomy().landmarks().stream().map(this::project).toList(), 1);
    }

    /** Where the straight sides of the card's top face meet: clockwise on screen, a long side first. */
    public List<Point> cardCorners() {
        require(settings.card, "card");
        return layout.cardCorners().stream().map(camera::project).toList();
    }

    public boolean hasHand() {
        return settings.hand;
    }

    public boolean hasCard() {
        return settings.card;
    }

    public boolean hasExif() {
        return settings.exif;
    }

    public boolean isLeftHand() {
        return settings.leftHand;
    }

    /** From 1, the lightest, to 6. */
    public int skinTone() {
        return settings.skinTone;
    }

    public Table table() {
        return settings.table;
    }

    public double tiltDegrees() {
        return settings.tilt;
    }

    /** From the camera to the table, along the optical axis. */
    public double distanceMm() {
        return -camera.position().z() / camera.forward().z();
    }

    public int focalLength35mm() {
        return settings.focalLength;
    }

    public double focalLengthPx() {
        return camera.focalPx();
    }

    @Override
    public String toString() {
        return "scene " + settings.draws.seed();
    }

    Rectangle frame() {
        return new Rectangle(settings.width, settings.height);
    }

    Draws draws() {
        return settings.draws;
    }

    /** A point of the ray that grazes one side of the zone's centre, where it comes nearest to the axis. */
    private Vec3 grazed(Finger finger, int side) {
        Digit digit = digit(finger);
        Limb limb = layout.hand.anatomy().firstLimb(finger);
        Vec3 toEye = layout.hand.toHand(camera.position()).minus(digit.zoneCentre());
        Vec3 square = toEye.plus(digit.direction(), -toEye.dot(digit.direction()));
        double reach = digit.width() / 2;
        Vec3 outward = square;
        // The reach and the ray's direction depend on each other, but so weakly that this settles at once.
        for (int step = 0; step < 4; step++) {
            double angle = Math.toDegrees(Math.acos(reach / square.length()));
            outward = square.unit().turnedAbout(digit.direction(), side * angle);
            reach = digit.width() / 2 * limb.support(0, outward);
        }
        return digit.zoneCentre().plus(outward, reach);
    }

    private Digit digit(Finger finger) {
        require(settings.hand, "hand");
        return layout.hand.anatomy().digit(finger);
    }

    private Point project(Vec3 onHand) {
        return camera.project(layout.hand.toTable(onHand));
    }

    private void require(boolean present, String thing) {
        if (!present) {
            throw new IllegalStateException(this + " has no " + thing);
        }
    }
}
