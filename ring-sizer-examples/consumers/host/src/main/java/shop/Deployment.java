package shop;

import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Plays a servlet container, which gives each application a class loader. {@code -Dapplication} is its class path. */
public final class Deployment {
    private static final int WARM_UP = 3;
    private static final int REDEPLOYS = 6;

    private Deployment() {}

    /** Redeploys the application, and prints what that left behind. */
    public static void main(String[] args) throws Exception {
        for (int i = 0; i < WARM_UP; i++) {
            deployAndUndeploy();
        }
        long megabytes = residentMegabytes();
        int threads = Thread.activeCount();
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        for (int i = 0; i < REDEPLOYS; i++) {
            loaders.add(deployAndUndeploy());
        }
        long growth = (residentMegabytes() - megabytes) / REDEPLOYS;
        // The latest stays reachable until the next deployment displaces it, so it does not add up.
        loaders.remove(REDEPLOYS - 1);
        loaders.removeIf(loader -> loader.refersTo(null));
        System.out.printf(
                "left %d class loaders, %d threads, %d MB each%n",
                loaders.size(), Thread.activeCount() - threads, Math.max(0, growth));
    }

    /** Another application in the same container runs its model. */
    static void runOwnModelApart() throws Exception {
        application(ClassLoader.getPlatformClassLoader())
                .loadClass("shop.OwnModel")
                .getMethod("run")
                .invoke(null);
    }

    private static WeakReference<ClassLoader> deployAndUndeploy() throws Exception {
        try (URLClassLoader loader = application(ClassLoader.getSystemClassLoader())) {
            Object steps = new String[] {"measure"};
            loader.loadClass("shop.Steps").getMethod("main", String[].class).invoke(null, steps);
            return new WeakReference<>(loader);
        } finally {
            System.gc();
        }
    }

    private static URLClassLoader application(ClassLoader parent) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : System.getProperty("application").split(File.pathSeparator)) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), parent);
    }

    private static long residentMegabytes() throws IOException {
        System.gc();
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(status -> status.startsWith("VmRSS"))
                .findFirst()
                .orElseThrow();
        return Long.parseLong(line.replaceAll("\\D", "")) / 1024;
    }
}
