package flowgauge.cli;

import flowgauge.format.ScenarioFile;
import flowgauge.importer.Imported;
import flowgauge.importer.Importers;
import flowgauge.scenario.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Converts a topology file, and tells what was assumed both on the terminal and at the top of the scenario. */
@Command(
        name = "import",
        description = "Turn GraphML, GML, NetworkX JSON, SNDlib, REPETITA, HPCC or a link list into a scenario.",
        abbreviateSynopsis = true)
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The topology. Its format is told from its content.")
    private Path file = Path.of("");

    @Mixin
    private Output output;

    @Spec
    void addOptions(CommandSpec command) {
        DeclaredOptions.add(command, Importers.declared());
    }

    @Override
    public Integer call() throws IOException {
        output.spare(file, spec.findOption("--demands").<Path>getValue());
        Imported imported = Importers.read(file, DeclaredOptions.given(spec, Importers.declared()));
        Scenario scenario = imported.scenario();
        String comments =
                imported.notes().stream().map(note -> "# " + note + "\n").collect(Collectors.joining());
        output.write(comments + ScenarioFile.write(scenario));
        PrintWriter err = spec.commandLine().getErr();
        err.println(scenario.name() + ": " + size(scenario) + ", "
                + scenario.flows().size() + " flows");
        imported.notes().forEach(note -> err.println("  " + note));
        return Exit.DONE;
    }

    private static String size(Scenario scenario) {
        int switches = scenario.switches().size();
        int links = scenario.links().size();
        boolean sites = scenario.switches().stream()
                .map(each -> each.name() + "-host")
                .toList()
                .equals(scenario.hosts());
        return sites
                ? switches + " sites, " + (links - switches) + " links between them"
                : scenario.hosts().size() + " hosts, " + switches + " switches, " + links + " links";
    }
}
