package io.github.ringsizer.examples.evaluate;

import io.github.ringsizer.examples.table.TableException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Several views of one hand, with one width and one girth at most for each finger. */
public record ViewGroup(String name, List<Path> photos, Collection<Truth> truths) {
    /**
     * Groups photos by the table's {@code group} column, or else by their names up to the last hyphen or underscore.
     *
     * @throws TableException if the photos of a group give one finger different widths
     */
    public static List<ViewGroup> of(List<Truth> truths) {
        return truths.stream()
                .collect(Collectors.groupingBy(ViewGroup::nameOf, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new ViewGroup(
                        group.getKey(),
                        group.getValue().stream().map(Truth::photo).distinct().toList(),
                        group.getValue().stream()
                                .collect(Collectors.toMap(
                                        truth -> List.of(truth.finger(), truth.tool()),
                                        truth -> truth,
                                        ViewGroup::agreed,
                                        LinkedHashMap::new))
                                .values()))
                .toList();
    }

    private static String nameOf(Truth truth) {
        return truth.group().isEmpty()
                ? String.valueOf(truth.photo().getFileName()).replaceFirst("[-_][^-_]*$", "")
                : truth.group();
    }

    private static Truth agreed(Truth first, Truth other) {
        if (first.millimetres() != other.millimetres()) {
            throw new TableException(first.photo().getFileName() + " and "
                    + other.photo().getFileName() + " are views of one hand, but give its " + Truth.name(first.finger())
                    + " finger different " + first.tool().quantity + "s; name each hand in a column called group");
        }
        return first;
    }
}
