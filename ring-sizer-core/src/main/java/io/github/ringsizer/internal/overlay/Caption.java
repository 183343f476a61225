package io.github.ringsizer.internal.overlay;

import io.github.ringsizer.geometry.Point;
import java.awt.image.BufferedImage;
import java.util.List;

/** A strip of text under a picture, where it covers nothing: a title, a sentence and a legend. */
record Caption(String title, String sentence, List<LegendEntry> legend) {
    /** Narrower pictures are padded, to leave the text room. */
    private static final int MIN_WIDTH = 900;

    /** Sizes, in thousandths of the picture's width. */
    private static final double MARGIN = 20;

    private static final double TITLE_HEIGHT = 30;
    private static final double TEXT_HEIGHT = 15;
    private static final double LINE_SPACING = 32;

    BufferedImage under(BufferedImage picture) {
        int width = Math.max(MIN_WIDTH, picture.getWidth());
        double unit = width / 1000.0;
        int lines = (sentence.isEmpty() ? 0 : 1) + (legend.isEmpty() ? 0 : 1);
        int height = picture.getHeight() + (int) (unit * (2 * MARGIN + TITLE_HEIGHT + lines * LINE_SPACING));
        BufferedImage framed = Canvas.blank(width, height, canvas -> {
            Point line = new Point(unit * MARGIN, picture.getHeight() + unit * (MARGIN + TITLE_HEIGHT));
            double room = width - 2 * line.x();
            canvas.text(title, line, fitted(canvas, title, unit * TITLE_HEIGHT, room), Ink.WHITE);
            if (!sentence.isEmpty()) {
                line = line.plus(new Point(0, unit * LINE_SPACING));
                canvas.text(sentence, line, fitted(canvas, sentence, unit * TEXT_HEIGHT, room), Ink.WHITE);
            }
            Point at = line.plus(new Point(0, unit * LINE_SPACING));
            double size = unit * TEXT_HEIGHT;
            for (LegendEntry key : legend) {
                canvas.dot(at.plus(new Point(size / 2, -size / 2)), size / 2, key.ink());
                at = canvas.text(key.meaning() + "  ", at.plus(new Point(1.4 * size, 0)), size, Ink.WHITE);
            }
        });
        framed.getRaster().setRect((width - picture.getWidth()) / 2, 0, picture.getRaster());
        return framed;
    }

    private static double fitted(Canvas canvas, String text, double height, double room) {
        return height * Math.min(1, room / canvas.textWidth(text, height));
    }
}
