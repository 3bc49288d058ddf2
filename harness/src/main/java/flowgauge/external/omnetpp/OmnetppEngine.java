package flowgauge.external.omnetpp;

import flowgauge.emit.omnetpp.Layout;
import flowgauge.emit.omnetpp.NedWriter;
import flowgauge.engine.Availability;
import flowgauge.engine.EngineException;
import flowgauge.engine.Feature;
import flowgauge.engine.RefusalException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.external.WorkFolder;
import flowgauge.external.selfcheck.CheckedEngine;
import flowgauge.files.Folders;
import flowgauge.process.Finished;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** OMNeT++ with the INET framework. */
public final class OmnetppEngine implements CheckedEngine {
    private static final Pattern PROGRESS =
            Pattern.compile("\\*\\* Event #(\\d+) .*Elapsed: (\\d+(?:\\.\\d+)?(?:e[-+]\\d\\d)?)s");
    private static final Pattern SIMULATED_SECONDS = Pattern.compile("\\*\\* Event #\\d+ +t=([\\d.]+) ");
    private static final long MOST_KEPT_VECTOR_BYTES = 1 << 20;

    private final Supplier<Installation> finder;
    private @Nullable Installation installation;
    private @Nullable Availability availability;

    public OmnetppEngine() {
        this(() -> Installation.find(System.getenv(), Program.find("opp_run")));
    }

    OmnetppEngine(Supplier<Installation> finder) {
        this.finder = finder;
    }

    @Override
    public String name() {
        return "omnetpp";
    }

    @Override
    public String description() {
        return "the OMNeT++ simulator with INET";
    }

    @Override
    public synchronized Availability availability() {
        if (availability == null) {
            try {
                installation = finder.get();
                availability = Availability.found(
                        installation.version(), installation.oppRun().toString());
            } catch (EngineException e) {
                availability = Availability.missing(String.valueOf(e.getMessage()));
            }
        }
        return availability;
    }

    private synchronized Installation installation() {
        String detail = availability().detail();
        if (installation == null) {
            throw new EngineException("OMNeT++ is missing: " + detail);
        }
        return installation;
    }

    @Override
    public Set<Feature> features() {
        return InetLimits.FEATURES;
    }

    @Override
    public List<String> unsupported(Network network) {
        List<String> refusals = new ArrayList<>(InetLimits.refusals(network));
        refusals.addAll(InetLimits.tooLong(network, Run.of(network.scenario().run())));
        return refusals;
    }

    @Override
    public Result simulate(Network network, Run run) {
        Installation found = installation();
        return WorkFolder.use(run, folder -> {
            emit(network, run, folder);
            Folders.delete(folder.resolve("results"));
            Finished finished = found.simulation(folder, NedWriter.needsCompiling(network))
                    .progressInOutput(SIMULATED_SECONDS)
                    .limits(run.timeoutSeconds(), run.memoryBytes())
                    .run();
            Result.Builder result = finished.addTo(read(folder, network, run));
            Path vectors = folder.resolve("results/vectors.vec");
            if (vectors.toFile().length() > MOST_KEPT_VECTOR_BYTES) {
                // It has a line for every frame, and the caller stores the trace that was made from it.
                Files.delete(vectors);
            }
            return result.build();
        });
    }

    /** Reads the files that a run has left in its folder. */
    static Result.Builder read(Path folder, Network network, Run run) throws IOException {
        Path log = folder.resolve("stdout.log");
        String output = Files.readString(log, StandardCharsets.ISO_8859_1);
        // OMNeT++ also exits with 0, and writes its results, when a signal ends it early.
        if (!output.contains("Simulation time limit reached") && !output.contains("No more events")) {
            throw new EngineException("OMNeT++ stopped before the end of the run\n  log: " + log);
        }
        Result.Builder result = Result.builder(network);
        PROGRESS.matcher(output)
                .results()
                .forEach(progress -> result.counter("events", Double.parseDouble(progress.group(1)))
                        .engineSeconds(Double.parseDouble(progress.group(2))));
        Layout layout = new Layout(network);
        new ScalarFigures(network, run, layout, OutputFiles.scalars(folder.resolve("results/scalars.sca")))
                .addTo(result);
        new VectorFigures(network, run, layout).addTo(result, folder.resolve("results/vectors.vec"));
        InetLimits.approximations(network).forEach(result::note);
        InetLimits.defects(network, result.build()).forEach(result::note);
        return result;
    }

    @Override
    public void emit(Network network, Run run, Path folder) throws IOException {
        List<String> tooLong = InetLimits.tooLong(network, run);
        if (!tooLong.isEmpty()) {
            throw new RefusalException(this, tooLong.get(0));
        }
        NedWriter.write(network, run, folder);
    }

    @Override
    public List<String> testedVersions() {
        return List.of("6.2.0 with INET 4.5.4", "6.2.0 with INET 4.6.0");
    }

    @Override
    public List<String> knownDefects(Network network, String version, Result result) {
        return InetLimits.defects(network, result);
    }

    @Override
    public String fingerprint() {
        return availability().version() + " " + NedWriter.hash();
    }

    @Override
    public int referenceRank() {
        return 2;
    }

    @Override
    public double secondsPerFrameHop() {
        return 3e-5;
    }
}
