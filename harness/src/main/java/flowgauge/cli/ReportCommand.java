package flowgauge.cli;

import flowgauge.files.OwnFiles;
import flowgauge.report.Report;
import flowgauge.store.RunFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Rebuild a report from stored runs, without simulating; several give a history.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "RUN_DIR",
            description = "A folder that validate wrote, or a folder of those.")
    private List<Path> folders = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write (default: RUN_DIR; if there are several, the newest run's folder).")
    private @Nullable Path out;

    @Mixin
    private ReportOptions report;

    @Mixin
    private Force force;

    @Override
    public Integer call() throws IOException {
        List<RunFolder> runs = RunFolder.openAll(folders);
        Path home =
                folders.size() == 1 ? folders.get(0) : runs.get(runs.size() - 1).path();
        Path target = out == null ? home : out;
        report.preferAllFormats();
        OwnFiles.replace(target, force.isGiven(), draft -> report.write(runs, target, draft, spec.commandLine()));
        spec.commandLine().getOut().println("Report: " + target.resolve(Report.FILE));
        return Exit.DONE;
    }
}
