package io.github.ringsizer.examples.release;

import io.github.ringsizer.examples.Sample;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a page may use of {@code <ring-sizer>}, read from the script that is served. */
final class ElementListing {
    private static final List<String> CALLED_BY_BROWSERS =
            List.of("constructor", "connectedCallback", "disconnectedCallback", "attributeChangedCallback");

    private ElementListing() {}

    static List<String> lines() throws IOException {
        String script;
        try (InputStream file = Sample.class.getResourceAsStream("/web/ring-sizer.js")) {
            script = new String(file.readAllBytes(), StandardCharsets.UTF_8);
        }
        String element = script.substring(script.indexOf("extends HTMLElement"));
        return Stream.of(
                        found("customElements\\.define\\('([\\w-]+)'", script).map(name -> "tag " + name),
                        found("this\\.getAttribute\\('([\\w-]+)'", element).map(name -> "attribute " + name),
                        found("observedAttributes = \\[(.*?)]", element)
                                .flatMap(list -> found("'([\\w-]+)'", list))
                                .map(name -> "attribute " + name + " is observed"),
                        found("(?m)^ {4}(?:async )?(\\w+)\\(.*\\{$", element)
                                .filter(name -> !CALLED_BY_BROWSERS.contains(name))
                                .map(name -> "method " + name),
                        found("Event\\('([\\w-]+)'.*bubbles: true, composed: true", element)
                                .map(name -> "event " + name + " bubbles"),
                        found("var\\((--ring-sizer-[\\w-]+)", script).map(name -> "css " + name))
                .flatMap(lines -> lines)
                .toList();
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
