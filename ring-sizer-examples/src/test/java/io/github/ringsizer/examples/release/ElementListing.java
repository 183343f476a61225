package io.github.ringsizer.examples.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a page may use of {@code <ring-sizer>}, read from its source. */
final class ElementListing {
    private static final List<String> CALLED_BY_BROWSERS = List.of(
            "constructor",
            "connectedCallback",
            "disconnectedCallback",
            "attributeChangedCallback",
            "formResetCallback",
            "formDisabledCallback");

    private ElementListing() {}

    static List<String> lines() throws IOException {
        String element = source("element.ts") + source("control.ts");
        String view = source("view");
        return Stream.of(
                        found("customElements\\.define\\('([\\w-]+)'", source("index.ts"))
                                .map(name -> "tag " + name),
                        found("(?:\\.(?:get|has)A| a)ttribute\\('([\\w-]+)'", element + source("backend.ts"))
                                .map(name -> "attribute " + name),
                        found("(?s)observedAttributes = \\[(.*?)]", element)
                                .flatMap(list -> found("'([\\w-]+)'", list))
                                .map(name -> "attribute " + name + " is observed"),
                        found("(?m)^ {2}(?:async )?(\\w+)\\(.*\\{$", element)
                                .filter(name -> !CALLED_BY_BROWSERS.contains(name))
                                .map(name -> "method " + name),
                        found("(?m)^ {2}(?:get|declare) (\\w+)", element).map(name -> "property " + name),
                        found("#emit\\('([\\w-]+)'", element)
                                .map(name -> "event " + name
                                        + (element.contains("bubbles: true, composed: true") ? " bubbles" : "")),
                        found(" part=\"([\\w ]+)\"", view)
                                .flatMap(names -> found("(\\w+)", names))
                                .map(name -> "part " + name),
                        found("(?m)^ {2}(\\w+):", source("words/en.ts")).map(name -> "text " + name),
                        found("var\\((--ring-sizer-[\\w-]+)", view).map(name -> "css " + name))
                .flatMap(lines -> lines)
                .toList();
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    /** A file's text, or that of all the files in a folder. */
    private static String source(String name) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("../ring-sizer-web/element/src", name))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
