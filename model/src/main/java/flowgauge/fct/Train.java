package flowgauge.fct;

import java.util.function.Consumer;

/**
 * Frames that a host sends at one rate, such as a round trip's cwnd. They pass the host's queue, and then load every
 * further port, and their ACKs the way back, for as long as they take to leave the host.
 */
final class Train {
    final double frames;
    final double sentSeconds;

    /** The rate at which it reaches the receiver, which is the ACK clock of the next round. Known once it is under way. */
    double arrivalBps;

    /** The parts of it that were lost and marked, and when its last frame arrives. Known once it has passed. */
    double lostPart;

    double markedPart;
    double arrivalSeconds;

    /** How long its last frame waited under schedulers. */
    double scheduledSeconds;

    private final EventList events;
    private final Inlet[] data;
    private final Inlet[] acks;
    private final double bits;
    private final double acksPerFrame;
    private final double networkBps;
    private double droppingBefore;
    private double markingBefore;

    /** Sends it now, and hands it on when it has passed. */
    Train(Way way, double frames, double bits, double rateBps, Consumer<Train> passed) {
        this.frames = frames;
        this.bits = bits;
        events = way.events;
        data = way.data;
        acks = way.acks;
        acksPerFrame = way.acksPerFrame;
        sentSeconds = events.now();
        Inlet host = data[0];
        host.add(sentSeconds, rateBps, rateBps * frames / bits);
        double waitSeconds = host.queue.delaySeconds();
        networkBps = host.departureBps(rateBps);
        arrivalBps = networkBps;
        double hostDropping = host.queue.droppingSeconds;
        double hostMarking = host.queue.markingSeconds;
        Runnable sent = () -> {
            host.add(events.now(), -rateBps, -rateBps * frames / bits);
            lostPart += (host.queue.droppingSeconds - hostDropping) * rateBps / bits;
            markedPart += (host.queue.markingSeconds - hostMarking) * rateBps / bits;
        };
        double sentBy = sentSeconds + bits / rateBps;
        double leftBy = Math.max(sentBy, sentSeconds + waitSeconds + bits / networkBps);
        if (waitSeconds > 0) {
            events.at(sentSeconds + waitSeconds, this::enter);
        } else {
            enter();
        }
        if (sentBy < leftBy) {
            events.at(sentBy, sent);
        }
        events.at(leftBy, () -> {
            if (sentBy == leftBy) {
                sent.run();
            }
            leave();
            way.afterSchedulers(data, 1, () -> {
                scheduledSeconds = events.now() - leftBy;
                arrivalSeconds += scheduledSeconds;
                passed.accept(this);
            });
        });
    }

    /** Tells whether it is still passing, through a queue that marks. */
    boolean isBeingMarked() {
        for (int hop = 0; arrivalSeconds == 0 && hop < data.length; hop++) {
            if (data[hop].queue.isMarking()) {
                return true;
            }
        }
        return false;
    }

    private void enter() {
        load(1);
        for (int hop = 1; hop < data.length; hop++) {
            arrivalBps = Math.min(arrivalBps, data[hop].departureBps(networkBps));
            droppingBefore += data[hop].queue.droppingSeconds;
            markingBefore += data[hop].queue.markingSeconds;
        }
    }

    private void leave() {
        load(-1);
        double frameBits = bits / frames;
        double dropping = -droppingBefore;
        double marking = -markingBefore;
        double kept = data[0].linkKeeps;
        arrivalSeconds = events.now() + data[0].latencySeconds;
        for (int hop = 1; hop < data.length; hop++) {
            Inlet inlet = data[hop];
            dropping += inlet.queue.droppingSeconds;
            marking += inlet.queue.markingSeconds;
            kept *= inlet.linkKeeps;
            // Behind a faster link, the backlog already holds most of the last frame.
            double sending = frameBits * inlet.bitSeconds;
            arrivalSeconds += Math.max(
                            sending,
                            inlet.waitSeconds(events.now()) + Math.min(sending, frameBits * data[hop - 1].bitSeconds))
                    + inlet.latencySeconds;
        }
        double seconds = bits / networkBps;
        lostPart = 1 - kept * Math.max(0, 1 - lostPart - Math.max(0, dropping) / seconds);
        markedPart = Math.min(1, markedPart + Math.max(0, marking) / seconds);
    }

    private void load(int sign) {
        double fps = sign * networkBps * frames / bits;
        for (int hop = 1; hop < data.length; hop++) {
            data[hop].add(events.now(), sign * networkBps, fps);
        }
        for (Inlet hop : acks) {
            hop.add(events.now(), fps * acksPerFrame * Way.ACK_BITS, fps * acksPerFrame);
        }
    }
}
