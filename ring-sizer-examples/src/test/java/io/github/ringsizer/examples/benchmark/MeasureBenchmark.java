package io.github.ringsizer.examples.benchmark;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.Preview;
import io.github.ringsizer.RingMeasurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.geometry.Point;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoLimits;
import io.github.ringsizer.photo.PhotoSource;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** From a photo's bytes to its result, warm. docs/performance.md says how to run it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 3, jvmArgsAppend = "-Xmx1g")
// With every core busy, the JIT needs most of this to finish.
@Warmup(iterations = 10, time = 2)
@org.openjdk.jmh.annotations.Measurement(iterations = 5, time = 2)
public class MeasureBenchmark {
    private static final int FRAME_PX = 640;

    @Param("samples/hand.jpg")
    public String photo;

    /** Three views of one hand. */
    @Param("samples/views")
    public String views;

    private List<PhotoSource> threeViews;
    private List<PhotoSource> ringViews;
    private PhotoSource goodFrame;
    private PhotoSource cardlessFrame;
    private PhotoSource handlessFrame;
    private Preview good;
    private byte[] file;
    private RingSizer sizer;

    @Setup
    public void load() throws IOException {
        file = Files.readAllBytes(Path.of(photo));
        threeViews = threeIn(views);
        ringViews = threeIn("samples/ring");
        sizer = RingSizer.builder().build();
        System.out.println(sizer.measure(file)
                .failReason()
                .map(reason -> "Not measured: " + reason)
                .orElse("Measured"));
        goodFrame = frame(List.of());
        good = sizer.preview(goodFrame, Finger.RING);
        cardlessFrame = frame(good.cardCornersPx());
        handlessFrame = frame(good.landmarksPx());
        Stream.of(goodFrame, cardlessFrame, handlessFrame)
                .forEach(frame -> System.out.println(
                        "Cue: " + sizer.preview(frame, Finger.RING).cue()));
    }

    private static List<PhotoSource> threeIn(String folder) throws IOException {
        List<PhotoSource> photos = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            for (Path view : files.filter(name -> name.toString().endsWith(".jpg"))
                    .sorted()
                    .limit(3)
                    .toList()) {
                photos.add(PhotoSource.of(Files.readAllBytes(view)));
            }
        }
        return photos;
    }

    /** The photo as a browser would send it for a preview, with a blot over each of these points. */
    private PhotoSource frame(List<Point> hidden) throws IOException {
        BufferedImage image = PhotoSource.of(file)
                .read(PhotoLimits.defaults())
                .overview(FRAME_PX)
                .toImage();
        Graphics2D pen = image.createGraphics();
        pen.setColor(new Color(image.getRGB(0, 0)));
        int radius = FRAME_PX / 16;
        hidden.forEach(
                point -> pen.fillOval((int) point.x() - radius, (int) point.y() - radius, 2 * radius, 2 * radius));
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(image, "jpeg", jpeg);
        return PhotoSource.of(jpeg.toByteArray());
    }

    @TearDown
    public void close() {
        sizer.close();
    }

    /** The yardstick: only decoding, with the JDK. */
    @Benchmark
    public BufferedImage imageIoRead() throws IOException {
        ImageIO.setUseCache(false);
        return ImageIO.read(new ByteArrayInputStream(file));
    }

    @Benchmark
    @Threads(2)
    public BufferedImage imageIoReadOnTwoThreads() throws IOException {
        return imageIoRead();
    }

    @Benchmark
    public Measurement oneFinger() {
        return sizer.measure(file);
    }

    @Benchmark
    public List<Measurement> fourFingers() {
        return sizer.measureAll(PhotoSource.of(file));
    }

    @Benchmark
    public Measurement oneViewOneFinger() {
        return sizer.measure(threeViews.get(0), Finger.INDEX);
    }

    @Benchmark
    public List<Measurement> oneViewFourFingers() {
        return sizer.measureAll(threeViews.get(0));
    }

    /** One finger takes as long, since all four are traced. */
    @Benchmark
    public List<CombinedMeasurement> threeViews() {
        return sizer.measureAllViews(threeViews);
    }

    @Benchmark
    public RingMeasurement oneViewOfARing() {
        return sizer.measureRing(ringViews.subList(0, 1));
    }

    @Benchmark
    public RingMeasurement threeViewsOfARing() {
        return sizer.measureRing(ringViews);
    }

    @Benchmark
    public Preview previewGood() {
        return sizer.preview(goodFrame, Finger.RING);
    }

    /** The card and the hand have moved by 2% of the frame since the last one. */
    @Benchmark
    public Preview previewTracked() {
        return sizer.preview(goodFrame, Finger.RING, shifted(good.cardCornersPx()), shifted(good.landmarksPx()));
    }

    private static List<Point> shifted(List<Point> points) {
        return points.stream().map(new Point(0.02 * FRAME_PX, 0)::plus).toList();
    }

    @Benchmark
    public Preview previewNoCard() {
        return sizer.preview(cardlessFrame, Finger.RING);
    }

    @Benchmark
    public Preview previewNoHand() {
        return sizer.preview(handlessFrame, Finger.RING);
    }

    /** Each thread's time a call: the throughput is twice its inverse. */
    @Benchmark
    @Threads(2)
    public Measurement oneFingerOnTwoThreads() {
        return sizer.measure(file);
    }
}
