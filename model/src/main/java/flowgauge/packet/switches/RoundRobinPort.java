package flowgauge.packet.switches;

import flowgauge.packet.events.Gauge;
import flowgauge.packet.events.Hop;
import flowgauge.packet.ports.Backlog;
import flowgauge.packet.ports.Link;
import flowgauge.packet.ports.OutputPort;
import flowgauge.packet.ports.Transmitter;
import flowgauge.scenario.SwitchProfile;
import java.util.ArrayList;
import java.util.List;

/**
 * A port with a queue for each input, served in rounds, which explains the 3COM switch (Jin, Nicol and Caesar, section
 * 3.2). A round takes floor(Q_j / Q_min) frames from each queue j, where Q_min is the shortest that is not empty.
 *
 * <p>In every form a frame or a round that starts at the instant of an arrival goes first, so all lose the same frames.
 *
 * @param <Q> what a form keeps for an input
 */
abstract class RoundRobinPort<Q extends RoundRobinPort.Input> implements OutputPort {
    final Link link;
    final Transmitter transmitter;
    final List<Q> inputs = new ArrayList<>();

    /** The frames that have no time of sending yet. */
    final Gauge unscheduled = new Gauge();

    private final SwitchProfile profile;

    RoundRobinPort(Link link, SwitchProfile profile) {
        this.link = link;
        this.profile = profile;
        this.transmitter = new Transmitter(link);
    }

    abstract Q newInput(int inPort, Draining admission);

    /** Fixes each input's {@link Input#quota} for a round that starts now. */
    final void planRound() {
        int shortest = Integer.MAX_VALUE;
        for (int i = 0; i < inputs.size(); i++) {
            int length = inputs.get(i).unscheduled();
            if (length > 0 && length < shortest) {
                shortest = length;
            }
        }
        for (int i = 0; i < inputs.size(); i++) {
            Q input = inputs.get(i);
            input.quota = input.unscheduled() / shortest;
        }
    }

    @Override
    public final Hop entrance(int trafficClass, int inPort) {
        int place = 0;
        while (place < inputs.size() && inputs.get(place).inPort < inPort) {
            place++;
        }
        if (place == inputs.size() || inputs.get(place).inPort != inPort) {
            inputs.add(place, newInput(inPort, new Draining(profile)));
        }
        return inputs.get(place);
    }

    @Override
    public int waiting(long now) {
        return unscheduled.level()
                + inputs.stream().mapToInt(input -> input.scheduled.frames(now)).sum();
    }

    @Override
    public double waitedTicks(long now) {
        return unscheduled.area(now)
                + inputs.stream()
                        .mapToDouble(input -> input.scheduled.waitedTicks(now))
                        .sum();
    }

    @Override
    public double busyTicks(long now) {
        return transmitter.busyTicks(now);
    }

    /** The queue of one input. */
    abstract static class Input extends Hop {
        final int inPort;
        final Draining admission;

        /** The frames that wait although their time is fixed, N_s in the paper. The detailed form has none. */
        final Backlog scheduled = new Backlog();

        /** How many more frames it sends in this round. */
        int quota;

        Input(int inPort, Draining admission) {
            this.inPort = inPort;
            this.admission = admission;
        }

        /** Returns the number of its frames that have no time of sending yet. */
        abstract int unscheduled();
    }
}
