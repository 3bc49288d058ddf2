package flowgauge.external.exec;

import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Feature;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.external.WorkFolder;
import flowgauge.files.ShellWords;
import flowgauge.input.InputException;
import flowgauge.input.TextHash;
import flowgauge.process.Finished;
import flowgauge.process.Program;
import flowgauge.routing.Network;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs any executable as a model. It is never cached, since what it depends on cannot be known. */
public final class ExecEngine implements Engine {
    private static final String INPUT = "scenario.json";
    private static final String USAGE = "name your program, as in exec:./my-model";

    private final String argument;
    private @Nullable Availability availability;

    public ExecEngine() {
        this("");
    }

    private ExecEngine(String argument) {
        this.argument = argument;
    }

    @Override
    public Engine withArgument(String path) {
        if (path.isEmpty()) {
            throw new InputException("exec: has no path; " + USAGE);
        }
        return new ExecEngine(path);
    }

    @Override
    public String name() {
        return argument.isEmpty() ? "exec" : "exec:" + argument;
    }

    @Override
    public String description() {
        return "your own model, as any executable";
    }

    @Override
    public synchronized Availability availability() {
        if (availability == null) {
            availability = argument.isEmpty() ? Availability.missing(USAGE) : look();
        }
        return availability;
    }

    /** A bare name that is no file here is looked for on the PATH. The version is a hash of the file. */
    private Availability look() {
        try {
            Path given = Path.of(argument).toAbsolutePath();
            Path file = Files.exists(given) || argument.contains("/")
                    ? given
                    : Program.find(argument).orElse(given);
            if (!Files.isRegularFile(file)) {
                return Availability.missing(
                        file + (Files.exists(file) ? " is not a file" : " does not exist") + "; " + USAGE);
            } else if (!Files.isExecutable(file)) {
                return Availability.missing(file + " is not executable; run 'chmod +x' on it");
            }
            String hash = TextHash.of(Files.readString(file, StandardCharsets.ISO_8859_1));
            return Availability.found(hash.substring(0, 8), file.toString());
        } catch (IOException | InvalidPathException e) {
            return Availability.missing(argument + " cannot be read; check the path and its rights");
        }
    }

    /** Only the program knows, and it says so when it runs. */
    @Override
    public Set<Feature> features() {
        return EnumSet.allOf(Feature.class);
    }

    @Override
    public Result run(Network network, Run run) {
        if (!availability().found()) {
            throw new EngineException(
                    name() + " is not available: " + availability().detail());
        }
        return WorkFolder.use(run, folder -> {
            emit(network, run, folder);
            long started = System.nanoTime();
            Finished finished = launch(network, run, folder);
            Result.Builder result = finished.addTo(Result.builder(network));
            result.engineSeconds((double) (System.nanoTime() - started) / 1e9);
            new Answer(this, network, run, finished.output(), result).read();
            return result.build();
        });
    }

    private Finished launch(Network network, Run run, Path folder) {
        try {
            return new Program(name(), List.of(availability().detail()), folder)
                    .workingIn(Path.of(""))
                    .input(folder.resolve(INPUT))
                    .limits(run.timeoutSeconds(), run.memoryBytes())
                    .run();
        } catch (EngineException e) {
            List<String> extensions = Extensions.usedBy(network);
            if (extensions.isEmpty()) {
                throw e;
            }
            throw new EngineException(
                    e.getMessage() + "\n  its input is of version 2, for " + String.join(", ", extensions), e);
        }
    }

    @Override
    public void emit(Network network, Run run, Path folder) throws IOException {
        ScenarioJson.write(network, run, Files.createDirectories(folder).resolve(INPUT));
        String program = availability().found() ? availability().detail() : argument;
        Path script = Files.writeString(
                folder.resolve("run.sh"),
                "#!/bin/sh\nexec " + ShellWords.quote(program) + " < \"$(dirname \"$0\")/" + INPUT + "\"\n");
        script.toFile().setExecutable(true, false);
    }
}
