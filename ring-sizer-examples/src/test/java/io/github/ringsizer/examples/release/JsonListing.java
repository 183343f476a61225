package io.github.ringsizer.examples.release;

import com.google.gson.JsonElement;
import io.github.ringsizer.examples.cli.CliListing;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The keys of the command line's output, which holds the library's, and the codes. */
final class JsonListing {
    private JsonListing() {}

    static List<String> lines(Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        CliListing.outputs(folder).forEach((name, json) -> lines.addAll(keys(name + " ", json)));
        Arrays.stream(FailReason.values()).forEach(reason -> lines.add("code fail_reason " + reason.code()));
        Arrays.stream(Warning.values()).forEach(warning -> lines.add("code warnings " + warning.code()));
        return lines;
    }

    /** Every key's path, as in {@code .measurements[].ring_size.us}, after a prefix. */
    static List<String> keys(String prefix, JsonElement json) {
        List<String> paths = new ArrayList<>();
        if (json.isJsonArray()) {
            json.getAsJsonArray().forEach(item -> paths.addAll(keys(prefix + "[]", item)));
        } else if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((key, value) -> {
                paths.add(prefix + "." + key);
                paths.addAll(keys(prefix + "." + key, value));
            });
        }
        return paths;
    }
}
