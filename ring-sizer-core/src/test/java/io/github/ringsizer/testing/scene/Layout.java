package io.github.ringsizer.testing.scene;

import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.testing.scene.Settings.Framing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where things lie on the table. A missing hand or card keeps its place, so that leaving it out moves nothing. */
final class Layout {
    private static final Rgb PAPER = Rgb.coded(0xE8E8E6);
    private static final Rgb CARD_CORE = Rgb.coded(0xC8C8C4);

    /** Where it lies after its moves. Everything else is laid out around where it first lay. */
    PlacedHand hand;
    /** The card, or its place on the table if it is raised. */
    final Slab card;
    /** The card, if it shows and is off the table. */
    final Optional<RaisedCard> raised;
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
        card = switch (settings.cardPlace) {
            case TABLE -> settings.cornerHidden ? cardUnderFingertip() : cardBesideHand();
            case UNDER_THUMB -> cardUnderThumb();
            case ON_HAND -> cardOverHand(draws.between("card on hand", 10, 80), draws.between("loose turn", 0, 360));
            case ACROSS_FINGERS ->
                cardOverHand(draws.between("card on fingers", 115, 140), draws.around("loose turn", 90, 20));
            case PINCHED -> cardPinched();
        };
        raised = settings.card ? raise() : Optional.empty();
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
        if (settings.card && raised.isEmpty()) {
            slabs.add(card);
        }
        for (HandMove move : settings.handMoves) {
            hand = move.apply(hand);
        }
        if (settings.hand) {
            hands.add(0, hand);
        }
    }

    List<Vec3> cardCorners() {
        return raised.map(RaisedCard::corners).orElseGet(card::corners);
    }

    private Optional<RaisedCard> raise() {
        return switch (settings.cardPlace) {
            case TABLE, UNDER_THUMB -> Optional.empty();
            case ON_HAND, ACROSS_FINGERS -> Optional.of(RaisedCard.restingOn(hand, card));
            case PINCHED -> Optional.of(RaisedCard.level(card, hand.anatomy().pinchHeight()));
        };
    }

    private Slab cardOverHand(double y, double heading) {
        return card(new Vec3(draws.around("loose x", 3 * littleSide, 8), y * hand.anatomy().scale, 0), heading);
    }

    private Slab cardPinched() {
        Digit index = hand.anatomy().digit(Finger.INDEX);
        return cardFromCorner(index.at(draws.between("pinch", 8, 14)), draws.between("loose turn", -42, -26));
    }

    private Slab cardUnderThumb() {
        Vec3 corner = hand.anatomy().digits.get(0).tip(-draws.between("thumb overlap", 0.3, 1.2));
        return cardFromCorner(corner, draws.between("loose turn", -20, -4));
    }

    /** From a corner in the hand's frame, a long side runs along the heading and a short side away from the hand. */
    private Slab cardFromCorner(Vec3 corner, double heading) {
        Vec3 centre = corner.plus(Vec3.heading(heading), Slab.Size.CARD.length() / 2)
                .plus(Vec3.heading(heading - 90), Slab.Size.CARD.width() / 2);
        return card(hand.toTable(centre).atHeight(0), littleSide * heading);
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
        return new Slab(
                centre, Vec3.heading(heading), settings.cardSize, new CardFace(settings), rim, settings.cardSag);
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
