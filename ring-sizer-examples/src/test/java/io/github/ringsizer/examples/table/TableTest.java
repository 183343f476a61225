package io.github.ringsizer.examples.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final String DIAMETER = "inner_diameter_mm";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"7½", "Größe 54", "N° 12 – étroit", "Coração", "½”"})
    void windows1252IsRead(String label) throws IOException {
        Table.Row row = rows("label;inner_diameter_mm\n" + label + ";17,3\u00A0mm", "windows-1252")
                .get(0);

        assertThat(row.text("label")).isEqualTo(label);
        assertThat(row.millimetres(DIAMETER)).hasValue(17.3);
    }

    @ParameterizedTest
    @CsvSource({"13号,Shift_JIS", "13号,GBK", "Размер 17,windows-1251"})
    void anotherCodePageIsNotTakenForIt(String label, String charset) throws IOException {
        Table.Row row =
                rows("label;inner_diameter_mm\n" + label + ";17", charset).get(0);

        assertThatThrownBy(() -> row.text("label")).hasMessageContaining("CSV UTF-8");
    }

    @Test
    void fullWidthDigitsAreRead() throws IOException {
        assertThat(rows("label,inner_diameter_mm\nM,１７．３ｍｍ", "UTF-8").get(0).millimetres(DIAMETER))
                .hasValue(17.3);
    }

    @Test
    void aStrayByteElsewhereLeavesUtf8AsItIs() throws IOException {
        Table.Row row = rows("label,inner_diameter_mm,note\n7\302\275,17.7,caf\351", "ISO-8859-1")
                .get(0);

        assertThat(row.text("label")).isEqualTo("7½");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "label,inner_diameter_mm\n,mm",
                "label,inner_diameter_mm\n\nUS,[MM]",
                "label,inner_diameter_mm,band\n-,(in mm),cm",
                "Label,Inner diameter\n,millimetres"
            })
    void aRowOfUnitsIsNoData(String header) throws IOException {
        List<Table.Row> rows = rows(header + "\nM,17.3\n" + header + "\nL,18.1", "UTF-8");

        assertThat(rows).map(row -> row.millimetres(DIAMETER).orElseThrow()).containsExactly(17.3, 18.1);
    }

    @ParameterizedTest
    @CsvSource({"inner_diameter_mm,cm", "inner_diameter_mm,in", "Inner diameter,px"})
    void anotherUnitIsNeverReadAsMillimetres(String column, String unit) throws IOException {
        Table.Row row =
                rows("label," + column + "\n," + unit + "\nM,17", "UTF-8").get(0);

        assertThatThrownBy(() -> row.millimetres(DIAMETER)).hasMessageContaining("is in \"" + unit + "\"");
    }

    @Test
    void aFirstRowThatOnlyMentionsAUnitIsData() throws IOException {
        assertThat(rows("label,inner_diameter_mm,unit\nM,17,mm", "UTF-8")).hasSize(1);
        assertThat(rows("label,inner_diameter_mm,unit\nM,,mm", "UTF-8")).hasSize(1);
    }

    private List<Table.Row> rows(String text, String charset) throws IOException {
        return Table.read(Files.writeString(folder.resolve("chart.csv"), text, Charset.forName(charset)), DIAMETER)
                .rows();
    }
}
