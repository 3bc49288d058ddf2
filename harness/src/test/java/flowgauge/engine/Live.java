package flowgauge.engine;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

/** Gives tests the real simulators and tools. Without one a test is skipped, and in CI it fails. */
public final class Live {
    private Live() {}

    public static Engine engine(String name) {
        Engine engine = Engines.named(name);
        Availability availability = engine.availability();
        if (!availability.found()) {
            // OMNeT++ has no Debian package, so CI cannot install it.
            missing(name + " is not installed: " + availability.detail(), !name.equals("omnetpp"));
        }
        return engine;
    }

    /** Skips the test unless a tool that CI installs is present. */
    public static void require(boolean present, String reason) {
        if (!present) {
            missing(reason, true);
        }
    }

    private static void missing(String reason, boolean installedInCi) {
        if (installedInCi && "true".equals(System.getenv("CI"))) {
            fail(reason);
        }
        System.err.println("SKIPPED: " + reason);
        abort(reason);
    }
}
