package flowgauge.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Flowgauge commands of the README and the tutorial in order, in the unpacked archive. */
class ReadmeTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```sh\n(.*?)```");

    @Test
    void everyCommandSucceeds(@TempDir Path folder) throws IOException, InterruptedException {
        Shell shell = new Shell(folder).unpack();
        List<String> commands = BLOCK.matcher(Files.readString(folder.resolve("README.md"))
                        + Files.readString(folder.resolve("docs/tutorial.md")))
                .results()
                .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
                .filter(line -> line.startsWith("./flowgauge "))
                .map(line -> line.replaceFirst("\\s+#.*", ""))
                .toList();
        assertThat(commands).anyMatch(command -> command.startsWith("./flowgauge validate paper"));
        for (String command : commands) {
            shell.run(shortened(command));
        }
    }

    /** The two commands that take minutes by design are cut short. */
    private static String shortened(String command) {
        if (command.startsWith("./flowgauge validate paper")) {
            return command + " " + Paper.SHORTENED;
        }
        return command.startsWith("./flowgauge hunt")
                ? command.replaceFirst(" --time[ =]\\S+", "") + " --time 20s"
                : command;
    }
}
