package flowgauge.cli;

import flowgauge.files.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh to the file that is named. The release's build runs it. */
public final class Completion {
    private Completion() {}

    public static void main(String[] args) throws IOException {
        AtomicFile.write(Path.of(args[0]), AutoComplete.bash("flowgauge", Main.commandLine()));
    }
}
