package io.github.ringsizer.testing;

import io.github.ringsizer.geometry.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Changes to images, made without the library. */
public final class Pictures {
    private Pictures() {}

    public static BufferedImage read(byte[] file) {
        try {
            return ImageIO.read(new ByteArrayInputStream(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static BufferedImage as(BufferedImage image, int type) {
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), type);
        copy.createGraphics().drawImage(image, 0, 0, null);
        return copy;
    }

    /** Turned clockwise. */
    public static BufferedImage turned(BufferedImage image, int quarters) {
        int width = quarters % 2 == 0 ? image.getWidth() : image.getHeight();
        int height = quarters % 2 == 0 ? image.getHeight() : image.getWidth();
        AffineTransform turn = AffineTransform.getTranslateInstance(width / 2.0, height / 2.0);
        turn.quadrantRotate(quarters);
        turn.translate(-image.getWidth() / 2.0, -image.getHeight() / 2.0);
        return drawn(image, turn, width, height, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    }

    public static BufferedImage mirrored(BufferedImage image) {
        return drawn(
                image,
                new AffineTransform(-1, 0, 0, 1, image.getWidth(), 0),
                image.getWidth(),
                image.getHeight(),
                RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    }

    public static BufferedImage scaled(BufferedImage image, double factor) {
        return drawn(
                image,
                AffineTransform.getScaleInstance(factor, factor),
                (int) (image.getWidth() * factor),
                (int) (image.getHeight() * factor),
                RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    }

    public static byte[] jpeg(BufferedImage image, double quality) {
        return encoded(image, "jpeg", settings -> {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality((float) quality);
        });
    }

    public static byte[] encoded(BufferedImage image, String format, Consumer<ImageWriteParam> change) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        change.accept(settings);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var output = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(output);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static BufferedImage drawn(
            BufferedImage image, AffineTransform transform, int width, int height, Object interpolation) {
        BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = result.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, interpolation);
        graphics.drawImage(image, transform, null);
        return result;
    }

    /** Paints a straight stroke with square ends. */
    public static void stroke(BufferedImage image, Color colour, double width, Point from, Point to) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(colour);
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        pen.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
    }

    public static BufferedImage stretched(BufferedImage image, double factor) {
        BufferedImage result =
                new BufferedImage((int) Math.round(factor * image.getWidth()), image.getHeight(), image.getType());
        Graphics2D pen = result.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        pen.drawImage(image, 0, 0, result.getWidth(), result.getHeight(), null);
        return result;
    }
}
