package flowgauge.packet.events;

import java.util.function.Consumer;

/** The hops that frames cross, the last of which consumes them. */
public final class FramePath {
    static final FramePath NOWHERE = new FramePath(new Hop[0], frame -> {});

    public final Hop[] hops;

    /** Is told of each frame that is lost on the way. */
    public final Consumer<Frame> onLoss;

    public FramePath(Hop[] hops, Consumer<Frame> onLoss) {
        this.hops = hops;
        this.onLoss = onLoss;
    }
}
