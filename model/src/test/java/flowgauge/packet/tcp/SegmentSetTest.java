package flowgauge.packet.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SegmentSetTest {
    @Test
    void agreesWithABitSet() {
        SplittableRandom random = new SplittableRandom(1);
        SegmentSet set = new SegmentSet();
        BitSet bits = new BitSet();
        int base = 0;
        for (int step = 0; step < 5000; step++) {
            int from = base + random.nextInt(150);
            int to = from + 1 + random.nextInt(4);
            set.add(from, to);
            bits.set(from, to);
            assertThat(set.blockStart(from)).isEqualTo(bits.previousClearBit(from) + 1);
            assertThat(set.start()).isEqualTo(bits.nextSetBit(0));
            assertThat(set.end()).isEqualTo(bits.length());

            base += random.nextInt(8);
            set.removeBelow(base);
            bits.clear(0, base);
            int probe = base + random.nextInt(150);
            assertThat(set.nextMissing(probe)).isEqualTo(bits.nextClearBit(probe));
        }
    }
}
