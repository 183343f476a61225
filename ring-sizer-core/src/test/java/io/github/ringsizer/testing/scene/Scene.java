package io.github.ringsizer.testing.scene;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.testing.scene.Settings.CardPlace;
import io.github.ringsizer.testing.scene.Settings.Framing;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A hand beside a card, to be rendered through a known camera. The seed draws an ordinary scene. Each setter returns a
 * new scene with one thing changed and every other draw as it was.
 */
public final class Scene {
    private final Settings settings;

    private Scene(Settings settings) {
        this.settings = settings;
    }

    public static Scene seeded(long seed) {
        return new Scene(new Settings(seed));
    }

    public RenderedScene render() {
        return new RenderedScene(settings);
    }

    /** In pixels. The field of view stays the same. */
    public Scene size(int width, int height) {
        return with(s -> {
            s.width = width;
            s.height = height;
        });
    }

    /** From 1, the lightest, to 6. */
    public Scene skinTone(int tone) {
        return with(s -> s.skinTone = tone);
    }

    public Scene table(Table table) {
        return with(s -> s.table = table);
    }

    /** The angle between the optical axis and straight down. */
    public Scene tilt(double degrees) {
        return with(s -> s.tilt = degrees);
    }

    /** Tilts the camera about the fingers' direction. Positive moves it to the right, looking toward the tips. */
    public Scene lean(double degrees) {
        return tilt(Math.abs(degrees)).with(s -> s.hinge = degrees < 0 ? 180 : 0);
    }

    /** 40 to 55 degrees. */
    public Scene strongTilt() {
        return tilt(settings.draws.between("strong tilt", 40, 55));
    }

    /** Along the optical axis. Without it, the camera backs off until everything is in the frame. */
    public Scene distance(double millimetres) {
        return with(s -> s.distance = millimetres);
    }

    /** The 35 mm equivalent. */
    public Scene focalLength(int millimetres) {
        return with(s -> s.focalLength = millimetres);
    }

    /** Radial: the share by which the frame's corner moves outward. Positive is pincushion, negative barrel. */
    public Scene distortion(double share) {
        return with(s -> s.distortion = share);
    }

    /** A 16:9 cut of the frame that keeps its long side: 1080 by 1920, softer, coarsely coded and without EXIF. */
    public Scene videoFrame() {
        return size(1080, 1920).exif(false).with(s -> s.video = true);
    }

    public Scene exif(boolean present) {
        return with(s -> s.exif = present);
    }

    /** Where the fingers point, clockwise from the top of the picture. */
    public Scene rotation(double degrees) {
        return with(s -> s.rotation = degrees);
    }

    public Scene cardColour(CardColour colour) {
        return with(s -> s.cardColour = colour);
    }

    public Scene cardPrint(CardPrint print) {
        return with(s -> s.cardPrint = print);
    }

    /** Bows a card on the table along its length. Positive lifts the ends, negative the middle. */
    public Scene cardBowed(double sagMm) {
        return with(s -> s.cardSag = sagMm);
    }

    /** In millimetres. */
    public Scene cardSize(double length, double width, double cornerRadius) {
        return with(s -> s.cardSize = new Slab.Size(length, width, cornerRadius, Slab.Size.CARD.thickness()));
    }

    public Scene noCard() {
        return with(s -> s.card = false);
    }

    public Scene noHand() {
        return with(s -> s.hand = false);
    }

    public Scene leftHand(boolean left) {
        return with(s -> s.leftHand = left);
    }

    public Scene palmUp() {
        return with(s -> s.palmUp = true);
    }

    /** The rest of the hand grows with it. */
    public Scene indexWidth(double millimetres) {
        return with(s -> s.indexWidth = millimetres);
    }

    /** Middle knuckles 5 to 12% wider than the ring zones. */
    public Scene bony() {
        return with(s -> {
            s.knuckleLow = 1.05;
            s.knuckleHigh = 1.12;
        });
    }

    /** Middle knuckles 2 to 6% narrower than the ring zones. */
    public Scene fleshy() {
        return with(s -> {
            s.knuckleLow = 0.94;
            s.knuckleHigh = 0.98;
        });
    }

    /** Rounded squares in section, each at its own height, and so close that a neighbour may hide a side. */
    public Scene squareFingers() {
        return with(s -> s.squareFingers = true);
    }

    /** Square fingers lie as far apart as round ones. */
    public Scene wellSpread() {
        return with(s -> s.wellSpread = true);
    }

    /** Square fingers are this many times as deep as usual. */
    public Scene deeper(double factor) {
        return with(s -> s.deeper = factor);
    }

    /** A relaxed hand: the knuckles and first segments are so much higher, and the tips stay on the table. */
    public Scene arched(double millimetres) {
        return with(s -> s.arch = millimetres);
    }

    public Scene fingersTouching() {
        return with(s -> s.fingersTouching = true);
    }

    public Scene curled(Finger... fingers) {
        return with(s -> s.curled = Set.of(fingers));
    }

    public Scene onlyIndexOut() {
        return curled(Finger.MIDDLE, Finger.RING, Finger.PINKY);
    }

    /** A band 5.2 mm wide and 1.5 mm thick, on the centre of the finger's zone. */
    public Scene ring(Finger finger, Metal metal) {
        return with(s -> {
            s.ringFinger = finger;
            s.ringMetal = metal;
        });
    }

    public Scene hair() {
        return with(s -> s.hair = true);
    }

    public Scene deepCreases() {
        return with(s -> s.deepCreases = true);
    }

    public Scene tattoos() {
        return with(s -> s.tattoos = true);
    }

    /** Farther from the card, with fingers about 3 mm wider or narrower. */
    public Scene secondHand() {
        return with(s -> s.secondHand = true);
    }

    /** A deep, sharp shadow that falls beside the fingers. */
    public Scene hardShadow() {
        return with(s -> s.hardShadow = true);
    }

    /** Shadows take the colour of light bounced from the skin. */
    public Scene reddenedShadows() {
        return with(s -> s.reddenedShadows = true);
    }

    /** A strong orange, blue or green cast. */
    public Scene colouredLight() {
        return lightColour(settings.draws.oneOf("colour cast", 0xFFCC94, 0xB8D4FF, 0xD4FFC8));
    }

    /** The sRGB colour that white takes, as 0xRRGGBB. */
    public Scene lightColour(int hex) {
        return with(s -> s.lightColour = Rgb.coded(hex));
    }

    public Scene whiteOnWhite() {
        return table(Table.WHITE).cardColour(CardColour.WHITE);
    }

    /** A black card on the dark table. */
    public Scene darkOnDark() {
        return table(Table.DARK).cardColour(CardColour.BLACK);
    }

    /** A burnt-out patch that reaches one of the card's sides. */
    public Scene glare() {
        return with(s -> s.glare = true);
    }

    /** The middle fingertip lies on a corner. */
    public Scene cardCornerHidden() {
        return with(s -> s.cornerHidden = true);
    }

    /** The card lies on the table, with the thumb's tip on a corner. */
    public Scene cardCornerUnderThumb() {
        return with(s -> s.cardPlace = CardPlace.UNDER_THUMB);
    }

    /** The card rests on the hand, anywhere from the wrist to the knuckles. */
    public Scene cardOnHand() {
        return with(s -> s.cardPlace = CardPlace.ON_HAND);
    }

    /** The card is off the table: pinched between the thumb and the index finger, or lying across the fingers. */
    public Scene cardHeld() {
        return with(s -> s.cardPlace = s.draws.oneOf("card held", CardPlace.PINCHED, CardPlace.ACROSS_FINGERS));
    }

    /** Also stands the hand upright or on its head. */
    public Scene cardCornerOutOfFrame() {
        return framed(Framing.CARD_CORNER_OUT);
    }

    public Scene cardAcrossPaperEdge() {
        return with(s -> s.acrossPaperEdge = true);
    }

    /** The card spans 7 to 9% of the picture's long side. */
    public Scene cardSmall() {
        return with(s -> s.framing = Framing.CARD_SMALL);
    }

    /** They lie beside the little finger. */
    public Scene decoys(Decoy... decoys) {
        return with(s -> s.decoys = List.of(decoys));
    }

    /** The wrist is cut off. Also stands the hand upright or on its head. */
    public Scene handFillsFrame() {
        return framed(Framing.HAND_FILLS_FRAME);
    }

    /** The frame cuts off the index finger's zone. Also stands the hand upright or on its head. */
    public Scene zoneOutOfFrame() {
        return framed(Framing.ZONE_OUT);
    }

    /** The deviation of the lens's Gaussian blur. Ordinary scenes have 0.6 to 1.1. */
    public Scene defocus(double sigmaPx) {
        return with(s -> s.blurPx = sigmaPx);
    }

    public Scene motionBlur(double lengthPx) {
        return with(s -> s.motionPx = lengthPx);
    }

    /** Along the picture's height, so along fingers that point up. */
    public Scene verticalBlur(double lengthPx) {
        return motionBlur(lengthPx).with(s -> s.motionHeading = 0);
    }

    /** A factor on linear light. Ordinary scenes have about 0.95. */
    public Scene exposure(double gain) {
        return with(s -> s.exposure = gain);
    }

    /** The deviation in sRGB levels, before JPEG coding. Ordinary scenes have 1 to 2.5. */
    public Scene noise(double levels) {
        return with(s -> s.noise = levels);
    }

    /** Dark and noisy. */
    public Scene lowLight() {
        return exposure(settings.draws.between("low light", 0.025, 0.05)).noise(7);
    }

    @Override
    public String toString() {
        return "scene " + settings.draws.seed();
    }

    Draws draws() {
        return settings.draws;
    }

    private Scene framed(Framing framing) {
        Draws draws = settings.draws;
        double upright = draws.oneOf("upright", 0, 180) + draws.around("lean", 0, 6);
        return rotation(upright).with(s -> s.framing = framing);
    }

    Scene with(Consumer<Settings> change) {
        Settings changed = settings.copy();
        change.accept(changed);
        return new Scene(changed);
    }
}
