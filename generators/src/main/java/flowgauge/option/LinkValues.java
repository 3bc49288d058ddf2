package flowgauge.option;

import flowgauge.input.Node;
import flowgauge.scenario.Link;
import flowgauge.scenario.LinkSettings;

/** Checks a value against a link's own ranges, and blames the text that it came from. */
public final class LinkValues {
    private LinkValues() {}

    public static double rateBps(Node source, double bps) {
        return source.blame(() -> LinkSettings.DEFAULT.withRate(bps)).rateBps();
    }

    public static double delaySeconds(Node source, double seconds) {
        return source.blame(() -> LinkSettings.DEFAULT.withDelay(seconds)).delaySeconds();
    }

    public static double loss(Node source, double probability) {
        return source.blame(() -> LinkSettings.DEFAULT.withLoss(probability)).loss();
    }

    public static double weight(Node source) {
        return source.blame(() -> new Link("a", "b", LinkSettings.DEFAULT, source.number()))
                .weight();
    }
}
