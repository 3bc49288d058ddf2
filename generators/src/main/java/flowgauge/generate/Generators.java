package flowgauge.generate;

import flowgauge.input.InputException;
import flowgauge.input.Spelling;
import flowgauge.option.NetworkOptions;
import flowgauge.option.Options;
import flowgauge.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The generators, by the names that commands and suites use. */
public final class Generators {
    private static final List<Generator> ALL = List.of(
            new Line(),
            new Dumbbell(),
            new DaisyChain(),
            new ParkingLot(),
            new Tree(),
            new FatTree(),
            new RandomNetwork());

    private Generators() {}

    public static List<Generator> all() {
        return ALL;
    }

    /**
     * Generates a scenario from options as a user writes them, such as {@code rate} and {@code 1Gbps}.
     *
     * @throws InputException for an unknown kind or option, or a bad value
     */
    public static Scenario generate(String kind, Map<String, String> options) {
        return generate(kind, options, Path.of(""));
    }

    /** Like {@link #generate(String, Map)}, with files named relative to a folder. */
    public static Scenario generate(String kind, Map<String, String> options, Path folder) {
        Generator generator = named(kind);
        Options values = new Options(generator.options(), TransferLoad.withFilesIn(folder, options));
        return NetworkOptions.seeded(generator.generate(values), values);
    }

    /** Returns the names of a generator's options, without leading dashes. */
    public static List<String> options(String kind) {
        return Options.names(named(kind).options());
    }

    private static Generator named(String kind) {
        return ALL.stream()
                .filter(generator -> generator.kind().equals(kind))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown generator '" + kind + "'; "
                        + Spelling.mend(kind, ALL.stream().map(Generator::kind).toList())));
    }
}
