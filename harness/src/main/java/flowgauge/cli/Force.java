package flowgauge.cli;

import flowgauge.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that lets a command replace a file of the user's. */
final class Force {
    @Option(
            names = "--force",
            description = "Replace files even if they are inputs, or are not as Flowgauge wrote them.")
    private boolean given;

    boolean isGiven() {
        return given;
    }

    /** Refuses an output that is one of the inputs, by any spelling or link. */
    void spare(Path output, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (!given && Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new InputException(output
                        + ": is an input of this command, and would be lost; write to another file, or add --force");
            }
        }
    }
}
