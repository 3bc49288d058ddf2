package flowgauge.hybrid;

import flowgauge.hybrid.queue.StreamPath;
import flowgauge.hybrid.source.Source;
import java.util.List;

/**
 * Where one row of the result comes from.
 *
 * @param receiver the receiver's number among those of a multicast flow
 */
record Row(Source source, int receiver) {
    List<StreamPath> paths() {
        return source.pathsTo(receiver);
    }

    double deliveredBits() {
        return paths().stream()
                .mapToDouble(path -> path.deliveredFrames() * path.stream.frameBits)
                .sum();
    }
}
