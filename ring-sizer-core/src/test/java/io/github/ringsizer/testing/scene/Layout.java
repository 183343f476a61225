package io.github.ringsizer.testing.scene;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.testing.scene.Settings.Framing;
import java.util.ArrayList;
import java.util.List;

/** Where things lie on the table. A missing hand or card keeps its place, so that leaving it out moves nothing. */
final class Layout {
    private static final Rgb PAPER = Rgb.coded(0xE8E8E6);
    private static final Rgb CARD_CORE = Rgb.coded(0xC8C8C4);

    final PlacedHand hand;
    final Slab card;
    /** The hands that show. */
    final List<PlacedHand> hands = new ArrayList<>();
    /** The slabs that show, lowest first. */
    final List<Slab> slabs = new ArrayList<>();
    /** Points besides the hand and the card that belong in the frame. */
    final List<Vec3> extras = new ArrayList<>();

    private final Settings settings;
    private final Draws draws;
    /** 1 where the little finger is toward +x, otherwise -1. */
    private final int littleSide;

    Layout(Settings settings) {
        this.settings = settings;
        draws = settings.draws.part("layout");
        littleSide = settings.leftHand == settings.palmUp ? 1 : -1;
        hand = PlacedHand.at(new Anatomy(settings), new Vec3(0, 0, 0), 0, littleSide < 0);
        card = settings.cornerHidden ? cardUnderFingertip() : cardBesideHand();
        if (settings.hand) {
            hands.add(hand);
        }
        if (settings.secondHand) {
            addSecondHand();
        }
        if (settings.table == Table.PAPER || settings.acrossPaperEdge) {
            slabs.add(sheet());
        }
        if (settings.table == Table.CLUTTER) {
            addClutter();
        }
        addDecoys();
        if (settings.card) {
            slabs.add(card);
        }
    }

    private Slab cardBesideHand() {
        Framing framing = settings.framing;
        boolean pastTips = framing == Framing.HAND_FILLS_FRAME
                || framing == Framing.ORDINARY && !settings.secondHand && draws.chance("past the tips", 0.3);
        double turn = framing == Framing.CARD_CORNER_OUT
                ? draws.oneOf("card skew", -32, 32)
                : draws.around("card turn", 0, 18);
        turn += draws.oneOf("card end", 0, 180);
        double gap = draws.between("card gap", 12, 20);
        if (pastTips) {
            return clearOfHand(card(new Vec3(draws.around("card x", 0, 15), 150, 0), 90 + turn), Vec3.heading(0), gap);
        }
        int side = framing == Framing.ZONE_OUT ? littleSide : -littleSide;
        Vec3 start = new Vec3(side * 40, draws.between("card y", 140, 165) * hand.anatomy().scale, 0);
        return clearOfHand(card(start, turn), Vec3.heading(side * 72), gap);
    }

    private Slab cardUnderFingertip() {
        Digit finger = hand.anatomy().digit(Finger.MIDDLE);
        Vec3 corner = hand.toTable(finger.tip(-1)).atHeight(0);
        Slab loose = card(corner, 45 + draws.around("card turn", 0, 10));
        return loose.movedBy(corner.minus(loose.corners().get(3)).atHeight(0));
    }

    private Slab card(Vec3 centre, double heading) {
        Rgb rim = settings.cardColour.colour.toward(CARD_CORE, 0.3).times(0.6);
        return new Slab(centre, Vec3.heading(heading), Slab.Size.CARD, new CardFace(settings), rim);
    }

    private Slab clearOfHand(Slab slab, Vec3 away, double gap) {
        Slab moved = slab;
        while (gapToHand(moved) < gap) {
            moved = moved.movedBy(away);
        }
        return moved;
    }

    private double gapToHand(Slab slab) {
        double least = Double.MAX_VALUE;
        for (Limb limb : hand.anatomy().limbs) {
            for (int i = 0; i <= 4; i++) {
                double along = limb.length * i / 4;
                Vec3 point = hand.toTable(limb.start.plus(limb.axis, along));
                least = Math.min(least, slab.distance(point.x(), point.y()) - limb.radius(along));
            }
        }
        return least;
    }

    private void addSecondHand() {
        // Someone else's, and plainly of another size, so that measuring the wrong hand shows.
        Settings other = new Settings(settings.draws.part("second hand").seed());
        other.indexWidth = settings.indexWidth + (settings.indexWidth > 18.6 ? -3 : 3);
        Vec3 wrist = new Vec3(littleSide * 185, -20, 0);
        PlacedHand second = PlacedHand.at(new Anatomy(other), wrist, littleSide * 6, littleSide < 0);
        hands.add(second);
        second.anatomy().landmarks().forEach(point -> extras.add(second.toTable(point)));
    }

    private Slab sheet() {
        Vec3 lengthwise = Vec3.heading(draws.around("sheet turn", 0, 12));
        Vec3 centre = new Vec3(0, 115, 0).toward(card.centre(), 0.4);
        Slab sheet = new Slab(centre, lengthwise, Slab.Size.A4, Texture.mottled(PAPER, 0.015), PAPER);
        Vec3 toCard = card.centre().minus(new Vec3(0, 115, 0)).unit();
        if (settings.acrossPaperEdge) {
            while (sheet.distance(card.centre().x(), card.centre().y()) < 0) {
                sheet = sheet.movedBy(toCard.times(-1));
            }
            return sheet;
        }
        for (int step = 0; step < 60 && overhang(sheet) > -8; step++) {
            sheet = sheet.movedBy(toCard);
        }
        return sheet;
    }

    private double overhang(Slab sheet) {
        return card.corners().stream()
                .mapToDouble(corner -> sheet.distance(corner.x(), corner.y()))
                .max()
                .orElseThrow();
    }

    private void addDecoys() {
        double y = 130;
        for (Decoy decoy : settings.decoys) {
            Vec3 lengthwise = Vec3.heading(draws.around("turn of " + decoy, 0, 12));
            Slab slab = decoy.slab(new Vec3(littleSide * 40, y, 0), lengthwise);
            slab = clearOfHand(slab, Vec3.heading(littleSide * 90), 12);
            slabs.add(slab);
            extras.addAll(slab.corners());
            y -= slab.size().length() / 2 + 90;
        }
    }

    private void addClutter() {
        Slab.Size[] sizes = {
            new Slab.Size(140, 9, 4, 7), new Slab.Size(24, 24, 12, 2), new Slab.Size(76, 76, 0, 0.2),
            new Slab.Size(45, 18, 2, 9), new Slab.Size(150, 30, 1, 1.5), new Slab.Size(90, 90, 45, 4)
        };
        for (int i = 0; i < 70; i++) {
            Draws item = draws.part("clutter " + i);
            Vec3 centre = new Vec3(item.around("x", 0, 240), item.around("y", 110, 240), 0);
            Rgb colour = Rgb.coded(item.oneOf("colour", 0xE8D860, 0x2850A0, 0xC03830, 0x202020, 0xDCDCDC, 0x50A070));
            Vec3 lengthwise = Vec3.heading(item.between("turn", 0, 180));
            Slab slab = new Slab(
                    centre, lengthwise, item.oneOf("size", sizes), Texture.mottled(colour, 0.1), colour.times(0.5));
            boolean offCard = slab.distance(card.centre().x(), card.centre().y()) > 54;
            if (offCard && gapToHand(slab) > 6) {
                slabs.add(slab);
            }
        }
    }
}
