package io.github.ringsizer.card;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.internal.camera.CardShape;
import io.github.ringsizer.internal.camera.Quad;
import io.github.ringsizer.photo.PhotoSource;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The one card found in a photo, beside the truth. */
record Detection(Card card, List<Point> truth) {
    static Detection of(List<Card> cards, List<Point> truth) {
        assertThat(cards).hasSize(1);
        return new Detection(cards.get(0), truth);
    }

    static List<Card> cardsIn(Path file) {
        return CardDetector.standard().detect(PhotoSource.of(file).read());
    }

    static List<Card> cardsIn(byte[] contents) {
        try {
            Path file = Files.createTempFile("card", ".jpg");
            try {
                return cardsIn(Files.write(file, contents));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] jpeg(BufferedImage image, float quality) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality);
            writer.setOutput(output);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** The root mean square of the eight coordinates' errors. */
    double errorPx() {
        double sum = 0;
        for (Point corner : truth) {
            double distance = card.corners().stream()
                    .mapToDouble(corner::distanceTo)
                    .min()
                    .orElseThrow();
            sum += distance * distance;
        }
        return Math.sqrt(sum / 8);
    }

    /** The error of the perimeter, as a share. */
    double scaleError() {
        return perimeter(card.corners()) / perimeter(truth) - 1;
    }

    static double perimeter(List<Point> corners) {
        Quad quad = new Quad(CardShape.ID1, corners);
        return 2 * (quad.length() + quad.turned().length());
    }
}
