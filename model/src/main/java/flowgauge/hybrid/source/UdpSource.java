package flowgauge.hybrid.source;

import flowgauge.hybrid.queue.StreamPath;
import flowgauge.scenario.Traffic;
import java.util.List;
import java.util.random.RandomGenerator;

/** Constant or on/off UDP, to one receiver over any paths or to several over a tree. */
public final class UdpSource implements Source {
    private final Traffic.Udp udp;
    private final List<List<StreamPath>> receivers;
    private final StreamPath[] fed;
    private final double stopSeconds;
    private final RandomGenerator random;
    private double switchSeconds;
    private boolean on;

    public UdpSource(
            Traffic.Udp udp,
            List<List<StreamPath>> receivers,
            double startSeconds,
            double stopSeconds,
            RandomGenerator random) {
        this.udp = udp;
        this.receivers = receivers;
        this.fed = receivers.get(0).toArray(StreamPath[]::new);
        this.switchSeconds = startSeconds;
        this.stopSeconds = stopSeconds;
        this.random = random;
    }

    @Override
    public double plan(double nowSeconds) {
        return switchSeconds - nowSeconds;
    }

    @Override
    public void advance(double seconds) {}

    @Override
    public int fire(double nowSeconds) {
        if (nowSeconds < switchSeconds) {
            return 0;
        }
        on = !on && nowSeconds < stopSeconds;
        Traffic.Bursts bursts = udp.bursts();
        double period =
                bursts == null ? Double.POSITIVE_INFINITY : (on ? bursts.burst() : bursts.idle()).sample(random);
        switchSeconds =
                nowSeconds < stopSeconds ? Math.min(stopSeconds, switchSeconds + period) : Double.POSITIVE_INFINITY;
        for (StreamPath path : fed) {
            path.stream.sending = path.share * sendingBps() / path.stream.frameBits;
        }
        return 1;
    }

    @Override
    public double sendingBps() {
        return on ? udp.rateBps() : 0;
    }

    @Override
    public List<StreamPath> pathsTo(int receiver) {
        return receivers.get(receiver);
    }
}
