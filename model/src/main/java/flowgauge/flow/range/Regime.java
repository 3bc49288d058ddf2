package flowgauge.flow.range;

import flowgauge.flow.constants.Constant;

/** A kind of flow whose range is calibrated by itself. A flow belongs to the last that applies. */
public enum Regime {
    /** Nothing on its path drops or marks. */
    LOSS_FREE,
    /** Links or drop-tail queues lose its frames. */
    LOSSY,
    /** A drop-tail queue of under 30 frames does. */
    TIMEOUTS,
    /** An AQM drops or marks its frames. */
    AQM,
    /** It is BBR, or shares a congested queue with BBR. */
    BBR,
    /** The network has flows of transfers. */
    TRANSFERS;

    public final Constant below = Constant.valueOf("BELOW_" + name());
    public final Constant above = Constant.valueOf("ABOVE_" + name());
}
