package flowgauge.scenario;

import org.jspecify.annotations.Nullable;

/**
 * Settings for one direction of a link. What is null stays as the link and the defaults have it.
 *
 * @param weight the cost in routing of leaving by this port
 */
public record PortOverride(
        String from,
        String to,
        @Nullable Double rateBps,
        @Nullable Double delaySeconds,
        @Nullable Double loss,
        @Nullable Queue queue,
        @Nullable Double weight) {
    public PortOverride {
        Check.link(rateBps == null ? 1 : rateBps, delaySeconds == null ? 0 : delaySeconds, loss == null ? 0 : loss);
        Check.weight(weight == null ? 1 : weight);
    }

    /** Makes an override that keeps the link's weight. */
    public PortOverride(
            String from,
            String to,
            @Nullable Double rateBps,
            @Nullable Double delaySeconds,
            @Nullable Double loss,
            @Nullable Queue queue) {
        this(from, to, rateBps, delaySeconds, loss, queue, null);
    }

    public static PortOverride delay(String from, String to, double seconds) {
        return new PortOverride(from, to, null, seconds, null, null);
    }

    public static PortOverride queue(String from, String to, Queue queue) {
        return new PortOverride(from, to, null, null, null, queue);
    }

    /** Returns a link's settings with this override laid over them. */
    public LinkSettings over(LinkSettings link) {
        return new LinkSettings(
                rateBps == null ? link.rateBps() : rateBps,
                delaySeconds == null ? link.delaySeconds() : delaySeconds,
                loss == null ? link.loss() : loss);
    }
}
