package flowgauge.cli;

import flowgauge.cache.Inventory;
import flowgauge.cache.ResultCache;
import flowgauge.input.InputException;
import flowgauge.output.TextTable;
import flowgauge.output.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "cache", description = "Show or prune the cache of simulator runs.")
final class CacheCommand implements Callable<Integer> {
    enum Action {
        SHOW,
        PRUNE
    }

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "show|prune", description = "What to do (default: show).")
    private Action action = Action.SHOW;

    @Option(
            names = "--older-than",
            paramLabel = "TIME",
            converter = Converters.Seconds.class,
            description = "Prune the runs that have not been used for this long, such as 30d.")
    private @Nullable Double ageSeconds;

    @Option(
            names = "--max-size",
            paramLabel = "SIZE",
            converter = Converters.Bytes.class,
            description = "Prune the least recently used runs beyond this size, such as 2GB.")
    private double mostBytes = Double.POSITIVE_INFINITY;

    @Option(names = "--all", description = "Prune every run.")
    private boolean all;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        Inventory inventory = new Inventory(ResultCache.shared());
        if ((action == Action.PRUNE) != (all || ageSeconds != null || Double.isFinite(mostBytes))) {
            throw new InputException("to delete runs, write 'cache prune' with --older-than, --max-size or --all");
        }
        if (action == Action.PRUNE) {
            long ageMillis = ageSeconds == null ? Long.MAX_VALUE : (long) (1000 * ageSeconds);
            List<Inventory.Entry> removed = inventory.prune(Instant.now().minusMillis(ageMillis), all ? -1 : mostBytes);
            out.println("Pruned " + Words.count(removed.size(), "run") + ", " + size(removed) + ".");
        }
        List<Inventory.Entry> entries = inventory.entries();
        out.println(inventory.cache().folder() + " holds " + Words.count(entries.size(), "run") + ", " + size(entries)
                + ".");
        TextTable table = new TextTable("engine", "runs", "size", "last used");
        entries.stream()
                .collect(Collectors.groupingBy(Inventory.Entry::engine, TreeMap::new, Collectors.toList()))
                .forEach((engine, own) -> table.row(
                        engine, own.size(), size(own), own.get(0).used().truncatedTo(ChronoUnit.SECONDS)));
        table.print(out, "By engine");
        return Exit.DONE;
    }

    private static String size(List<Inventory.Entry> entries) {
        return String.format(
                Locale.ROOT,
                "%.1f MB",
                entries.stream().mapToLong(Inventory.Entry::bytes).sum() / 1e6);
    }
}
