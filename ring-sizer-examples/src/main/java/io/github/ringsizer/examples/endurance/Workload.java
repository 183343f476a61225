package io.github.ringsizer.examples.endurance;

import io.github.ringsizer.PluginException;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.examples.Sample;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A day of uploads in small: good photos, broken files, pictures and a plug-in that throws, in turn. */
public final class Workload {
    private final List<Runnable> calls = new ArrayList<>();

    /** {@code faulty} must be a sizer with a plug-in that always throws. */
    public Workload(RingSizer sizer, RingSizer faulty, List<byte[]> photos) {
        byte[] sample = Sample.jpeg();
        byte[] png = asPng(sample);
        for (byte[] photo :
                Stream.concat(Stream.of(sample, png), photos.stream()).toList()) {
            byte[] scrambled = photo.clone();
            Arrays.fill(scrambled, photo.length / 2, Math.min(photo.length, photo.length / 2 + 200), (byte) 0x55);
            calls.add(() -> sizer.measure(photo));
            calls.add(() -> sizer.measure(Arrays.copyOf(photo, photo.length / 2)));
            calls.add(() -> sizer.measure(new ByteArrayInputStream(scrambled)));
        }
        calls.add(() -> sizer.measure(new byte[0]));
        calls.add(() -> sizer.measure(new BufferedImage(640, 480, BufferedImage.TYPE_INT_RGB)));
        calls.add(() -> sizer.measureAll(PhotoSource.of(sample)));
        calls.add(() -> sizer.inspect(PhotoSource.of(sample), Finger.RING).overlay());
        calls.add(() -> expectFailure(faulty, sample));
    }

    /** Makes the call whose turn it is. */
    public void call(int index) {
        calls.get(index % calls.size()).run();
    }

    private static void expectFailure(RingSizer faulty, byte[] photo) {
        try {
            faulty.measure(photo);
        } catch (PluginException expected) {
            return;
        }
        throw new IllegalStateException("A plug-in's failure went unreported");
    }

    private static byte[] asPng(byte[] jpeg) {
        try {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            ImageIO.write(ImageIO.read(new ByteArrayInputStream(jpeg)), "png", png);
            return png.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
