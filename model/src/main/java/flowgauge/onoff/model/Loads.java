package flowgauge.onoff.model;

import flowgauge.onoff.Group;
import flowgauge.onoff.SourceClass;
import flowgauge.onoff.averaging.Figures;
import flowgauge.onoff.averaging.Figures.OfPort;
import flowgauge.onoff.averaging.Figures.OfSender;
import flowgauge.routing.Route;
import flowgauge.scenario.Traffic;
import flowgauge.units.Wire;

/**
 * The throughput of each class, and the ports' utilisation to match. A source sends one transfer a cycle. That is the
 * paper's equation 13, with less noise than the mean of the sampled rates, and without counting its waits as sending.
 */
final class Loads {
    private final Group group;
    private final Figures means;
    private final double[] throughputBps;

    // By entry of the group's ports: the bits a second that cross it, as the solver and as the cycles have them.
    private final double[] solvedBps;
    private final double[] cycledBps;

    Loads(Group group, Figures means) {
        this.group = group;
        this.means = means;
        throughputBps = new double[group.classes.size()];
        solvedBps = new double[group.ports.size()];
        cycledBps = new double[group.ports.size()];
        for (int k = 0; k < throughputBps.length; k++) {
            SourceClass sources = group.classes.get(k);
            double solved = means.get(OfSender.DELIVERED_BPS, k);
            throughputBps[k] = solved > 0
                    ? sources.sources * sources.wireBits() / means.cycle(k).seconds()
                    : 0;
            load(sources.members[0], solved, throughputBps[k]);
        }
        for (int i = 0; i < group.steadyFlows.length; i++) {
            double solved = means.get(OfSender.DELIVERED_BPS, throughputBps.length + i);
            load(group.steadyFlows[i], solved, solved);
        }
        for (int k = 0; k < throughputBps.length; k++) {
            // Sampling noise must not overfill a port.
            throughputBps[k] /= Math.max(1, unclipped(group.entry(busiestPort(k))));
        }
    }

    private void load(int flow, double solved, double cycled) {
        Traffic traffic = group.flows().get(flow).flow().traffic();
        for (Route route : group.flows().get(flow).routes()) {
            for (int hop = 0; hop < route.hops(); hop++) {
                cross(route.port(hop), route.share() * solved, route.share() * cycled);
                if (traffic instanceof Traffic.OverTcp over) {
                    double part = route.share()
                            * Wire.ACK_BYTES
                            / over.frameBytes()
                            / over.tcp().ackEvery();
                    cross(route.ackPort(hop), part * solved, part * cycled);
                }
            }
        }
    }

    private void cross(int port, double solved, double cycled) {
        solvedBps[group.entry(port)] += solved;
        cycledBps[group.entry(port)] += cycled;
    }

    double throughputBps(int k) {
        return throughputBps[k];
    }

    double utilisation(int entry) {
        return Math.min(1, unclipped(entry));
    }

    /** Returns the port on the path of a class's first flow that sends for the largest part of the time. */
    int busiestPort(int k) {
        int busiest = -1;
        for (Route route : group.classes.get(k).routes) {
            for (int hop = 0; hop < route.hops(); hop++) {
                int port = route.port(hop);
                busiest =
                        busiest < 0 || unclipped(group.entry(port)) > unclipped(group.entry(busiest)) ? port : busiest;
            }
        }
        return busiest;
    }

    private double unclipped(int entry) {
        return solvedBps[entry] > 0
                ? means.get(OfPort.UTILISATION, entry) * cycledBps[entry] / solvedBps[entry]
                : means.get(OfPort.UTILISATION, entry);
    }
}
