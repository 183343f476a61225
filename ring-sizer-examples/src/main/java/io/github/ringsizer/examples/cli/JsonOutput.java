package io.github.ringsizer.examples.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where results go: a file, or standard output. Each is flushed at once, so an interrupted run loses none. */
final class JsonOutput implements Closeable {
    private static final Gson PRETTY = new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .create();

    private final PrintWriter writer;
    private final boolean owned;

    private JsonOutput(PrintWriter writer, boolean owned) {
        this.writer = writer;
        this.owned = owned;
    }

    static JsonOutput open(@Nullable Path file, PrintWriter standardOutput) {
        if (file == null) {
            return new JsonOutput(standardOutput, false);
        }
        try {
            PhotoFiles.makeParents(file);
            return new JsonOutput(new PrintWriter(Files.newBufferedWriter(file)), true);
        } catch (IOException e) {
            throw new OutputException(Main.describe(e));
        }
    }

    /** Writes all the output, indented for reading: one object, or an array with one for each finger. */
    void document(List<JsonObject> fingers) {
        // Pairs and short lists stay on one line.
        write(PRETTY.toJson(fingers.size() == 1 ? fingers.get(0) : fingers)
                .replaceAll("(?<=\\[)\\n\\s*([^\\[{\\n]*,)\\n\\s*([^\\[{\\n]*)\\n\\s*(?=])", "$1 $2"));
    }

    void line(JsonObject result) {
        write(result.toString());
    }

    @Override
    public void close() {
        if (owned) {
            writer.close();
        }
    }

    private void write(String text) {
        writer.print(text + "\n");
        if (writer.checkError()) {
            throw new OutputException("the disk may be full, or the pipe closed");
        }
    }
}
