package flowgauge.packet;

import java.util.function.Consumer;

/** The hops that frames cross, the last of which consumes them. */
final class FramePath {
    static final FramePath NOWHERE = new FramePath(new Hop[0], frame -> {});

    final Hop[] hops;

    /** Is told of each frame that is lost on the way. */
    final Consumer<Frame> onLoss;

    FramePath(Hop[] hops, Consumer<Frame> onLoss) {
        this.hops = hops;
        this.onLoss = onLoss;
    }
}
