package io.github.ringsizer.examples.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table with a header. The separator is whichever makes a known column appear; titles above the header, empty rows,
 * and the case and punctuation of column names do not matter.
 */
public final class Table {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    /** Beyond these, a finger's or a ring's diameter is in another unit or a slip of the keyboard. */
    private static final double LEAST_MM = 8;

    private static final double MOST_MM = 35;

    /** One row under the header. */
    public final class Row {
        private final long line;
        private final List<String> cells;

        private Row(long line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        /** The cell's trimmed text; empty if the row or the table lacks the column. */
        public String text(String column) {
            int index = columns.indexOf(column);
            if (index != columns.lastIndexOf(column)) {
                throw new TableException(file + ": the column " + column + " is there twice; remove one");
            }
            String text = index < 0 || index >= cells.size() ? "" : cells.get(index);
            // No file says which code page it is in, so such text is refused, but only in a column that is used.
            if (text.contains("\uFFFD")) {
                throw problem("the text is in a legacy code page; save the table as CSV UTF-8");
            }
            return text;
        }

        /** A diameter with a decimal point or comma, and perhaps its unit; empty if the cell says there is none. */
        public OptionalDouble millimetres(String column) {
            String text = text(column);
            if (text.matches("(?i)|[-\u2013\u2014]|#?n/?a|null")) {
                return OptionalDouble.empty();
            }
            String number =
                    text.replaceFirst("^'", "").replaceFirst("(?i)\\h*mm$", "").replace(',', '.');
            double value =
                    number.matches("\\+?\\d+(\\.\\d*)?([eE][-+]?\\d+)?") ? Double.parseDouble(number) : Double.NaN;
            if (!(value >= LEAST_MM && value <= MOST_MM)) {
                throw problem(String.format(
                        Locale.ROOT,
                        "%s is \"%s\"; write millimetres from %.0f to %.0f, such as 18.2",
                        column,
                        text,
                        LEAST_MM,
                        MOST_MM));
            }
            return OptionalDouble.of(value);
        }

        public TableException problem(String what) {
            return new TableException(file + ", line " + line + ": " + what);
        }
    }

    private final Path file;
    private final List<Row> rows = new ArrayList<>();
    private List<String> columns = List.of();

    private Table(Path file) {
        this.file = file;
    }

    /**
     * Reads the table whose header has the column {@code key}, in lower case with underscores.
     *
     * @throws TableException if there is none, or the file is malformed
     */
    public static Table read(Path file, String key) throws IOException {
        String text = TextFiles.read(file);
        for (char separator : SEPARATORS) {
            Table table = new Table(file);
            table.parse(text, separator, key);
            if (!table.columns.isEmpty()) {
                return table;
            }
        }
        throw new TableException(file + " has no header with a column named " + key
                + "; separate columns by tabs, commas or semicolons");
    }

    public boolean has(String column) {
        return columns.contains(column);
    }

    public List<Row> rows() {
        return rows;
    }

    private void parse(String text, char separator, String key) throws IOException {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> cell.replaceAll("^[\\h\\v\u200B\032]+|[\\h\\v\u200B\032]+$", ""))
                        .toList();
                List<String> names = cells.stream().map(Table::columnName).toList();
                if (columns.isEmpty()) {
                    columns = names.size() > 1 && names.contains(key) ? names : columns;
                } else if (!names.equals(columns) && !cells.stream().allMatch(String::isEmpty)) {
                    add(new Row(parser.getCurrentLineNumber(), cells));
                }
            }
        } catch (UncheckedIOException e) {
            if (!columns.isEmpty()) {
                throw new TableException(file + " has a quote that is never closed: " + e.getMessage());
            }
        }
    }

    private void add(Row row) {
        if (row.cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw row.problem("there are more cells than columns; put quotes around a number with a decimal comma");
        }
        rows.add(row);
    }

    /** "Index (mm)" becomes "index_mm". */
    private static String columnName(String cell) {
        return cell.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '_');
    }
}
