package flowgauge.cli;

import flowgauge.files.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the common commands on a tiny scenario, so that the launcher can archive the classes that they load. */
public final class ClassDataRun {
    private ClassDataRun() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        PrintWriter quiet = new PrintWriter(Writer.nullWriter());
        Path folder = Files.createTempDirectory("flowgauge");
        String file = folder.resolve("net.yaml").toString();
        try {
            WarmUp.start("report", file);
            WarmUp.solveSmallTree();
            Main.run(quiet, quiet, "generate", "dumbbell", "--pairs", "120", "--rate", "1Mbps", "-o", file);
            for (String format : List.of("table", "csv", "json")) {
                Main.run(quiet, quiet, "run", file, "--format", format);
            }
            Main.run(
                    quiet,
                    quiet,
                    "validate",
                    file,
                    "--reference",
                    "packet",
                    "--no-cache",
                    "--out",
                    folder.resolve("run").toString());
        } finally {
            Folders.delete(folder);
        }
    }
}
