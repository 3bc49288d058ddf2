package flowgauge.packet.ports;

import flowgauge.packet.events.Ticks;
import flowgauge.units.Wire;

/** A token bucket, one full frame deep, kept as the time from which its node may start a frame. */
final class Shaper {
    private final double ticksPerByte;
    private final long depthTicks;
    private long eligibleAt = -Ticks.NEVER;

    /** Makes a shaper, which never holds a frame back if its rate is infinite. */
    Shaper(double rateBps) {
        ticksPerByte = Ticks.perByte(rateBps);
        depthTicks = Math.round(Wire.FULL_FRAME_BYTES * ticksPerByte);
    }

    long eligibleAt() {
        return eligibleAt;
    }

    void charge(int bytes, long start) {
        eligibleAt = Math.min(Ticks.NEVER, Math.max(eligibleAt, start - depthTicks) + Math.round(bytes * ticksPerByte));
    }
}
