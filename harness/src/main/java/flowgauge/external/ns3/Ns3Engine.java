package flowgauge.external.ns3;

import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.external.ResultFile;
import flowgauge.external.WorkFolder;
import flowgauge.external.selfcheck.CheckedEngine;
import flowgauge.input.InputException;
import flowgauge.process.BuildCache;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs a scenario in ns-3, through one of the programs in {@code ns3-scripts}. */
public final class Ns3Engine implements CheckedEngine {
    private static final Flavour MENDED = new Flavour.Driver(true);

    private final String name;
    private final Flavour flavour;
    private @Nullable Installation installation;
    private @Nullable String fingerprint;

    public Ns3Engine() {
        this("ns3", new Flavour.Driver(false));
    }

    private Ns3Engine(String name, Flavour flavour) {
        this.name = name;
        this.flavour = flavour;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Engine withArgument(String argument) {
        return switch (argument) {
            case "mended" -> new Ns3Engine("ns3:mended", MENDED);
            case "stack" -> new Ns3Engine("ns3:stack", new Flavour.Stack());
            default ->
                throw new InputException("the engine 'ns3' has no option '" + argument + "'; write ns3:mended for its"
                        + " TCP without known defects, or ns3:stack for an ordinary ns-3 program");
        };
    }

    @Override
    public String description() {
        return "the ns-3 packet simulator; also :mended and :stack";
    }

    private synchronized Installation installation() {
        if (installation == null) {
            installation = Installation.find(System.getenv().getOrDefault("NS3_ROOT", ""));
        }
        return installation;
    }

    @Override
    public Availability availability() {
        return installation().availability();
    }

    @Override
    public Set<Feature> features() {
        return flavour.features();
    }

    @Override
    public List<String> unsupported(Network network) {
        return flavour.unsupported(network);
    }

    @Override
    public Result simulate(Network network, Run run) {
        Path program = flavour.compiled(installation(), BuildCache.standard());
        return WorkFolder.use(run, folder -> {
            List<String> command = new ArrayList<>(List.of(program.toString()));
            command.addAll(flavour.prepare(network, run, folder));
            Result.Builder result = ResultFile.from(new Program("ns-3", command, folder), folder, network, run);
            flavour.notes(network, run).forEach(result::note);
            knownDefects(network, availability().version(), result.build()).forEach(result::note);
            return result.build();
        });
    }

    @Override
    public List<String> knownDefects(Network network, String version, Result result) {
        return Defect.met(network, version, result, flavour.equals(MENDED));
    }

    @Override
    public List<String> testedVersions() {
        return List.of("3.37", "3.42", "3.48");
    }

    @Override
    public synchronized String fingerprint() {
        if (fingerprint == null) {
            fingerprint = installation().fingerprint(flavour.source());
        }
        return fingerprint;
    }

    @Override
    public int referenceRank() {
        return 1;
    }

    @Override
    public double secondsPerFrameHop() {
        return flavour instanceof Flavour.Stack ? 8e-6 : 2e-6;
    }

    @Override
    public void emit(Network network, Run run, Path folder) throws IOException {
        flavour.emit(network, run, folder);
    }
}
