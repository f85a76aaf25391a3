package org.canopy.can.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AddedPhrasesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
    void aFileIsReadAsEditorsSaveIt(Charset charset, boolean marked) throws IOException {
        Files.writeString(
                folder.resolve("phrases_pt_BR.properties"), (marked ? "\uFEFF" : "") + "a = Não \r\nb=\r\n", charset);

        AddedPhrases added = AddedPhrases.in(folder.toString());

        assertThat(added.linesOf(Locale.forLanguageTag("pt-BR"))).isEqualTo(Map.of("a", "Não"));
    }

    @Test
    void aFileInAnUnknownEncodingIsLeftOutAndTheOthersStay() throws IOException {
        Files.writeString(folder.resolve("phrases_es.properties"), "a=Señal", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("phrases_fr.properties"), "a=Nœud");

        assertThat(AddedPhrases.in(folder.toString()).languages()).containsExactly(Locale.FRENCH);
    }

    @Test
    void theTemplateReadsBackAsItWasWritten() throws IOException {
        Properties english = new Properties();
        english.putAll(Map.of("a", "A \\ and a\nbreak: {0} = ü"));

        AddedPhrases.in(folder.toString()).writeTemplate(english);
        Files.move(folder.resolve("template.properties"), folder.resolve("phrases_it.properties"));

        assertThat(AddedPhrases.in(folder.toString()).linesOf(Locale.ITALIAN)).isEqualTo(english);
    }
}
