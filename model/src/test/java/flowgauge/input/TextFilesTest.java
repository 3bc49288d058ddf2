package flowgauge.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    private static final String TEXT = "name: Köln – 5 €\r\ndelay: 50 µs\r\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void decodesTheSameText(Charset charset, boolean marked) {
        assertThat(TextFiles.decode("f", ((marked ? "\ufeff" : "") + TEXT).getBytes(charset)))
                .isEqualTo(TEXT);
    }

    @Test
    void joinsAccentsToTheirLetters() {
        assertThat(TextFiles.decode("f", "Ko\u0308ln".getBytes(Charset.forName("UTF-8"))))
                .isEqualTo("K\u00f6ln");
    }

    @Test
    void saysWhatAFileIsInstead() {
        assertThatThrownBy(() -> TextFiles.decode("f", "PK\3\4...".getBytes(ISO_8859_1)))
                .hasMessageContaining("workbook");
        assertThatThrownBy(() -> TextFiles.decode("f", TEXT.getBytes(Charset.forName("UTF-32"))))
                .hasMessageContaining("save it as UTF-8");
        assertThatThrownBy(() -> TextFiles.decode("f", "K\u00c3\u00b6ln\nK\u00f6ln".getBytes(ISO_8859_1)))
                .hasMessageStartingWith("f:2: a character is damaged or in another encoding");
    }

    @Test
    void refusesWhatItCannotRead(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> TextFiles.read(huge))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("larger than 128 MiB");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("gone"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> TextFiles.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("name a text file");
    }
}
