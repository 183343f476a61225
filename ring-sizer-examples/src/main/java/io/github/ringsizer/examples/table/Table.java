package io.github.ringsizer.examples.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A table with a header. The separator is whichever makes a known column appear; titles above the header, empty rows,
 * and the case and punctuation of column names do not matter. A row of units may follow the header.
 */
public final class Table {
    static final Pattern NO_VALUE = Pattern.compile("(?i)|[-\u2013\u2014]|#?n/?a|null");

    private static final Pattern FULL_WIDTH = Pattern.compile("[\uFF01-\uFF5E]+");
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    /** Beyond these, a finger's or a ring's diameter is in another unit or a slip of the keyboard. */
    private static final double MIN_MM = 8;

    private static final double MAX_MM = 35;
    private static final double EXAMPLE_MM = 18.2;

    /** One row under the header. */
    public final class Row {
        private final long line;
        private final List<String> cells;
        private final Units units;

        private Row(long line, List<String> cells, Units units) {
            this.units = units;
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
            // No file says which code page it is in, so one that is not western is refused, if the column is used.
            if (text.contains("\uFFFD")) {
                throw problem("the text is in a legacy code page other than Windows-1252; save the table as CSV UTF-8");
            }
            return text;
        }

        /** A diameter with a decimal point or comma, and perhaps its unit; empty if the cell says there is none. */
        public OptionalDouble millimetres(String column) {
            return millimetres(column, 1);
        }

        /** The same for a length that is {@code perDiameter} times a diameter, as a girth is. */
        public OptionalDouble millimetres(String column, double perDiameter) {
            return millimetres(column, perDiameter * MIN_MM, perDiameter * MAX_MM, perDiameter * EXAMPLE_MM);
        }

        /** The same for any length. */
        public OptionalDouble millimetres(String column, double min, double max, double example) {
            String text = text(column);
            if (NO_VALUE.matcher(text).matches()) {
                return OptionalDouble.empty();
            }
            Optional<String> unit = units.otherThanMillimetres(columns.indexOf(column));
            if (unit.isPresent()) {
                throw problem(column + " is in \"" + unit.get() + "\" by the row of units; convert it to millimetres");
            }
            String number = narrowed(text)
                    .replaceFirst("^'", "")
                    .replaceFirst("(?i)\\h*mm$", "")
                    .replace(',', '.');
            double value =
                    number.matches("\\+?\\d+(\\.\\d*)?([eE][-+]?\\d+)?") ? Double.parseDouble(number) : Double.NaN;
            if (!(value >= min && value <= max)) {
                throw problem(String.format(
                        Locale.ROOT,
                        "%s is \"%s\"; write millimetres from %.0f to %.0f, such as %.1f",
                        column,
                        text,
                        min,
                        max,
                        example));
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
     * Reads the table whose header has one of the columns {@code keys}, in lower case with underscores.
     *
     * @throws TableException if there is none, or the file is malformed
     */
    public static Table read(Path file, String... keys) throws IOException {
        String text = TextFiles.read(file);
        for (char separator : SEPARATORS) {
            Table table = new Table(file);
            table.parse(text, separator, List.of(keys));
            if (!table.columns.isEmpty()) {
                return table;
            }
        }
        throw new TableException(file + " has no header with a column named " + String.join(" or ", keys)
                + "; separate columns by tabs, commas or semicolons");
    }

    public boolean has(String column) {
        return columns.contains(column);
    }

    public List<Row> rows() {
        return rows;
    }

    private void parse(String text, char separator, List<String> keys) throws IOException {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<String> header = List.of();
            List<String> above = List.of();
            Units units = Units.NONE;
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> cell.replaceAll("^[\\h\\v\u200B\032]+|[\\h\\v\u200B\032]+$", ""))
                        .toList();
                List<String> names = cells.stream().map(Table::columnName).toList();
                if (cells.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                Optional<Units> stated =
                        header.isEmpty() || above.equals(header) ? Units.under(above, cells) : Optional.empty();
                if (stated.isPresent() && isHeader(stated.get().complete(above), keys)) {
                    units = stated.get();
                    header = above;
                    columns = units.complete(header);
                } else if (header.isEmpty()) {
                    header = isHeader(names, keys) ? names : header;
                    columns = header;
                } else if (!names.equals(header)) {
                    add(new Row(parser.getCurrentLineNumber(), cells, units));
                }
                above = names;
            }
        } catch (UncheckedIOException e) {
            if (!columns.isEmpty()) {
                throw new TableException(file + " has a quote that is never closed: " + e.getMessage());
            }
        }
    }

    /** East Asian keyboards type full-width digits. Only those forms change, so that "1²" stays no number. */
    private static String narrowed(String text) {
        return FULL_WIDTH
                .matcher(text)
                .replaceAll(form -> Matcher.quoteReplacement(Normalizer.normalize(form.group(), Normalizer.Form.NFKC)));
    }

    private static boolean isHeader(List<String> names, List<String> keys) {
        return names.size() > 1 && keys.stream().anyMatch(names::contains);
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
