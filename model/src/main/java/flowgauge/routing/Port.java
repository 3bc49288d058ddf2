package flowgauge.routing;

import flowgauge.scenario.LinkSettings;
import flowgauge.scenario.Queue;

/**
 * One direction of a link, with the queue in front of it. Link {@code i} has the ports {@code 2i} and {@code 2i + 1}.
 *
 * @param from the index of the sending node
 * @param to the index of the receiving node
 */
public record Port(int from, int to, LinkSettings link, Queue queue) {
    /** Returns the index of the port that runs the other way. */
    public static int reverse(int port) {
        return port ^ 1;
    }
}
