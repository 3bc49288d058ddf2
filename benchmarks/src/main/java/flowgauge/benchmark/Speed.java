package flowgauge.benchmark;

import flowgauge.files.Folders;
import flowgauge.format.ScenarioFile;
import flowgauge.generate.Generators;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Every comparison of docs/speed.md in one run: {@code Speed OTHER_CHECKOUT [ROUNDS]}. Whole commands and a million flows
 * take turns with another, built Flowgauge. Each command is run once beforehand, which fills the cache.
 */
public final class Speed {
    private Speed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length == 0) {
            throw new IllegalArgumentException("name the checkout of the Flowgauge to compare with");
        }
        List<Path> homes = List.of(Path.of(System.getProperty("flowgauge.root", ".")), Path.of(args[0]));
        String rounds = args.length > 1 ? args[1] : "5";
        commands(
                homes.stream().map(home -> home.resolve("flowgauge").toString()).toList(), Integer.parseInt(rounds));
        System.out.println();
        SolverSpeed.main(new String[] {rounds});
        System.out.println("\nThis:");
        millionFlows(homes.get(0), "-Xmx2g");
        System.out.println("\nThe other:");
        millionFlows(homes.get(1), "-Xmx4g");
        System.out.println();
        PacketSpeed.main(new String[0]);
    }

    private static void millionFlows(Path home, String heap) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = home.resolve("harness/target/flowgauge.jar")
                + File.pathSeparator
                + System.getProperty("java.class.path");
        new ProcessBuilder(java, heap, "-cp", classes, SolverScale.class.getName(), "flow", "100")
                .inheritIO()
                .start()
                .waitFor();
    }

    private static void commands(List<String> launchers, int rounds) throws IOException {
        Path scratch = Files.createTempDirectory("flowgauge-benchmark");
        try {
            System.out.println("| Command | This | The other | Ratio |\n|---|---|---|---|");
            for (String size : List.of("10 unlimited", "49 unlimited", "49 100", "196 unlimited")) {
                String[] parts = size.split(" ", -1);
                var tree = Trees.large(Integer.parseInt(parts[0]), parts[1]);
                Path file = Files.writeString(scratch.resolve("tree.yaml"), ScenarioFile.write(tree));
                String label =
                        String.format("`run`, %,d flows, limit %s", tree.flows().size(), parts[1]);
                compare(label, launchers, rounds, scratch, "run", file.toString());
            }
            Path file = Files.writeString(
                    scratch.resolve("small.yaml"), ScenarioFile.write(Generators.generate("dumbbell", Map.of())));
            compare(
                    "`validate`, one cached case",
                    launchers,
                    rounds,
                    scratch,
                    "validate",
                    file.toString(),
                    "--reference",
                    "packet",
                    "--out",
                    scratch.resolve("run").toString());
        } finally {
            Folders.delete(scratch);
        }
    }

    private static void compare(String label, List<String> launchers, int rounds, Path scratch, String... args)
            throws IOException {
        double[][] seconds = new double[2][rounds];
        for (int round = -1; round < rounds; round++) {
            for (int side = 0; side < 2; side++) {
                Folders.delete(scratch.resolve("run"));
                List<String> command = new ArrayList<>(List.of(launchers.get(side)));
                command.addAll(List.of(args));
                seconds[side][Math.max(0, round)] = Commands.seconds(scratch, command);
            }
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        double own = seconds[0][rounds / 2];
        double other = seconds[1][rounds / 2];
        System.out.printf("| %s | %.2f s | %.2f s | %.1f |%n", label, own, other, other / own);
    }
}
