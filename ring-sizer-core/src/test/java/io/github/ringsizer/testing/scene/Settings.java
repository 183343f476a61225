package io.github.ringsizer.testing.scene;

import io.github.ringsizer.hand.Finger;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Everything that describes a scene, first drawn from its seed. Lengths are in millimetres, angles in degrees. */
final class Settings implements Cloneable {
    enum Framing {
        ORDINARY,
        HAND_FILLS_FRAME,
        CARD_SMALL,
        CARD_CORNER_OUT,
        ZONE_OUT
    }

    enum CardPlace {
        TABLE,
        UNDER_THUMB,
        ON_HAND,
        ACROSS_FINGERS,
        PINCHED
    }

    record Pose(Vec3 position, Vec3 right, Vec3 forward) {}

    final Draws draws;

    int width;
    int height;
    int focalLength;
    boolean exif;
    double tilt;
    /** The heading of the line about which the camera tilts. */
    double hinge;

    double rotation;
    /** NaN for whatever distance frames the scene. */
    double distance = Double.NaN;

    /** A factor on the distance, before the camera backs off to frame the scene. */
    double distanceFactor = 1;

    double distortion;
    /** The place in a set of views, each of which has its own noise. */
    int view;

    /** Where a phone is held; empty for a camera that the viewfinder aims. */
    Optional<Pose> pose = Optional.empty();

    Framing framing = Framing.ORDINARY;

    boolean hand = true;
    boolean secondHand;
    boolean leftHand;
    boolean palmUp;
    int skinTone;
    double indexWidth;
    double knuckleLow = 1;
    double knuckleHigh = 1.02;
    boolean fingersTouching;
    boolean squareFingers;
    double deeper = 1;
    boolean wellSpread;
    double arch;
    List<HandMove> handMoves = List.of();
    Set<Finger> curled = Set.of();
    /** AUTO for no ring. */
    Finger ringFinger = Finger.AUTO;

    Metal ringMetal = Metal.GOLD;
    boolean hair;
    boolean deepCreases;
    boolean tattoos;

    boolean card = true;
    CardPlace cardPlace = CardPlace.TABLE;
    Slab.Size cardSize = Slab.Size.CARD;
    CardColour cardColour;
    CardPrint cardPrint;
    double cardSag;
    boolean glare;
    boolean cornerHidden;
    boolean acrossPaperEdge;
    Table table;
    List<Decoy> decoys = List.of();

    boolean hardShadow;
    boolean reddenedShadows;
    Rgb lightColour;
    double exposure;
    double noise;
    double blurPx;
    double motionPx;
    double motionHeading;
    boolean video;

    Settings(long seed) {
        draws = new Draws(seed);
        width = draws.oneOf("size", 1536, 1944);
        height = width * 4 / 3;
        focalLength = draws.oneOf("focal length", 24, 26, 26, 26, 28, 48);
        exif = !draws.chance("no exif", 0.125);
        if (!exif && focalLength > 28) {
            // A photo without EXIF is taken for a main camera's, so ordinary ones are.
            focalLength = 26;
        }
        tilt = 22 * Math.pow(draws.between("tilt", 0, 1), 1.4);
        hinge = draws.between("tilt direction", 0, 360);
        rotation = draws.between("rotation", 0, 360);
        leftHand = draws.chance("left hand", 0.5);
        skinTone = (int) draws.between("skin tone", 1, 7);
        indexWidth = draws.between("index width", 15.7, 21.6);
        cardColour = draws.oneOf("card colour", CardColour.values());
        cardPrint = draws.oneOf("card print", CardPrint.PLAIN, CardPrint.PLAIN, CardPrint.STRIPE, CardPrint.WAVE);
        table = draws.oneOf("table", Table.PAPER, Table.PAPER, Table.CLOTH, Table.GREY, Table.DARK, Table.WOOD);
        double warmth = draws.around("warmth", 0, 0.04);
        lightColour = Rgb.WHITE.times(1 + warmth, 1, 1 - warmth);
        exposure = draws.between("exposure", 0.88, 1.02);
        noise = draws.between("noise", 1, 2.5);
        blurPx = draws.between("blur", 0.6, 1.1);
        motionHeading = draws.between("shake direction", 0, 180);
    }

    Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
