package flowgauge.external.omnetpp;

import flowgauge.emit.omnetpp.NedWriter;
import flowgauge.engine.EngineException;
import flowgauge.process.BuildCache;
import flowgauge.process.Program;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * An OMNeT++ with its INET.
 *
 * @param inet INET's top folder
 * @param version the versions of both
 */
record Installation(Path oppRun, Path inet, String version) {
    private static final String GUIDE = "see https://omnetpp.org/documentation and docs/omnetpp.md";
    private static final Pattern OMNETPP_VERSION = Pattern.compile("Version: ((\\d+)[\\w.]*)");
    private static final Pattern INET_VERSION =
            Pattern.compile("#define INET_VERSION +0x(\\d\\d)(\\d\\d)\\s+#define INET_PATCH_LEVEL +0x(\\d\\d)");

    /**
     * Finds them through the variables that their {@code setenv} scripts and {@code opp_env} set.
     *
     * @param onPath {@code opp_run} on the {@code PATH}, which counts if {@code OMNETPP_ROOT} is not set
     * @throws EngineException if either is missing, saying how to mend that
     */
    static Installation find(Map<String, String> environment, Optional<Path> onPath) {
        String root = environment.getOrDefault("OMNETPP_ROOT", "");
        Path oppRun = root.isEmpty()
                ? onPath.orElseThrow(() -> new EngineException(
                        "install OMNeT++ 6 and INET 4.5 or later, then set OMNETPP_ROOT and INET_ROOT; " + GUIDE))
                : Path.of(root, "bin", "opp_run").toAbsolutePath();
        if (!Files.isExecutable(oppRun)) {
            throw new EngineException(oppRun + " is missing; set OMNETPP_ROOT to an OMNeT++ that is built");
        }
        String inetRoot = environment.getOrDefault("INET_ROOT", "");
        if (inetRoot.isEmpty()) {
            throw new EngineException("OMNeT++ is there, but not INET; set INET_ROOT to its folder; " + GUIDE);
        }
        Path inet = Path.of(inetRoot).toAbsolutePath();
        if (!Files.exists(library(inet))) {
            throw new EngineException(library(inet) + " is missing; set INET_ROOT to an INET built in release mode");
        }
        return new Installation(oppRun, inet, omnetppVersion(oppRun) + " with INET " + inetVersion(inet));
    }

    private static Path library(Path inet) {
        return inet.resolve("src").resolve(System.mapLibraryName("INET"));
    }

    private static String omnetppVersion(Path oppRun) {
        MatchResult version = OMNETPP_VERSION
                .matcher(Program.ask(List.of(oppRun.toString(), "-v")))
                .results()
                .findFirst()
                .orElseThrow(() -> new EngineException(oppRun + " does not tell its version; " + GUIDE));
        if (Integer.parseInt(version.group(2)) < 6) {
            throw new EngineException("OMNeT++ " + version.group(1) + " is too old; install version 6");
        }
        return version.group(1);
    }

    private static String inetVersion(Path inet) {
        Path header = inet.resolve("src/inet/common/INETDefs.h");
        try {
            return INET_VERSION
                    .matcher(Files.readString(header, StandardCharsets.ISO_8859_1))
                    .results()
                    .map(found -> Integer.parseInt(found.group(1)) + "." + Integer.parseInt(found.group(2)) + "."
                            + Integer.parseInt(found.group(3)))
                    .findFirst()
                    .orElseThrow(() -> new EngineException(header + " names no version; install INET 4.5 or later"));
        } catch (IOException e) {
            throw new EngineException(header + " cannot be read; set INET_ROOT to INET's top folder", e);
        }
    }

    /** Returns the run of the scenario in a folder, after compiling Flowgauge's modules if it needs them. */
    Program simulation(Path folder, boolean withModules) {
        Path source = inet.resolve("src");
        List<String> command = new ArrayList<>(List.of(
                oppRun.toString(),
                "-n",
                "." + File.pathSeparator + source,
                "-l",
                source.resolve("INET").toString()));
        if (withModules) {
            command.addAll(List.of("-l", modules().resolveSibling("flowgauge").toString()));
        }
        return new Program("OMNeT++", command, folder);
    }

    /** The key holds INET's time of change, because its features can be changed without its version. */
    private Path modules() {
        List<String> key = List.of(
                NedWriter.COMPILED.hash(),
                toString(),
                Long.toString(library(inet).toFile().lastModified()));
        return BuildCache.standard().get(System.mapLibraryName("flowgauge"), key, folder -> {
            NedWriter.COMPILED.copyTo(folder);
            new Program("compiling Flowgauge's OMNeT++ modules", List.of("sh", "compile.sh"), folder)
                    .environment("PATH", oppRun.getParent() + File.pathSeparator + System.getenv("PATH"))
                    .environment("OMNETPP_ROOT", "")
                    .environment("INET_ROOT", inet.toString())
                    .run();
        });
    }
}
