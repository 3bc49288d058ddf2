package flowgauge.onoff.averaging;

import org.jspecify.annotations.Nullable;

/**
 * A group's figures, averaged over the combinations of its sources.
 *
 * @param active the probability that 0, 1, 2 and so on of its sources are transferring
 * @param halfWidths if it was sampled, the relative half-width of the 95% interval for each sender: of the transfer time
 *     for a class, and of the throughput for any other
 */
@SuppressWarnings("ArrayRecordComponent") // handed on once and never compared
public record Estimate(Figures means, double[] active, double residual, double @Nullable [] halfWidths) {}
