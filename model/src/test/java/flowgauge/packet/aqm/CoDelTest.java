package flowgauge.packet.aqm;

import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.packet.events.Frame;
import flowgauge.packet.events.Ticks;
import flowgauge.scenario.Aqm;
import flowgauge.scenario.Limit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoDelTest implements AqmActions {
    private static final long MILLISECOND = Ticks.of(0.001);

    private final CoDel codel = new CoDel(Aqm.CoDel.DEFAULT, new DropTail(Limit.UNLIMITED), this);
    private final List<Long> signals = new ArrayList<>();
    private long now;

    @Override
    public boolean mark(Frame frame) {
        return frame.ecnCapable && signals.add(now);
    }

    @Override
    public void drop(Frame frame) {
        signals.add(now);
    }

    /** Sends a frame each millisecond from a queue that is topped up to a length. */
    private void serve(int length, int milliseconds, boolean ecnCapable) {
        for (long end = now + milliseconds; now < end; now++) {
            while (codel.frames() < length) {
                Frame frame = new Frame().withHeader(0, ecnCapable);
                frame.bytes = 1538;
                codel.enqueue(frame, now * MILLISECOND, -1);
            }
            codel.dequeue(now * MILLISECOND);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void signalsAfterAnIntervalAndThenByTheInverseSquareRoot(boolean ecnCapable) {
        serve(20, 400, ecnCapable);

        assertThat(signals).containsExactly(105L, 205L, 276L, 334L, 384L);
    }

    @Test
    void leavesAQueueBelowTargetAlone() {
        serve(5, 1000, false);

        assertThat(signals).isEmpty();
    }

    @Test
    void resumesAtItsLastRateAfterAShortPause() {
        serve(20, 400, false);
        serve(1, 50, false);
        signals.clear();
        serve(20, 170, false);

        assertThat(signals).containsExactly(555L, 605L);
    }
}
