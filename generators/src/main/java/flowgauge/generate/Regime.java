package flowgauge.generate;

import java.util.Locale;

/** A range of networks in which a model's error has one main cause. */
public enum Regime {
    /** Unlimited queues and small windows. */
    LOSS_FREE,
    /** Round trips of 1 to 200 ms and queues of 30 frames and up, which overflow. */
    LOSSY,
    /** LAN delays and queues below 30 frames, where timeouts dominate. */
    SHORT_QUEUES;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
