package flowgauge.cli;

import flowgauge.files.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code -o} option of the commands that write one file. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file instead of standard output.")
    private @Nullable Path file;

    @Mixin
    private Force force;

    /** Refuses to write onto one of the command's inputs. Call it before the work; null stands for one not given. */
    void spare(@Nullable Path... inputs) throws IOException {
        if (file != null) {
            force.spare(file, Stream.of(inputs).filter(Objects::nonNull).toList());
        }
    }

    void write(String text) throws IOException {
        if (file == null) {
            spec.commandLine().getOut().print(text);
        } else {
            AtomicFile.write(file, text);
        }
    }
}
