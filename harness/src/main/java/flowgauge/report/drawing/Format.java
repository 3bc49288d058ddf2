package flowgauge.report.drawing;

import flowgauge.files.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** The kinds of file that a drawing is written as. */
public enum Format {
    SVG,
    PDF,
    PNG;

    public void write(Drawing drawing, Path file) throws IOException {
        AtomicFile.write(
                file,
                switch (this) {
                    case SVG -> out -> out.write(drawing.svg().getBytes(StandardCharsets.UTF_8));
                    case PDF -> drawing::writePdf;
                    case PNG -> drawing::writePng;
                });
    }

    /** Returns the end of its files' names. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
