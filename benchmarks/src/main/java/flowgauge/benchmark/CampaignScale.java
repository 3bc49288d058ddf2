package flowgauge.benchmark;

import flowgauge.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The time of {@code validate} on 1,000 and on 10,000 small cases in a 1 GB heap, report included. */
public final class CampaignScale {
    private CampaignScale() {}

    public static void main(String[] args) throws IOException {
        System.out.println("| Cases | Empty cache | From the cache |");
        System.out.println("|--:|--:|--:|");
        for (int cases : List.of(1000, 10_000)) {
            Path scratch = Files.createTempDirectory("flowgauge-campaign");
            try {
                Path suite = Files.writeString(scratch.resolve("many.yaml"), String.format(Locale.ROOT, """
                    references: [packet]
                    groups:
                      - name: random
                        generate: {kind: random, frame-hops: 50000}
                        sweep: {seed: 1..%d}
                    """, cases));
                String[] validate = {
                    "validate",
                    suite.toString(),
                    "--out",
                    scratch.resolve("run").toString()
                };
                double first = Commands.flowgauge(scratch, validate);
                System.out.printf(
                        Locale.ROOT,
                        "| %,d | %.0f s | %.0f s |%n",
                        cases,
                        first,
                        Commands.flowgauge(scratch, validate));
            } finally {
                Folders.delete(scratch);
            }
        }
    }
}
