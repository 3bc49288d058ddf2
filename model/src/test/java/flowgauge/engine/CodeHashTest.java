package flowgauge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeHashTest {
    @Test
    void followsTheClassesInAFolderOrAJar(@TempDir Path folder) throws IOException {
        String name = "flowgauge/packet/Frame.class";
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), "one");
        Files.writeString(folder.resolve("flowgauge/Other.class"), "unrelated");
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve("model.jar")))) {
            jar.putNextEntry(new ZipEntry(name));
            Files.copy(folder.resolve(name), jar);
        }
        String ofJar = CodeHash.of(folder.resolve("model.jar"), "flowgauge.packet");

        assertThat(CodeHash.of(folder, "flowgauge.packet")).isEqualTo(ofJar);
        Files.writeString(folder.resolve(name), "two");
        assertThat(CodeHash.of(folder, "flowgauge.packet")).isNotEqualTo(ofJar);
    }
}
