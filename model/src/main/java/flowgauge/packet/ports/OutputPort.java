package flowgauge.packet.ports;

import flowgauge.packet.aqm.Admission;
import flowgauge.packet.aqm.QueueDiscipline;
import flowgauge.packet.events.Hop;
import flowgauge.scenario.Queue;
import java.util.SplittableRandom;

/** The queues and the transmitter in front of a {@link Link}. Its totals count from the start of the run. */
public interface OutputPort {
    /** Returns where frames of a class join it, when they come in by a given port or, with -1, from the host itself. */
    Hop entrance(int trafficClass, int inPort);

    /** Returns the number of frames that wait, without the one being sent. */
    int waiting(long now);

    /** Returns the integral of {@link #waiting}. */
    double waitedTicks(long now);

    /** Returns the time that it has spent sending. */
    double busyTicks(long now);

    /** Returns the cheapest port that serves a queue tree. */
    static OutputPort of(Link link, Queue queue, SplittableRandom random) {
        if (queue instanceof Queue.Fifo fifo) {
            Admission admission =
                    QueueDiscipline.of(fifo, link, link.ticksPerByte(), random).admissionAlone();
            if (admission != null) {
                return FifoPort.of(link, fifo, admission);
            }
        }
        return new TreePort(link, queue, random);
    }
}
