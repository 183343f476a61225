package io.github.ringsizer.testing.scene;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.hand.Hand;
import java.awt.image.BufferedImage;
import java.util.List;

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
        camera = Viewfinder.frame(settings, layout);
        image = Sensor.expose(Renderer.render(settings, layout, camera), settings);
    }

    /** The photo's file, with the focal length unless the scene has no EXIF. */
    public synchronized byte[] jpeg() {
        if (jpeg.length == 0) {
            byte[] plain = Jpeg.encode(image);
            jpeg = settings.exif ? Jpeg.withFocalLength(plain, settings.focalLength) : plain;
        }
        return jpeg.clone();
    }

    /** A copy of the pixels before JPEG coding. */
    public BufferedImage image() {
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), image.getType());
        image.copyData(copy.getRaster());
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
        Digit digit = digit(finger);
        Vec3 toEye = layout.hand.toHand(camera.position()).minus(digit.zoneCentre());
        Vec3 square = toEye.plus(digit.direction(), -toEye.dot(digit.direction()));
        double radius = digit.width() / 2;
        double angle = Math.toDegrees(Math.acos(radius / square.length()));
        return List.of(
                project(digit.zoneCentre().plus(square.unit().turnedAbout(digit.direction(), angle), radius)),
                project(digit.zoneCentre().plus(square.unit().turnedAbout(digit.direction(), -angle), radius)));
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
        return layout.card.corners().stream().map(camera::project).toList();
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
