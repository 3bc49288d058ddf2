package flowgauge.files;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file's stream whose errors name it. Java's own say only "No space left on device". */
final class NamedOutput extends FilterOutputStream {
    private final Path name;

    private NamedOutput(OutputStream out, Path name) {
        super(out);
        this.name = name;
    }

    /** Opens a buffered stream to a file that errors are to call {@code name}. */
    static OutputStream open(Path file, Path name) throws IOException {
        return new BufferedOutputStream(new NamedOutput(Files.newOutputStream(file), name));
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            throw new IOException(OwnFiles.withFinalPaths(name.toString()) + ": " + e.getMessage(), e);
        }
    }
}
