package flowgauge.packet.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import flowgauge.packet.events.Frame;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TcpTest {
    @Test
    void slowStartDoublesUpToTheCapAfterTheHandshake() {
        ScriptedTransfer transfer = new ScriptedTransfer("{window: 14}", 50);

        assertThat(transfer.rounds()).containsExactly(1, 1, 2, 4, 8, 14, 14, 7);
        assertThat(transfer.handshakeAcks).isOne();
        assertThat(transfer.finishedSeconds).isEqualTo(0.75);
    }

    @ParameterizedTest
    @CsvSource({"reno, 8", "newreno, 8", "sack, 8", "cubic, 11"})
    void oneLossIsRepairedInTheNextRoundTrip(String variant, double window) {
        ScriptedTransfer transfer = new ScriptedTransfer("{window: 16, variant: " + variant + "}", 100, 31);

        assertThat(transfer.times(31)).containsExactly(0.6, 0.7);
        assertThat(transfer.sendings(31).get(1).window()).isCloseTo(window, within(1e-9));
        assertThat(transfer.sent).hasSize(1 + 100 + 1);
    }

    /** The comparison of Fall and Floyd, "Simulation-based Comparisons of Tahoe, Reno, and SACK TCP". */
    @Test
    void fourLossesInAWindowTellTheVariantsApart() {
        long[] losses = {31, 33, 35, 37};
        ScriptedTransfer reno = new ScriptedTransfer("{window: 16, variant: reno}", 100, losses);
        ScriptedTransfer newReno = new ScriptedTransfer("{window: 16, variant: newreno}", 100, losses);
        ScriptedTransfer sack = new ScriptedTransfer("{window: 16, variant: sack}", 100, losses);

        assertThat(reno.times(37).get(1)).as("after a timeout").isGreaterThan(1.7);
        assertThat(newReno.times(37)).as("one a round trip").containsExactly(0.6, 1.0);
        assertThat(sack.times(37)).as("all at once").containsExactly(0.6, 0.7);
        assertThat(sack.sent).hasSameSizeAs(newReno.sent).hasSize(1 + 100 + 4);
    }

    @ParameterizedTest
    @CsvSource({"newreno, 0.3", "sack, 0.225"})
    void limitedTransmitOrRackSavesASmallWindowFromATimeout(String variant, double repairedAt) {
        ScriptedTransfer transfer = new ScriptedTransfer("{initialWindow: 3, variant: " + variant + "}", 20, 0);

        assertThat(transfer.times(0)).containsExactly(0.1, repairedAt);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reno", "newreno"})
    void timeoutsBackOffToAMinute(String variant) {
        ScriptedTransfer transfer = new ScriptedTransfer("{variant: " + variant + "}", 1, new long[8]);

        assertThat(transfer.times(0)).containsExactly(0.1, 1.1, 3.1, 7.1, 15.1, 31.1, 63.1, 123.1, 183.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sack", "cubic", "bbr", "dctcp"})
    void withSackTheLeastTimeoutIsAddedToTheRtt(String variant) {
        ScriptedTransfer transfer = new ScriptedTransfer("{variant: " + variant + "}", 1, new long[3]);

        assertThat(transfer.times(0)).containsExactly(0.1, 1.2, 3.4, 7.8);
    }

    @Test
    void rackRepairsALostRetransmissionWithoutATimeout() {
        ScriptedTransfer transfer = new ScriptedTransfer("{window: 100, variant: cubic}", 300, 31, 31);

        assertThat(transfer.times(31)).containsExactly(0.6, 0.7, 0.8);
    }

    @Test
    void aProbeRevealsLossesAtTheTail() {
        ScriptedTransfer transfer = new ScriptedTransfer("{initialWindow: 10, variant: cubic}", 10, 7, 8, 9);

        assertThat(transfer.times(9)).containsExactly(0.1, 0.402);
        assertThat(transfer.times(7)).containsExactly(0.1, 0.502);
    }

    @Test
    void aSmallLeastTimeoutLeavesTheEstimate() {
        assertThat(new ScriptedTransfer("{rto: 10ms}", 1, 0).times(0)).containsExactly(0.1, 0.4);
    }

    @Test
    void aLostSynCostsASecondAndTheInitialWindow() {
        ScriptedTransfer transfer = new ScriptedTransfer("{initialWindow: 10, rto: 200ms}", 10, Frame.SYN, 0);

        assertThat(transfer.times(Frame.SYN)).containsExactly(0.0, 1.0);
        assertThat(transfer.times(0)).containsExactly(1.1, 4.1);
        assertThat(transfer.times(1)).containsExactly(4.2);
    }

    @Test
    void delayedAcksHalveTheAcksAndHoldALoneSegment() {
        ScriptedTransfer transfer = new ScriptedTransfer("{ackEvery: 2}", 201);

        assertThat(transfer.times(1)).containsExactly(0.4);
        assertThat(transfer.acks).isEqualTo(101);
    }

    @Test
    void congestionAvoidanceAddsASegmentEachRoundTrip() {
        int[] rounds = new ScriptedTransfer("{window: 1000}", 3000, 31).rounds();

        assertThat(rounds[40] - rounds[20]).isBetween(19, 20);
    }

    @Test
    void cubicFollowsItsCurveBackToThePlateauAndBeyond() {
        ScriptedTransfer transfer =
                new ScriptedTransfer("{window: 10000, initialWindow: 400, variant: cubic}", 50_000, 0);
        double toPlateau = Math.cbrt(400 * 0.3 / 0.4);

        for (int i = 2000; i < 50_000; i += 4000) {
            ScriptedTransfer.Sent frame = transfer.sent.get(i);
            double expected = 400 + 0.4 * Math.pow(frame.seconds() - 0.3 - toPlateau, 3);
            assertThat(frame.window()).isCloseTo(expected, withinPercentage(2));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"reno", "newreno", "sack", "cubic", "bbr", "dctcp"})
    void everyTransferEndsWhateverIsLost(String variant) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 60; trial++) {
            long[] losses = random.longs(random.nextInt(30), -1, 120).toArray();
            String tcp = "{window: 40, rto: 200ms, ackEvery: " + (1 + trial % 3) + ", variant: " + variant + "}";
            ScriptedTransfer transfer = new ScriptedTransfer(tcp, 120, losses);

            assertThat(transfer.finishedSeconds).isLessThan(400);
            assertThat(transfer.sent.get(transfer.sent.size() - 1).seconds())
                    .as("the sender falls silent")
                    .isLessThan(transfer.finishedSeconds + 1);
        }
    }
}
