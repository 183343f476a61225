package io.github.ringsizer.testing;

import io.github.ringsizer.card.Card;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.testing.scene.RenderedScene;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.image.AffineTransformOp;
import java.awt.image.BandCombineOp;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.function.ToDoubleBiFunction;

/** Paints a rendered scene with what goes wrong on real tables. */
public final class Conditions {
    private Conditions() {}

    /** Dark leather shows this far around the card: a few millimetres for a holder, and more for a wallet. */
    public static BufferedImage onLeather(RenderedScene scene, double marginMm) {
        Area leather = new Area(onCard(scene, marginMm));
        leather.subtract(new Area(onCard(scene, -0.1)));
        BufferedImage image = scene.image();
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(new Color(0x2A1C14));
        pen.fill(leather);
        return image;
    }

    /** A highlight burns out the middle of one of the card's short sides, and the table beside it. */
    public static BufferedImage underGlare(RenderedScene scene, double sigmaMm) {
        Quad card = card(scene);
        Point centre = card.at(1, card.sideMm(1) / 2, 0);
        double sigmaPx = sigmaMm * card.meanPixelsPerMm();
        return relit(
                scene, (point, light) -> light + 3 * Math.exp(-Math.pow(point.distanceTo(centre) / sigmaPx, 2) / 2));
    }

    /** Stripes of sun, four times as bright as the shade between them. */
    public static BufferedImage underBlinds(RenderedScene scene, double periodMm, double degrees) {
        Point across = new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)))
                .times(2 * Math.PI / periodMm / card(scene).meanPixelsPerMm());
        return relit(
                scene, (point, light) -> light * (0.45 + 1.35 * Stats.ramp(Math.sin(point.dot(across)), -0.3, 0.3)));
    }

    /** A rolling shutter's shear and stretch, as shares. */
    public static BufferedImage rolled(RenderedScene scene, double shear, double stretch) {
        BufferedImage image = scene.image();
        var warp = new AffineTransform(
                1, 0, shear, 1 + stretch, -shear * image.getHeight() / 2, -stretch * image.getHeight() / 2);
        return new AffineTransformOp(warp, AffineTransformOp.TYPE_BILINEAR).filter(image, scene.image());
    }

    /** Red and blue change places, so on a grey table the hand wears a thin blue glove. */
    public static BufferedImage gloved(RenderedScene scene) {
        BufferedImage image = scene.image();
        new BandCombineOp(new float[][] {{0, 0, 1}, {0, 1, 0}, {1, 0, 0}}, null)
                .filter(scene.image().getRaster(), image.getRaster());
        return image;
    }

    private static Quad card(RenderedScene scene) {
        return new Quad(CardShape.ID1, Card.of(scene.cardCorners(), 1, 0).corners());
    }

    /** The card's outline, grown by a margin. */
    private static Shape onCard(RenderedScene scene, double marginMm) {
        Quad card = card(scene);
        double inset = CardShape.ID1.cornerRadiusMm();
        double radius = inset + Math.min(marginMm, 3);
        Path2D path = new Path2D.Double();
        for (int step = 0; step < 40; step++) {
            double angle = Math.PI / 2 * (step % 10) / 9;
            double centre = radius - marginMm;
            Point point = card.at(step / 10, centre - radius * Math.cos(angle), centre - radius * Math.sin(angle));
            if (step == 0) {
                path.moveTo(point.x() + 0.5, point.y() + 0.5);
            } else {
                path.lineTo(point.x() + 0.5, point.y() + 0.5);
            }
        }
        return path;
    }

    /** Changes each channel's linear light, which is taken as the square of its level. */
    private static BufferedImage relit(RenderedScene scene, ToDoubleBiFunction<Point, Double> change) {
        BufferedImage image = scene.image();
        byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int at = 0; at < bgr.length; at += 3) {
            Point point = new Point(at / 3 % image.getWidth(), at / 3 / image.getWidth());
            double added = change.applyAsDouble(point, 0.0);
            double gain = change.applyAsDouble(point, 1.0) - added;
            for (int i = at; i < at + 3; i++) {
                double level = (bgr[i] & 0xFF) / 255.0;
                bgr[i] = (byte) (255 * Math.sqrt(Math.min(1, added + gain * level * level)));
            }
        }
        return image;
    }
}
