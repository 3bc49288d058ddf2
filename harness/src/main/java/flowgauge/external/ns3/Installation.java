package flowgauge.external.ns3;

import flowgauge.emit.Bundle;
import flowgauge.emit.ns3.Ns3Input;
import flowgauge.engine.Availability;
import flowgauge.engine.EngineException;
import flowgauge.input.TextHash;
import flowgauge.process.BuildCache;
import flowgauge.process.Program;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/**
 * The ns-3 on this machine, as {@code build.sh} finds it. A person who runs an emitted scenario gets the same one.
 *
 * @param root the value of {@code NS3_ROOT}, or empty for the system's ns-3
 * @param stamp what changes when its libraries are built or installed again
 */
record Installation(String root, Availability availability, String stamp) {
    private static final double COMPILE_SECONDS = 1800;

    static Installation find(String given) {
        String root = given.isEmpty() ? "" : Path.of(given).toAbsolutePath().toString();
        List<String> found;
        try {
            String script = Ns3Input.BUILD.text("build.sh");
            found = Program.ask(List.of("env", "NS3_ROOT=" + root, "sh", "-c", script, "build.sh", "--find"))
                    .lines()
                    .toList();
        } catch (EngineException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            return new Installation(
                    root, Availability.missing(EngineException.describe(e).replaceFirst(".*?: error: ", "")), "");
        }
        String core = found.get(1);
        File tcp = new File(core.replaceFirst("-core([^/]*)$", "-internet$1"));
        return new Installation(
                root, Availability.found(found.get(0), core), TextHash.of(core, tcp.length(), tcp.lastModified()));
    }

    /** A packaged release gives the same results everywhere, but a source build may have been changed. */
    String fingerprint(Bundle source) {
        return availability.version() + (root.isEmpty() ? "" : "+" + stamp) + " driver " + source.hash();
    }

    /** Returns a program. On first use its source is written by a recipe, and compiled. */
    Path compile(String program, Bundle source, BuildCache builds, BuildCache.Recipe writeSource) {
        if (!availability.found()) {
            throw new EngineException("ns-3 was not found: " + availability.detail());
        }
        return builds.get(program, List.of(fingerprint(source), stamp), folder -> {
            Ns3Input.BUILD.copyTo(folder);
            writeSource.build(folder);
            new Program(
                            "compiling the " + program + " for ns-3 " + availability.version(),
                            List.of("sh", "build.sh"),
                            folder)
                    .environment("NS3_ROOT", root)
                    .limits(COMPILE_SECONDS, 0)
                    .run();
        });
    }
}
