package flowgauge.packet.switches;

import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Timer;
import flowgauge.packet.ports.Link;
import flowgauge.scenario.SwitchProfile;
import java.util.ArrayDeque;

/**
 * The two exact forms of the round robin, which hold the frames themselves. The detailed one (Q3) has an event for each
 * departure. The other (Q2) has one for each round, as every departure of a round is known when it starts.
 */
final class QueuedRoundRobinPort extends RoundRobinPort<QueuedRoundRobinPort.FrameQueue> {
    private final boolean wholeRounds;
    private final Timer whenFree;
    private int turn;

    QueuedRoundRobinPort(Link link, SwitchProfile profile) {
        super(link, profile);
        wholeRounds = profile.form() == SwitchProfile.Form.ROUND;
        whenFree = new Timer(link.loop, this::serve);
    }

    @Override
    FrameQueue newInput(int inPort, Draining admission) {
        return new FrameQueue(inPort, admission);
    }

    private void serve(long now) {
        if (unscheduled.level() == 0) {
            return;
        }
        if (wholeRounds) {
            sendRound(now);
        } else {
            sendFrame(now);
        }
        whenFree.set(transmitter.freeAt());
    }

    private void sendFrame(long now) {
        while (inputs.get(turn).quota == 0) {
            if (++turn == inputs.size()) {
                turn = 0;
                planRound();
            }
        }
        FrameQueue input = inputs.get(turn);
        input.quota--;
        unscheduled.add(-1, now);
        transmitter.send(input.frames.remove(), now);
    }

    private void sendRound(long now) {
        planRound();
        for (int i = 0; i < inputs.size(); i++) {
            FrameQueue input = inputs.get(i);
            unscheduled.add(-input.quota, now);
            for (; input.quota > 0; input.quota--) {
                Frame frame = input.frames.remove();
                int bytes = frame.bytes;
                input.scheduled.add(now, transmitter.send(frame, now), bytes);
            }
        }
    }

    /** An input's frames. */
    final class FrameQueue extends Input {
        private final ArrayDeque<Frame> frames = new ArrayDeque<>();

        FrameQueue(int inPort, Draining admission) {
            super(inPort, admission);
        }

        @Override
        int unscheduled() {
            return frames.size();
        }

        @Override
        public void accept(Frame frame, long now) {
            whenFree.expireIfDue(now);
            if (!admission.admits(frames.size() + scheduled.frames(now))) {
                link.drop(frame);
                return;
            }
            frames.add(frame);
            unscheduled.add(1, now);
            if (!whenFree.isSet()) {
                serve(now);
            }
        }
    }
}
