package io.github.ringsizer.examples.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of units under a header, with a cell for each column. */
record Units(List<String> cells) {
    static final Units NONE = new Units(List.of());

    private static final String SUFFIX = "_mm";
    private static final Pattern MILLIMETRES = Pattern.compile("mm|millimet(?:er|re|ro)s?|millimètres?|milímetros?");
    private static final Pattern OTHER_LENGTH =
            Pattern.compile("[cdµμu]?m|centimet(?:er|re)s?|in|inch(?:es)?|zoll|[\"”″]|px|pixels?");

    /** Empty if the row is data: it has a number, or no unit of length where one could matter. */
    static Optional<Units> under(List<String> names, List<String> cells) {
        Units units = new Units(cells);
        boolean hasNumber = cells.stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit));
        boolean hasUnit = IntStream.range(0, names.size())
                .anyMatch(i -> units.isLength(i) && (names.get(i).endsWith(SUFFIX) || !statesUnits(names)));
        return hasUnit && !hasNumber ? Optional.of(units) : Optional.empty();
    }

    /** The names of a header that leaves its units to this row: "index" over a length becomes "index_mm". */
    List<String> complete(List<String> names) {
        return statesUnits(names)
                ? names
                : IntStream.range(0, names.size())
                        .mapToObj(i -> names.get(i) + (isLength(i) ? SUFFIX : ""))
                        .toList();
    }

    /** A column's unit, if it has one that is not millimetres. */
    Optional<String> otherThanMillimetres(int column) {
        String unit = unit(column);
        return Table.NO_VALUE.matcher(unit).matches()
                        || MILLIMETRES.matcher(unit).matches()
                ? Optional.empty()
                : Optional.of(cells.get(column));
    }

    private static boolean statesUnits(List<String> names) {
        return names.stream().anyMatch(name -> name.endsWith(SUFFIX));
    }

    private boolean isLength(int column) {
        return MILLIMETRES.matcher(unit(column)).matches()
                || OTHER_LENGTH.matcher(unit(column)).matches();
    }

    /** "[mm]", "(in mm)" and "MM." all become "mm". */
    private String unit(int column) {
        String cell = column < cells.size() ? cells.get(column) : "";
        return cell.toLowerCase(Locale.ROOT)
                .replaceAll("[()\\[\\].]", "")
                .strip()
                .replaceFirst("^in ", "");
    }
}
