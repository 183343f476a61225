package io.github.ringsizer.testing.scene;

import io.github.ringsizer.hand.Finger;
import java.util.ArrayList;
import java.util.List;

/** The shape of a right hand, palm down: the wrist at the origin, the fingers along +y, the thumb toward -x. */
final class Anatomy {
    static final List<Finger> FINGERS = List.of(Finger.INDEX, Finger.MIDDLE, Finger.RING, Finger.PINKY);

    private static final double[] WIDTH_SHARE = {1, 1.005, 0.935, 0.835};
    private static final double[] BASE_Y = {86, 88, 84, 76};
    private static final double[][] SEGMENTS = {{46, 25, 22}, {49, 28, 24}, {47, 26, 22.5}, {39, 18, 19}};
    private static final double[] FAN = {-1.2, -0.2, 0.65, 1.9};
    private static final double[] SQUARE_DEPTH = {0.96, 1.1, 1.1, 1};
    /** The least and the greatest height of a square finger's axis, in widths. */
    private static final double[][] SQUARE_LIFT = {{0.6, 0.76}, {0.72, 1}, {0.72, 1}, {0.72, 0.92}};

    private static final double WEB_SHARE = 0.435;
    private static final double WEB_RADIUS = 5.5;

    /** The palm's limbs, then each digit's in turn. */
    final List<Limb> limbs = new ArrayList<>();
    /** The thumb, then the fingers. */
    final List<Digit> digits = new ArrayList<>();

    final double scale;
    private final Settings settings;
    private final Draws draws;
    private final Vec3 thumbRoot;

    Anatomy(Settings settings) {
        this.settings = settings;
        draws = settings.draws.part("anatomy");
        scale = Math.pow(settings.indexWidth / 19, 0.55) * draws.around("length", 0.98, 0.04);
        thumbRoot = new Vec3(-21, 20, 17).times(scale);
        digits.add(settings.cardPlace == Settings.CardPlace.PINCHED ? pinchingThumb() : thumb());
        double x = -1.25 * settings.indexWidth;
        for (int i = 0; i < 4; i++) {
            digits.add(finger(i, x));
            if (i < 3) {
                x += (width(i) + width(i + 1)) / 2 + (settings.fingersTouching ? 0.4 : 1.2);
            }
        }
        addArm();
        addPalm();
        addWebs();
        for (int i = 0; i < digits.size(); i++) {
            addDigit(i);
        }
    }

    static int digitOf(Finger finger) {
        if (!FINGERS.contains(finger)) {
            throw new IllegalArgumentException(finger + " is not one finger");
        }
        return FINGERS.indexOf(finger) + 1;
    }

    Digit digit(Finger finger) {
        return digits.get(digitOf(finger));
    }

    /** The limb that holds a finger's zone. */
    Limb firstLimb(Finger finger) {
        return limbs.stream()
                .filter(limb -> limb.digit == digitOf(finger))
                .findFirst()
                .orElseThrow();
    }

    /** The height of the underside of a card that the thumb presses onto the index finger. */
    double pinchHeight() {
        return height(0) + settings.arch + 0.53 * settings.indexWidth;
    }

    /** MediaPipe's 21 points. */
    List<Vec3> landmarks() {
        List<Vec3> points = new ArrayList<>(List.of(new Vec3(0, 0, 20 * scale), thumbRoot));
        for (Digit digit : digits) {
            points.addAll(digit.joints().subList(0, digit.joints().size() - 1));
            points.add(digit.tip(0.3));
        }
        return points;
    }

    private double width(int finger) {
        double variation = finger == 0 ? 1 : draws.around("width " + finger, 1, 0.03);
        return settings.indexWidth * WIDTH_SHARE[finger] * variation;
    }

    /** Of the first segment's axis, in a flat hand. */
    private double height(int finger) {
        if (!settings.squareFingers) {
            return width(finger) * (draws.around("lift", 0.74, 0.06) + draws.around("lift " + finger, 0, 0.02));
        }
        double share = draws.between("square lift", 0, 0.6) + draws.between("square lift " + finger, 0, 0.4);
        double[] range = SQUARE_LIFT[finger];
        return width(finger) * (range[0] + share * (range[1] - range[0]));
    }

    private Section section(int finger, String place, double depth) {
        Draws own = draws.part("section " + finger);
        return new Section(
                own.between("exponent", 2.2, 2.8),
                settings.deeper * own.around(place, depth, 0.06),
                own.around("roll", 0, 8));
    }

    private Digit pinchingThumb() {
        double width = settings.indexWidth * 1.12;
        double top = pinchHeight() + Slab.Size.CARD.thickness();
        Vec3 base = thumbRoot.plus(Vec3.heading(-40), 42 * scale).atHeight(top);
        Vec3 joint = base.plus(Vec3.heading(-14), 30 * scale).atHeight(top + 0.55 * width);
        Vec3 tip = joint.plus(Vec3.heading(0), 20 * scale).atHeight(top + 0.42 * width);
        return new Digit(List.of(base, joint, tip), width * 0.98, width * 0.97, 0.42 * width, 18 * scale, false);
    }

    private Digit thumb() {
        boolean tucked = settings.curled.size() >= 3;
        double angle = tucked ? -12 : draws.between("thumb angle", -54, -34);
        double width = settings.indexWidth * 1.12;
        Vec3 base = thumbRoot.plus(Vec3.heading(tucked ? -33 : -41), 42 * scale).atHeight(0.7 * width);
        Vec3 joint = base.plus(Vec3.heading(angle), 31 * scale).atHeight(0.58 * width);
        Vec3 bend = Vec3.heading(angle + draws.between("thumb bend", -10, 4));
        Vec3 tip = joint.plus(bend, 20 * scale).atHeight(0.42 * width + 0.8);
        return new Digit(List.of(base, joint, tip), width * 0.98, width * 0.97, 0.42 * width, 18 * scale, false);
    }

    private Digit finger(int finger, double x) {
        double width = width(finger);
        double spread = settings.squareFingers && !settings.wellSpread
                ? draws.between("square spread", 4, 9)
                : draws.between("spread", 8, 13);
        double fan = settings.fingersTouching ? -1.3 : spread;
        double angle = FAN[finger] * fan + (settings.fingersTouching ? 0 : draws.around("angle " + finger, 0, 1.3));
        double flat = height(finger);
        double height = flat + settings.arch;
        double knuckle = width * draws.between("knuckle " + finger, settings.knuckleLow, settings.knuckleHigh);
        double tipRadius = 0.38 * width;
        double[] segments = SEGMENTS[finger];
        Vec3 base = new Vec3(x, BASE_Y[finger] * scale, height);
        double web = WEB_SHARE * segments[0] * scale;
        if (settings.curled.contains(FINGERS.get(finger))) {
            Vec3 ahead = Vec3.heading(settings.curled.size() >= 3 ? 4 + finger : angle);
            Vec3 fold = base.plus(ahead, 0.5 * segments[0] * scale).atHeight(0.62 * width);
            Vec3 under = fold.plus(ahead, -9).atHeight(0.44 * width);
            List<Vec3> joints = List.of(base.atHeight(height + 5), fold, under, under.plus(ahead, -18));
            return new Digit(joints, width, knuckle, tipRadius, web * 0.6, true);
        }
        Vec3 middle = base.plus(Vec3.heading(angle), segments[0] * scale);
        Vec3 onward = Vec3.heading(angle + draws.around("bend " + finger, 0, 1.5));
        double flatLast = 0.4 * flat + 0.6 * (tipRadius + 2);
        double toLast = run(segments[1] * scale, flat - flatLast, 0.6 * settings.arch);
        double toTip = run(segments[2] * scale - tipRadius, flatLast - tipRadius - 0.8, 0.4 * settings.arch);
        Vec3 last = middle.plus(onward, toLast).atHeight(flatLast + 0.4 * settings.arch);
        Vec3 tip = last.plus(onward, toTip).atHeight(tipRadius + 0.8);
        return new Digit(List.of(base, middle, last, tip), width, knuckle, tipRadius, web, false);
    }

    /** The level run of a bone that keeps its length while it drops farther than in a flat hand. */
    private static double run(double flatRun, double flatDrop, double extraDrop) {
        return Math.sqrt(
                Math.max(0.16 * flatRun * flatRun, flatRun * flatRun - extraDrop * (2 * flatDrop + extraDrop)));
    }

    private void addArm() {
        Vec3 back = Vec3.heading(180 + draws.around("arm angle", 0, 9));
        for (int side = -1; side <= 1; side += 2) {
            Vec3 wrist = new Vec3(side * 9.5 + 1, 12, 19.5).times(scale);
            Vec3 elbow = wrist.plus(back, 224 * scale).plus(new Vec3(side, 0, 14));
            addFlesh(wrist, 17.5 * scale, elbow, 30 * scale);
        }
        Vec3 elbow = new Vec3(1, -2, 20).times(scale).plus(back, 250 * scale).atHeight(38);
        addFlesh(elbow, 37 * scale, elbow.plus(back, 900), 42 * scale);
    }

    private void addPalm() {
        for (Digit finger : digits.subList(1, 5)) {
            Vec3 base = finger.joints().get(0);
            Vec3 root = new Vec3(base.x() * 0.48, 24 * scale, 19.5 * scale + 0.25 * settings.arch);
            addFlesh(root, 12.5 * scale, base.plus(new Vec3(0, -2, 1.5)), finger.width() * 0.5);
        }
        Vec3 thumbBase = digits.get(0).joints().get(0);
        Vec3 indexBase = digits.get(1).joints().get(0);
        Vec3 littleBase = digits.get(4).joints().get(0);
        addFlesh(
                thumbRoot.plus(new Vec3(2, 2, 0)),
                14 * scale,
                digits.get(0).at(-3),
                digits.get(0).width() * 0.46);
        Vec3 fork = thumbBase.toward(indexBase, 0.4).plus(new Vec3(0, -11, 0));
        addFlesh(thumbRoot.plus(new Vec3(0, 12, 0)), 10 * scale, fork, 10 * scale);
        addFlesh(digits.get(0).at(3), 5, indexBase.plus(new Vec3(0, -16 * scale, -1)), 5);
        Vec3 heel = new Vec3(littleBase.x() * 0.55, 26 * scale, 13 * scale);
        addFlesh(heel, 11 * scale, littleBase.plus(new Vec3(-2, -12 * scale, 0)), 6.5 * scale);
    }

    /** Joins neighbouring fingers, then gives each the farther of its webs. Blending moves a web out a little. */
    private void addWebs() {
        List<Vec3> webs = new ArrayList<>();
        for (int i = 1; i < 4; i++) {
            Digit near = digits.get(i);
            Digit far = digits.get(i + 1);
            Vec3 ahead = near.direction().plus(far.direction()).atHeight(0).unit();
            Vec3 middle = near.at(near.web()).toward(far.at(far.web()), 0.5);
            // The shorter finger decides, or its zone would run into its knuckle.
            double stagger =
                    Math.abs(near.at(near.web()).minus(far.at(far.web())).dot(ahead));
            Vec3 edge = middle.plus(ahead, -0.4 * stagger);
            Vec3 centre = edge.plus(ahead, -WEB_RADIUS).plus(Vec3.UP, -1);
            Vec3 across = ahead.cross(Vec3.UP);
            addFlesh(centre.plus(across, -5), WEB_RADIUS, centre.plus(across, 5), WEB_RADIUS);
            webs.add(edge.plus(ahead, 0.7));
        }
        for (int i = 1; i <= 4; i++) {
            Digit finger = digits.get(i);
            double free = 0;
            for (Vec3 web : webs.subList(Math.max(0, i - 2), Math.min(3, i))) {
                free = Math.max(free, web.minus(finger.at(0)).dot(finger.direction()));
            }
            digits.set(i, finger.curled() ? finger : finger.withWeb(free));
        }
    }

    private void addDigit(int number) {
        Digit digit = digits.get(number);
        List<Vec3> joints = digit.joints();
        double lastJoint = 0.43 * digit.width();
        double[] radii = number == 0
                ? new double[] {digit.width() / 2, digit.knuckleWidth() / 2, digit.tipRadius()}
                : new double[] {digit.width() / 2, digit.knuckleWidth() / 2, lastJoint, digit.tipRadius()};
        Section[] sections = {Section.ROUND, Section.ROUND, Section.ROUND, Section.ROUND};
        if (settings.squareFingers && number > 0 && !digit.curled()) {
            sections[0] = section(number - 1, "zone depth", SQUARE_DEPTH[number - 1]);
            sections[1] = section(number - 1, "knuckle depth", 0.9);
        }
        for (int i = 0; i + 1 < joints.size(); i++) {
            Limb limb = new Limb(number, digit.station(i), joints.get(i), radii[i], joints.get(i + 1), radii[i + 1]);
            if (i == 0 && number > 0 && !digit.curled()) {
                limb.steadyFor(Math.min(digit.free(0.27), limb.length - 2));
                if (settings.ringFinger == FINGERS.get(number - 1)) {
                    limb.ringAt(digit.free(0.2));
                }
            }
            limbs.add(limb.sections(sections[i], sections[i + 1]));
        }
    }

    private void addFlesh(Vec3 start, double startRadius, Vec3 end, double endRadius) {
        limbs.add(new Limb(Limb.PALM, 0, start, startRadius, end, endRadius));
    }
}
