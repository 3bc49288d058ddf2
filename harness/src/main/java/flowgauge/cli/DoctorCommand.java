package flowgauge.cli;

import flowgauge.cache.CacheHome;
import flowgauge.campaign.DefaultReferences;
import flowgauge.engine.Availability;
import flowgauge.engine.Engine;
import flowgauge.engine.EngineException;
import flowgauge.engine.Engines;
import flowgauge.external.selfcheck.CheckedEngine;
import flowgauge.external.selfcheck.SelfCheck;
import flowgauge.output.TextTable;
import flowgauge.suite.Shipped;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        description =
                "List the engines that were found, and how to get the others. Run the self-check of each new simulator.")
final class DoctorCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        TextTable found = new TextTable("engine", "version", "what it is", "found");
        TextTable others = new TextTable("engine", "how to get it");
        for (Engine engine : Engines.all()) {
            Availability availability = engine.availability();
            if (availability.found()) {
                found.row(engine.name(), availability.version(), engine.description(), availability.detail());
            } else {
                others.row(engine.name(), availability.detail());
            }
        }
        found.print(out);
        others.print(out, "Not found, or in need of an argument");
        out.println();
        out.println("Default model:     " + Engines.DEFAULT_MODEL);
        DefaultReferences.installed()
                .findFirst()
                .ifPresent(engine -> out.println("Default reference: " + engine.name()));
        out.println("Shipped suites:    " + String.join(", ", Shipped.suites().keySet()));
        out.println("Cache:             " + CacheHome.folder());
        // The first check of a build compiles and simulates, so the rest is shown before it.
        out.flush();
        selfChecks().print(out, "Self-checks of the simulators");
        return Exit.DONE;
    }

    private static TextTable selfChecks() {
        TextTable table = new TextTable("engine", "version", "tested versions", "self-check");
        for (Engine engine : Engines.all()) {
            if (engine instanceof CheckedEngine checked) {
                String tested = String.join(", ", checked.testedVersions());
                table.row(engine.name(), engine.availability().version(), tested, outcome(checked));
            }
        }
        return table;
    }

    private static String outcome(CheckedEngine engine) {
        try {
            return engine.availability().found() ? SelfCheck.standard().outcome(engine) : "not installed";
        } catch (EngineException e) {
            return "cannot run: "
                    + String.join("; ", EngineException.describe(e).split("\\s*\\n\\s*"));
        }
    }
}
