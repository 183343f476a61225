package io.github.ringsizer.examples.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The programs that simulated shoppers need, each kept on loopback. */
final class Programs {
    /** It resolves no names, and shows no welcome page. */
    private static final String FIREFOX_PREFERENCES = """
            user_pref("network.dns.disabled", true);
            user_pref("network.trr.mode", 5);
            user_pref("network.proxy.type", 0);
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            user_pref("datareporting.policy.dataSubmissionEnabled", false);
            user_pref("browser.aboutwelcome.enabled", false);
            user_pref("browser.preonboarding.enabled", false);
            """;

    private Programs() {}

    /** The scene renderer of core's tests, which prints its port. */
    static Process studio() throws IOException {
        return start(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-Xmn512m",
                "-Djava.awt.headless=true",
                "-cp",
                "../ring-sizer-core/target/test-classes" + File.pathSeparator + System.getProperty("java.class.path"),
                "io.github.ringsizer.testing.scene.Studio");
    }

    static Process firefox(String address, Path profile) throws IOException {
        Files.writeString(profile.resolve("user.js"), FIREFOX_PREFERENCES);
        return start("firefox-esr", "--headless", "--no-remote", "--profile", profile.toString(), address);
    }

    /** WebKitGTK's own small browser, which needs a display.  */
    static Process webKit(String address) throws IOException {
        return start(
                "xvfb-run",
                "-a",
                "sh",
                "-c",
                "exec /usr/lib/*/webkit2gtk-4.1/MiniBrowser --private --geometry=390x700 \"$0\"",
                address);
    }

    static Process start(String... command) throws IOException {
        File log = new File("target", Path.of(command[0]).getFileName() + ".log");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.appendTo(log));
        builder.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        return builder.start();
    }

    static void end(Process program) {
        program.descendants().forEach(ProcessHandle::destroy);
        program.destroy();
        program.onExit().join();
    }
}
