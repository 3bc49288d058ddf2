package flowgauge.external.ns3;

import flowgauge.emit.ns3.Ns3Input;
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
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs a scenario in ns-3, through the driver in {@code ns3-scripts}. */
public final class Ns3Engine implements CheckedEngine {
    private static final String MENDED = "mended";

    private final boolean mended;
    private @Nullable Installation installation;
    private @Nullable String fingerprint;

    public Ns3Engine() {
        this(false);
    }

    private Ns3Engine(boolean mended) {
        this.mended = mended;
    }

    @Override
    public String name() {
        return mended ? "ns3:" + MENDED : "ns3";
    }

    @Override
    public Engine withArgument(String argument) {
        if (!argument.equals(MENDED)) {
            throw new InputException("the engine 'ns3' has no option '" + argument + "'; the only one is ':" + MENDED
                    + "', for a NewReno that does not retransmit needlessly after a recovery");
        }
        return new Ns3Engine(true);
    }

    @Override
    public String description() {
        return "the ns-3 packet simulator";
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
        return Ns3Input.FEATURES;
    }

    @Override
    public List<String> unsupported(Network network) {
        return Ns3Input.unsupported(network);
    }

    @Override
    public Result simulate(Network network, Run run) {
        Path driver = installation().driver(BuildCache.standard());
        return WorkFolder.use(run, folder -> {
            emit(network, run, folder);
            Program program =
                    new Program("ns-3", List.of(driver.toString(), Ns3Input.SCENARIO, ResultFile.NAME), folder);
            Result.Builder result = ResultFile.from(program, folder, network, run);
            knownDefects(network, availability().version(), result.build()).forEach(result::note);
            return result.build();
        });
    }

    @Override
    public List<String> knownDefects(Network network, String version, Result result) {
        return Defect.met(network, version, result, mended);
    }

    @Override
    public List<String> testedVersions() {
        return List.of("3.37", "3.42", "3.48");
    }

    @Override
    public synchronized String fingerprint() {
        if (fingerprint == null) {
            fingerprint = installation().fingerprint();
        }
        return fingerprint;
    }

    @Override
    public int referenceRank() {
        return 1;
    }

    @Override
    public double secondsPerFrameHop() {
        return 2e-6;
    }

    @Override
    public void emit(Network network, Run run, Path folder) throws IOException {
        Ns3Input.write(network, run, mended, folder);
    }
}
