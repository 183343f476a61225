package io.github.ringsizer.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the README and the pages in step with the code. */
class DocsTest {
    private static final List<String> IMPORTED = List.of(
            "java.util",
            "java.io",
            "java.nio.file",
            "io.github.ringsizer",
            "io.github.ringsizer.card",
            "io.github.ringsizer.confidence",
            "io.github.ringsizer.edge",
            "io.github.ringsizer.geometry",
            "io.github.ringsizer.hand",
            "io.github.ringsizer.photo",
            "io.github.ringsizer.result",
            "io.github.ringsizer.size",
            "io.github.ringsizer.web",
            "io.github.ringsizer.examples.plugins");

    /** What a snippet may take for granted. */
    private static final String GIVEN =
            "RingSizer sizer; jakarta.servlet.ServletContext context; Map<String, String> results; Measurement m; byte[] upload; List<byte[]> uploads; List<Point> taps; List<Calibration.Pair> pairs;";

    @Test
    void everyJavaSnippetCompiles(@TempDir Path folder) throws IOException {
        StringBuilder source = new StringBuilder();
        IMPORTED.forEach(name -> source.append("import ").append(name).append(".*;\n"));
        source.append("class Snippets { ").append(GIVEN).append('\n');
        int count = 0;
        for (Path page : pages()) {
            for (MatchResult snippet : Pattern.compile("(?s)```java\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                source.append("void snippet")
                        .append(count++)
                        .append("() throws Exception {\n")
                        .append(snippet.group(1))
                        .append("}\n");
            }
        }
        Path file = Files.writeString(folder.resolve("Snippets.java"), source.append('}'));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());

        assertThat(count).isGreaterThan(5);
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            Pattern.compile("]\\(([^)#:]+)[)#]")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(link ->
                            assertThat(page.resolveSibling(link.group(1))).exists());
        }
    }

    @Test
    void everyFailReasonAndWarningIsExplained() throws IOException {
        assertThat(Files.readString(Path.of("../docs/results.md")))
                .contains(Stream.concat(
                                Arrays.stream(FailReason.values()).map(FailReason::code),
                                Arrays.stream(Warning.values()).map(Warning::code))
                        .toList());
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("../README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }
}
