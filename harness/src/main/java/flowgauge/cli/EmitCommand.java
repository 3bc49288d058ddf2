package flowgauge.cli;

import flowgauge.campaign.Admission;
import flowgauge.engine.Engine;
import flowgauge.engine.Engines;
import flowgauge.engine.Run;
import flowgauge.files.OwnFiles;
import flowgauge.format.ScenarioFile;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "emit", description = "Write a simulator's input for a scenario, to read or to run by hand.")
final class EmitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file.")
    private Path file = Path.of("");

    @Option(
            names = "--engine",
            required = true,
            paramLabel = "NAME",
            description = "ns3, omnetpp or ns2. It need not be installed.")
    private String engineName = "";

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    private Path folder = Path.of("");

    @Mixin
    private RunOptions options;

    @Mixin
    private Force force;

    @Override
    public Integer call() throws IOException {
        Engine engine = Engines.named(engineName);
        Network network = options.over(ScenarioFile.read(file));
        Admission.requireFlows(network, file.toString());
        Admission.requireSupport(engine, network, file.toString());
        OwnFiles.replace(
                folder,
                force.isGiven(),
                draft -> engine.emit(network, Run.of(network.scenario().run()), draft));
        spec.commandLine()
                .getOut()
                .println("Wrote the input for " + engine.name() + " to " + folder
                        + (Files.exists(folder.resolve("run.sh")) ? "; run.sh there runs it." : "."));
        return Exit.DONE;
    }
}
