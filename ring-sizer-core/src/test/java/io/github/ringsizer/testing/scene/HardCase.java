package io.github.ringsizer.testing.scene;

import io.github.ringsizer.hand.Finger;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The ways in which a photo can be hard, or impossible, to measure. Those about one finger are about the index. */
public enum HardCase {
    HARD_SHADOW(scene -> scene.table(Table.PAPER).hardShadow()),
    REDDENED_SHADOWS(scene -> scene.table(Table.PAPER).reddenedShadows()),
    COLOURED_LIGHT(Scene::colouredLight),
    SKIN_COLOURED_TABLE(scene -> scene.table(Table.SKIN)),
    DARK_SKIN_ON_DARK(scene -> scene.table(Table.DARK).skinTone(6)),
    CLUTTER(scene -> scene.table(Table.CLUTTER)),
    HAIR(Scene::hair),
    DEEP_CREASES(Scene::deepCreases),
    TATTOOS(Scene::tattoos),
    PALM_UP(Scene::palmUp),
    WHITE_ON_WHITE(Scene::whiteOnWhite),
    DARK_ON_DARK(Scene::darkOnDark),
    GLARE(Scene::glare),
    STRIPE(scene -> scene.cardPrint(CardPrint.STRIPE)),
    PRINTED_PANEL(scene -> scene.cardPrint(CardPrint.PANEL)),
    CORNER_HIDDEN(Scene::cardCornerHidden),
    CORNER_OUT_OF_FRAME(Scene::cardCornerOutOfFrame),
    ACROSS_PAPER_EDGE(scene -> scene.table(Table.PAPER).cardAcrossPaperEdge()),
    CARD_SMALL(Scene::cardSmall),
    SHEET_AND_CARD(scene -> scene.table(Table.WOOD).decoys(Decoy.SHEET)),
    MARKER_AND_CARD(scene -> scene.decoys(Decoy.MARKER)),
    PHONE_AND_CARD(scene -> scene.decoys(Decoy.PHONE)),
    SHEET_NO_CARD(scene -> scene.table(Table.WOOD).decoys(Decoy.SHEET).noCard()),
    MARKER_NO_CARD(scene -> scene.decoys(Decoy.MARKER).noCard()),
    PHONE_NO_CARD(scene -> scene.decoys(Decoy.PHONE).noCard()),
    NO_CARD(Scene::noCard),
    NO_HAND(Scene::noHand),
    SECOND_HAND(Scene::secondHand),
    HAND_FILLS_FRAME(Scene::handFillsFrame),
    FINGERS_TOUCHING(Scene::fingersTouching),
    CURLED_FINGER(scene -> scene.curled(Finger.INDEX)),
    ONLY_INDEX_OUT(Scene::onlyIndexOut),
    GOLD_RING(scene -> scene.ring(Finger.INDEX, Metal.GOLD)),
    SILVER_RING(scene -> scene.ring(Finger.INDEX, Metal.SILVER)),
    DARK_RING(scene -> scene.ring(Finger.INDEX, Metal.DARK)),
    ZONE_OUT_OF_FRAME(Scene::zoneOutOfFrame),
    STRONG_TILT(Scene::strongTilt),
    DEFOCUS(scene -> scene.defocus(6)),
    MOTION_BLUR(scene -> scene.motionBlur(25)),
    LOW_LIGHT(Scene::lowLight);

    private final UnaryOperator<Scene> change;

    HardCase(UnaryOperator<Scene> change) {
        this.change = change;
    }

    public Scene apply(Scene scene) {
        return change.apply(scene);
    }

    /** The name as it appears in file names, such as {@code hard-shadow}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
