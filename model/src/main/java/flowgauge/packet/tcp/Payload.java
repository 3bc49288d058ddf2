package flowgauge.packet.tcp;

import flowgauge.scenario.TcpSettings;
import flowgauge.units.Wire;

/** What a connection has to send, cut into segments of which only the last may be short. Sizes are on the wire. */
record Payload(long segments, int fullFrameBytes, int lastFrameBytes) {
    static Payload endless(TcpSettings settings) {
        return new Payload(Long.MAX_VALUE, settings.frameBytes(), settings.frameBytes());
    }

    static Payload of(long bytes, TcpSettings settings) {
        long full = (bytes - 1) / settings.mssBytes();
        int rest = (int) (bytes - full * settings.mssBytes());
        return new Payload(full + 1, settings.frameBytes(), Wire.tcpFrameBytes(rest));
    }

    int frameBytes(long segment) {
        return segment == segments - 1 ? lastFrameBytes : fullFrameBytes;
    }

    /** Returns the size of the segments from one up to but not including a later one. */
    long frameBytes(long from, long to) {
        return (to - from - 1) * fullFrameBytes + frameBytes(to - 1);
    }
}
