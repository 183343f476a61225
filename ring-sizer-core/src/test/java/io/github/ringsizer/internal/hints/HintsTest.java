package io.github.ringsizer.internal.hints;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.ringsizer.Measurement;
import io.github.ringsizer.result.FailReason;
import io.github.ringsizer.result.Warning;
import io.github.ringsizer.testing.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated
class HintsTest {
    @ParameterizedTest
    @ValueSource(strings = {"de", "fr", "es", "ja", "zh"})
    void everyCodeIsTranslated(String language) throws IOException {
        ResourceBundle english = bundle("");
        ResourceBundle other = bundle("_" + language);

        assertThat(other.keySet())
                .isEqualTo(english.keySet())
                .allSatisfy(code -> assertThat(other.getString(code)).isNotEqualTo(english.getString(code)));
        assertThat(FailReason.values())
                .allSatisfy(reason -> assertThat(reason.hint(Locale.forLanguageTag(language)))
                        .isEqualTo(other.getString(reason.code())));
        assertThat(Warning.values())
                .allSatisfy(warning -> assertThat(warning.hint()).isEqualTo(english.getString(warning.code())));
    }

    @Test
    void aResultNamesItsHintAndSaysItInTheShoppersLanguageNeverTheServers() {
        Measurement result = Fixtures.measure(Fixtures.builder(), new byte[0]);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.FRANCE);
        try {
            assertThat(result.toJson()).contains("\"hint_code\":\"image_unreadable\"");
            assertThat(result.hint(Locale.JAPAN)).get().asString().contains("写真");
            assertThat(result.hint(Locale.forLanguageTag("fi")))
                    .isEqualTo(result.hint())
                    .get()
                    .asString()
                    .startsWith("Send");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aShopsBundleChangesASentenceOrAddsALanguage() {
        Locale swiss = Locale.forLanguageTag("de-CH");
        Locale dutch = Locale.forLanguageTag("nl-BE");

        assertThat(Warning.TOO_DARK.hint(swiss)).isEqualTo("Machen Sie bitte Licht.");
        assertThat(Warning.BLURRY.hint(swiss)).isEqualTo(Warning.BLURRY.hint(Locale.GERMAN));
        assertThat(Warning.TOO_DARK.hint(dutch)).isEqualTo("Maak de foto bij meer licht.");
        assertThat(Warning.BLURRY.hint(dutch)).isEqualTo(Warning.BLURRY.hint());
    }

    private static ResourceBundle bundle(String ending) throws IOException {
        try (InputStream file = HintsTest.class.getResourceAsStream("hints" + ending + ".properties")) {
            return new PropertyResourceBundle(file);
        }
    }
}
