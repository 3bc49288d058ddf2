package flowgauge.flow.range;

import flowgauge.engine.FlowMetric;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.flow.constants.Constants;
import flowgauge.routing.Network;
import flowgauge.scenario.Distribution;
import flowgauge.scenario.Traffic;
import java.util.function.ObjIntConsumer;

/** The 90% range of each flow's throughput: so many times the scale of its {@link Doubt} below and above, in logarithms. */
public final class Ranges {
    private final Network network;
    private final Constants constants;
    private final ObjIntConsumer<Doubt> listener;
    private final double[] low;
    private final double[] high;

    /** Makes empty ranges; the listener is shown each doubt with its flow. */
    public Ranges(Network network, Constants constants, ObjIntConsumer<Doubt> listener) {
        this.network = network;
        this.constants = constants;
        this.listener = listener;
        low = new double[network.flows().size()];
        high = new double[low.length];
    }

    /** Adds a part of a flow's throughput. */
    public void add(int flow, double bps, Doubt doubt) {
        double scale = doubt.scale(constants);
        low[flow] += bps * Math.exp(-scale * constants.of(doubt.regime().below));
        high[flow] += bps * Math.exp(scale * constants.of(doubt.regime().above));
        listener.accept(doubt, flow);
    }

    /** Adds every flow of a network with transfers, whose figures are means over many steady states. */
    public void addTransfers(Result result, Run run) {
        Doubt doubt = new Doubt();
        for (int flow = 0; flow < low.length; flow++) {
            doubt.clear();
            doubt.enter(Regime.TRANSFERS);
            Traffic traffic = network.flows().get(flow).flow().traffic();
            double bps = result.throughputBps(flow);
            switch (traffic.kind()) {
                case UDP -> doubt.set(Sign.UDP_LOSS, result.get(FlowMetric.LOSS, flow));
                case BULK, TRANSFER -> doubt.set(Sign.ACTIVE, 1);
                case ON_OFF -> {
                    Traffic.OnOff sources = (Traffic.OnOff) traffic;
                    doubt.set(Sign.ACTIVE, result.get(FlowMetric.ACTIVE, flow) / sources.count());
                    doubt.set(Sign.FEW_TRANSFERS, few(bps, sources.size(), run));
                }
                case ARRIVALS -> doubt.set(Sign.FEW_TRANSFERS, few(bps, ((Traffic.Arrivals) traffic).size(), run));
            }
            add(flow, bps, doubt);
        }
    }

    private static double few(double bps, Distribution size, Run run) {
        return 1 / Math.sqrt(1 + bps * run.durationSeconds() / (8 * size.mean()));
    }

    public Result.Builder putInto(Result.Builder result) {
        return result.put(FlowMetric.THROUGHPUT_LOW, low).put(FlowMetric.THROUGHPUT_HIGH, high);
    }
}
