package flowgauge.packet.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarQueueTest {
    private static final class Blank extends Event {
        long turn;

        @Override
        public void happen(long now) {}
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 200, 5000})
    void ordersLikeAPriorityQueueWhileThePaceChanges(int pending) {
        SplittableRandom random = new SplittableRandom(pending);
        CalendarQueue calendar = new CalendarQueue();
        PriorityQueue<Blank> expected = new PriorityQueue<>(
                Comparator.<Blank>comparingLong(event -> event.time).thenComparingLong(event -> event.turn));
        long now = 0;
        int scale = 20;
        for (int turn = 0; turn < 150_000; turn++) {
            Blank event;
            if (turn < pending) {
                event = calendar.register(new Blank());
            } else {
                event = expected.remove();
                assertThat(calendar.removeFirst()).isSameAs(event);
                now = event.time;
            }
            if (turn % 20_000 == 0) {
                scale = random.nextInt(1, 32);
            }
            event.turn = turn;
            calendar.add(event, now + random.nextLong(1L << random.nextInt(scale, scale + 10)) / 16 * 16);
            expected.add(event);
            if (turn % 512 == 0) {
                calendar.tune(now);
            }
        }
    }

    @Test
    void aFollowerKeepsItsPlaceAmongSimultaneousEvents() {
        CalendarQueue calendar = new CalendarQueue();
        List<Blank> events =
                Stream.generate(() -> calendar.register(new Blank())).limit(4).toList();
        calendar.add(events.get(0), 10);
        calendar.add(events.get(1), 20);
        calendar.addAfter(events.get(0).id, events.get(2), 20);
        calendar.add(events.get(3), 20);

        assertThat(Stream.generate(calendar::removeFirst).limit(4).toList()).isEqualTo(events);
    }

    @Test
    void timerActsOnceAtItsLastDeadline() {
        EventLoop loop = new EventLoop();
        List<Long> times = new ArrayList<>();
        Timer timer = new Timer(loop, times::add);
        timer.set(100);
        loop.at(50, now -> timer.set(300));
        loop.at(200, now -> timer.set(250));
        loop.at(400, now -> timer.set(500));
        loop.at(450, now -> timer.cancel());
        loop.at(1000, now -> loop.stop());

        assertThat(loop.run(100)).isFalse();
        assertThat(times).containsExactly(250L);
    }
}
