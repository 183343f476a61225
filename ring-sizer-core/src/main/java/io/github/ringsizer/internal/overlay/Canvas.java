package io.github.ringsizer.internal.overlay;

import static org.bytedeco.opencv.global.opencv_core.CV_8UC3;
import static org.bytedeco.opencv.global.opencv_imgproc.FILLED;
import static org.bytedeco.opencv.global.opencv_imgproc.FONT_HERSHEY_DUPLEX;
import static org.bytedeco.opencv.global.opencv_imgproc.LINE_AA;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.math.Stats;
import io.github.ringsizer.internal.natives.Natives;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.List;
import java.util.function.Consumer;
import org.bytedeco.javacpp.PointerScope;
import org.bytedeco.opencv.global.opencv_core;
import org.bytedeco.opencv.global.opencv_imgproc;
import org.bytedeco.opencv.opencv_core.Mat;

/** Draws on an image with OpenCV, whose built-in lettering needs no fonts on the server. */
final class Canvas {
    /** Coordinates go to OpenCV in sixteenths of a pixel. */
    private static final int FRACTION_BITS = 4;

    /** Far enough outside any picture, and still within an int in sixteenths. */
    private static final double FARTHEST = 1e6;

    /** The height of a capital at a font scale of 1. */
    private static final double FONT_HEIGHT = 22;

    private final Mat mat;

    private Canvas(Mat mat) {
        this.mat = mat;
    }

    /** Paints on an image of type 3BYTE_BGR and returns it. All native memory is freed before that. */
    @SuppressWarnings("try")
    static BufferedImage paint(BufferedImage image, Consumer<Canvas> painter) {
        Natives.load(opencv_imgproc.class);
        byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        try (PointerScope scope = new PointerScope()) {
            Mat mat = new Mat(image.getHeight(), image.getWidth(), CV_8UC3);
            mat.data().put(bgr);
            painter.accept(new Canvas(mat));
            mat.data().get(bgr);
        }
        return image;
    }

    static BufferedImage blank(int width, int height, Consumer<Canvas> painter) {
        return paint(new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR), canvas -> {
            canvas.mat.put(Ink.DARK.scalar());
            painter.accept(canvas);
        });
    }

    void line(Point from, Point to, Ink ink, int thickness) {
        opencv_imgproc.line(mat, fixed(from), fixed(to), ink.scalar(), thickness, LINE_AA, FRACTION_BITS);
    }

    void path(List<Point> points, Ink ink, int thickness) {
        for (int i = 1; i < points.size(); i++) {
            line(points.get(i - 1), points.get(i), ink, thickness);
        }
    }

    void dot(Point centre, double radius, Ink ink) {
        opencv_imgproc.circle(
                mat,
                fixed(centre),
                (int) (radius * (1 << FRACTION_BITS)),
                ink.scalar(),
                FILLED,
                LINE_AA,
                FRACTION_BITS);
    }

    /** Fills a convex polygon. */
    void fill(List<Point> corners, Ink ink, double opacity) {
        var points = new org.bytedeco.opencv.opencv_core.Point(corners.size());
        for (int i = 0; i < corners.size(); i++) {
            points.position(i)
                    .x(fixed(corners.get(i).x()))
                    .y(fixed(corners.get(i).y()));
        }
        Mat filled = opacity < 1 ? mat.clone() : mat;
        opencv_imgproc.fillConvexPoly(filled, points.position(0), corners.size(), ink.scalar(), LINE_AA, FRACTION_BITS);
        if (opacity < 1) {
            opencv_core.addWeighted(filled, opacity, mat, 1 - opacity, 0, mat);
        }
    }

    /** Writes ASCII text from a point on its baseline, and returns where it ends. */
    Point text(String text, Point start, double height, Ink ink) {
        var origin = new org.bytedeco.opencv.opencv_core.Point((int) start.x(), (int) start.y());
        opencv_imgproc.putText(
                mat,
                text,
                origin,
                FONT_HERSHEY_DUPLEX,
                height / FONT_HEIGHT,
                ink.scalar(),
                weight(height),
                LINE_AA,
                false);
        return start.plus(new Point(textWidth(text, height), 0));
    }

    double textWidth(String text, double height) {
        return opencv_imgproc
                .getTextSize(text, FONT_HERSHEY_DUPLEX, height / FONT_HEIGHT, weight(height), new int[1])
                .width();
    }

    private static int weight(double height) {
        return height < FONT_HEIGHT ? 1 : 2;
    }

    private static org.bytedeco.opencv.opencv_core.Point fixed(Point point) {
        return new org.bytedeco.opencv.opencv_core.Point(fixed(point.x()), fixed(point.y()));
    }

    private static int fixed(double coordinate) {
        return (int) Math.round(Stats.clamp(coordinate, -FARTHEST, FARTHEST) * (1 << FRACTION_BITS));
    }
}
