package io.github.ringsizer.examples.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.ringsizer.examples.server.ServeProcess;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Many shoppers on one {@code serve} at once. Each sends previews and then three views as the element does, again and again. Linux only. */
public final class Shoppers {

    private static final int MAX_TRIES = 12;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<String, Integer> counts = new ConcurrentSkipListMap<>();
    private final List<Long> waitsMs = new CopyOnWriteArrayList<>();
    private final HttpRequest preview;
    private final HttpRequest views;

    private Shoppers(ServeProcess server) throws IOException, InterruptedException {
        byte[][] photos = new byte[3][];
        for (int i = 0; i < photos.length; i++) {
            photos[i] = Files.readAllBytes(Path.of("samples/views/hand-" + "abc".charAt(i) + ".jpg"));
        }
        BufferedImage full = ImageIO.read(new ByteArrayInputStream(photos[0]));
        BufferedImage small =
                new BufferedImage(640 * full.getWidth() / full.getHeight(), 640, BufferedImage.TYPE_3BYTE_BGR);
        small.createGraphics().drawImage(full, 0, 0, small.getWidth(), small.getHeight(), null);
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        ImageIO.write(small, "jpeg", frame);
        JsonObject last = JsonParser.parseString(
                        client.send(server.upload("preview", frame.toByteArray()), HttpResponse.BodyHandlers.ofString())
                                .body())
                .getAsJsonObject();
        String hint = "&card=" + last.get("card_corners_px") + "&hand=" + last.get("landmarks_px");
        preview = server.upload("preview?finger=ring" + hint.replaceAll("[\\[\\]]", ""), frame.toByteArray());
        views = server.upload("views?finger=all", photos);
    }

    /** Takes the run's length in seconds, the number of shoppers, and the previews in each capture. */
    public static void main(String[] args) throws Exception {
        long millis = 1000 * Long.parseLong(args[0]);
        long end = System.currentTimeMillis() + millis;
        ExecutorService threads = Executors.newCachedThreadPool();
        try (ServeProcess server = new ServeProcess("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")) {
            Shoppers run = new Shoppers(server);
            List<Future<Void>> shoppers = Stream.generate(
                            () -> threads.submit(() -> run.shopUntil(end, Integer.parseInt(args[2]))))
                    .limit(Integer.parseInt(args[1]))
                    .toList();
            for (int fifth = 1; fifth <= 5; fifth++) {
                Thread.sleep(millis / 5);
                Files.readAllLines(Path.of("/proc", Long.toString(server.process.pid()), "status")).stream()
                        .filter(line -> line.startsWith("VmRSS"))
                        .forEach(System.out::println);
            }
            for (Future<Void> shopper : shoppers) {
                shopper.get();
            }
            List<Long> waits = run.waitsMs.stream().sorted().toList();
            System.out.println(run.counts);
            System.out.println("Wait for a size: median " + waits.get(waits.size() / 2) + " ms, longest "
                    + waits.get(waits.size() - 1) + " ms");
        } finally {
            threads.shutdownNow();
        }
    }

    private Void shopUntil(long end, int previews) throws IOException, InterruptedException {
        while (System.currentTimeMillis() < end) {
            for (int frame = 0, failures = 0; frame < previews && System.currentTimeMillis() < end; frame++) {
                long sent = System.currentTimeMillis();
                failures = send("preview", preview) == 200 ? 0 : failures + 1;
                Thread.sleep(Math.max(0, sent + Math.min(2000, 200L << failures) - System.currentTimeMillis()));
            }
            long start = System.currentTimeMillis();
            int tries = 1;
            while (send("views", views) == 503 && tries++ < MAX_TRIES) {
                Thread.sleep(ThreadLocalRandom.current().nextLong(2000, 3000));
            }
            counts.merge(tries > MAX_TRIES ? "gave up" : "answered", 1, Integer::sum);
            waitsMs.add(System.currentTimeMillis() - start);
        }
        return null;
    }

    private int send(String name, HttpRequest request) throws IOException, InterruptedException {
        int status =
                client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        counts.merge(name + " " + status, 1, Integer::sum);
        return status;
    }
}
