package flowgauge.scenario;

/**
 * How one direction of a link carries frames.
 *
 * @param loss the independent probability that a frame which has been sent does not arrive
 */
public record LinkSettings(double rateBps, double delaySeconds, double loss) {
    public static final LinkSettings DEFAULT = new LinkSettings(100e6, 50e-9, 0);

    public LinkSettings {
        Check.link(rateBps, delaySeconds, loss);
    }

    public LinkSettings withRate(double bps) {
        return new LinkSettings(bps, delaySeconds, loss);
    }

    public LinkSettings withDelay(double seconds) {
        return new LinkSettings(rateBps, seconds, loss);
    }

    public LinkSettings withLoss(double probability) {
        return new LinkSettings(rateBps, delaySeconds, probability);
    }
}
