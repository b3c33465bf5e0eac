package org.pointsman.common.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "windows-1252,false"
    })
    void everyEncodingGivesTheSameText(String charset, boolean marked) throws IOException {
        Path file = folder.resolve("a.txt");
        Files.writeString(file, (marked ? "\uFEFF" : "") + "Z\u00fcrich\r\n5 \u20ac\rend\n", Charset.forName(charset));

        assertThat(Source.read(file).text()).isEqualTo("Z\u00fcrich\n5 \u20ac\nend\n");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,\u041c\u043e\u0441\u043a\u0432\u0430", "GBK,\u5317\u4eac\u7ad9", "Shift_JIS,\u6771\u4eac"
    })
    void anotherScriptsCodePageIsRefusedWithItsLine(String charset, String word) {
        assertThatThrownBy(() -> Source.decode("a", ("id\r\n" + word).getBytes(Charset.forName(charset))))
                .hasMessageStartingWith("a:2:1: the encoding is neither");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkOutranksANamedEncoding(String charset) {
        byte[] bytes = "\uFEFFZ\u00fcrich".getBytes(Charset.forName(charset));

        Source source = Source.decode("a", bytes, Charset.forName("windows-1250"), Warnings.ignored());

        assertThat(source.text()).isEqualTo("Z\u00fcrich");
    }

    @Test
    void aStrayByteDoesNotGarbleUtf8() {
        byte[] bytes = "Z\u00fcrich\nGen?ve".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 3] = (byte) 0xe8;

        assertThatThrownBy(() -> Source.decode("a", bytes))
                .hasMessageStartingWith("a:2:4: the file is UTF-8 in other places");
    }

    @Test
    void aGuessAtWindows1252IsWarnedOf() {
        List<Diagnostic> warnings = new ArrayList<>();

        Source.decode("a", new byte[] {'a', '\n', (byte) 0xe8}, warnings::add);

        assertThat(warnings).extracting(Diagnostic::line).containsExactly(2);
    }

    @Test
    void theShortestFilesAreRead() {
        assertThat(Source.decode("a", new byte[0]).text()).isEmpty();
        assertThat(Source.decode("a", new byte[] {'x'}).text()).isEqualTo("x");
    }

    @Test
    void whatIsNotATextFileIsRefusedByName() {
        assertThatThrownBy(() -> Source.decode("a.zip", new byte[] {'P', 'K', 3, 4, 0, 0}))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.zip: this is not a text file");
        assertThatThrownBy(() -> Source.read(folder)).hasMessageContaining("this is a folder");
        assertThatThrownBy(() -> Source.read(folder.resolve("gone"))).hasMessageContaining("gone: no such file");
    }

    @Test
    void aDiagnosticQuotesItsLineIfThereIsOne() {
        Source source = new Source("a", "one\r\ntwo\r\n");

        assertThat(source.at(2, 1, "bad", "").excerpt()).isEqualTo("two");
        assertThat(source.at(0, 0, "bad", "").excerpt()).isEmpty();
        assertThat(source.at(9, 1, "bad", "").excerpt()).isEmpty();
    }
}
