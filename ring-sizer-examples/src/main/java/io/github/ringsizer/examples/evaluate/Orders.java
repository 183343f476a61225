package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.KeptRing;
import io.github.ringsizer.SizingResult;
import io.github.ringsizer.examples.table.Table;
import io.github.ringsizer.examples.table.TableException;
import io.github.ringsizer.examples.table.TextFiles;
import io.github.ringsizer.size.SizeChart;
import io.github.ringsizer.size.SizeSystem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A shop's orders, from a table whose columns docs/command-line.md lists. */
public final class Orders {

    private static final String KEPT = "kept_size";
    private static final String SENT = "sent_size";

    /** The widest that a fit takes. */
    private static final double MAX_BAND_MM = 25;

    private static final double USUAL_BAND_MM = 6;

    /** A fit gains nothing from more, and each takes memory. */
    private static final int MAX_ORDERS = 50_000;

    /** As a spreadsheet may save 11.5: 1.15E+01. */
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d{1,17})?[eE][-+]0{0,2}\\d");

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
        List<Table.Row> rows = Table.read(file, KEPT, SENT).rows();
        if (rows.size() > MAX_ORDERS) {
            throw new TableException(file + " has " + rows.size() + " orders; keep the latest " + MAX_ORDERS);
        }
        for (Table.Row row : rows) {
            if (!(row.text(KEPT) + row.text(SENT)).isEmpty()) {
                try {
                    Optional<SizeSystem> own = row.text("system").isEmpty() ? system : system(row);
                    KeptRing order = withOutcome(row, order(row, result(row, file), own, chart));
                    OptionalDouble band = row.millimetres("band_width_mm", 0, MAX_BAND_MM, USUAL_BAND_MM);
                    orders.add(band.isPresent() ? order.withBandWidthMm(band.getAsDouble()) : order);
                } catch (IllegalArgumentException e) {
                    throw row.problem(String.valueOf(e.getMessage()));
                }
            }
        }
        return orders;
    }

    private static KeptRing order(Table.Row row, String json, Optional<SizeSystem> system, Optional<SizeChart> chart) {
        String last = row.text(KEPT).isEmpty() ? size(row, SENT) : size(row, KEPT);
        Supplier<SizeChart> sizes = () -> chart.orElseThrow(
                () -> row.problem("the size's system is not named; give --system, --chart or a system column"));
        SizingResult result = SizingResult.fromJson(json);
        KeptRing order = system.map(named -> KeptRing.of(result, named, last))
                .orElseGet(() -> KeptRing.of(result, sizes.get(), last));
        return row.text(SENT).isEmpty() ? order : order.withSizeSent(size(row, SENT));
    }

    private static String size(Table.Row row, String column) {
        String text = row.text(column);
        return SCIENTIFIC.matcher(text).matches()
                ? new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString()
                : text;
    }

    /** A size that was kept in the end already says which way the first was off. */
    private static KeptRing withOutcome(Table.Row row, KeptRing order) {
        String returned = row.text("returned");
        if (!row.text(KEPT).isEmpty() || returned.matches("(?i)|-|no")) {
            return order;
        }
        if (!returned.matches("(?i)(too[\\h_-]?)?(tight|loose)")) {
            throw row.problem("returned is \"" + returned
                    + "\"; write too_tight or too_loose, or leave it empty for a ring that was kept");
        }
        return returned.matches("(?i).*tight") ? order.returnedTooTight() : order.returnedTooLoose();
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
