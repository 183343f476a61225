package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.KeptRing;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.examples.table.Table;
import io.github.ringsizer.examples.table.TableException;
import io.github.ringsizer.examples.table.TextFiles;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** A shop's orders, from a table with the columns {@code result} and {@code kept_size}, and perhaps {@code system}. */
public final class Orders {

    private Orders() {}

    /**
     * Reads the rows that name a size. A result is its JSON, or the name of a file beside the table that holds it.
     *
     * @param system that of rows which name none; empty if those are from the chart
     * @throws TableException if a row cannot be used
     */
    public static List<KeptRing> read(Path file, Optional<SizeSystem> system, Optional<SizeChart> chart)
            throws IOException {
        List<KeptRing> orders = new ArrayList<>();
        for (Table.Row row : Table.read(file, "kept_size").rows()) {
            if (!row.text("kept_size").isEmpty()) {
                try {
                    orders.add(
                            order(row, result(row, file), row.text("system").isEmpty() ? system : system(row), chart));
                } catch (IllegalArgumentException e) {
                    throw row.problem(String.valueOf(e.getMessage()));
                }
            }
        }
        return orders;
    }

    private static KeptRing order(Table.Row row, String json, Optional<SizeSystem> system, Optional<SizeChart> chart) {
        String kept = row.text("kept_size");
        Supplier<SizeChart> sizes = () -> chart.orElseThrow(
                () -> row.problem("the size's system is not named; give --system, --chart or a system column"));
        SizingResult result = SizingResult.fromJson(json);
        return system.map(named -> KeptRing.of(result, named, kept))
                .orElseGet(() -> KeptRing.of(result, sizes.get(), kept));
    }

    private static Optional<SizeSystem> system(Table.Row row) {
        String name = row.text("system").toLowerCase(Locale.ROOT);
        if (Systems.named(name).isEmpty() && !name.equals("chart")) {
            throw row.problem("system is \"" + name + "\"; write " + Systems.NAMES + ", or else chart");
        }
        return Systems.named(name);
    }

    private static String result(Table.Row row, Path table) throws IOException {
        String cell = row.text("result");
        if (cell.startsWith("{")) {
            return cell;
        }
        Path file = table.resolveSibling(cell);
        if (cell.isEmpty() || !Files.isRegularFile(file)) {
            throw row.problem("result is neither a result's JSON nor the name of a file beside the table");
        }
        return TextFiles.read(file);
    }
}
