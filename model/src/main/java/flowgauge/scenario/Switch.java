package flowgauge.scenario;

import org.jspecify.annotations.Nullable;

/**
 * A store-and-forward switch.
 *
 * @param processingSeconds a fixed delay for every frame, before it is queued
 * @param profile a measured behaviour that replaces the queues of its ports
 */
public record Switch(
        String name, double processingSeconds, @Nullable SwitchProfile profile) {
    public Switch {
        Check.name(name);
        Check.time("processing", processingSeconds);
    }

    public Switch(String name) {
        this(name, 0, null);
    }
}
