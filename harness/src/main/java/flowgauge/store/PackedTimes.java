package flowgauge.store;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * Completion times in two bytes each, as Base64: the logarithm in 65,535 steps from 10 ns to 100,000 s, which is within
 * 0.03%. The last code stands for a transfer that had not ended.
 */
public final class PackedTimes {
    private static final double LEAST_SECONDS = 1e-8;
    private static final int UNFINISHED = Character.MAX_VALUE;
    private static final double STEP = Math.log(1e13) / UNFINISHED;

    /** The YAML reader refuses a very long word. */
    private static final int TIMES_A_WORD = 30_000;

    private PackedTimes() {}

    public static List<String> pack(double[] seconds) {
        List<String> words = new ArrayList<>();
        for (int from = 0; from < seconds.length; from += TIMES_A_WORD) {
            int count = Math.min(TIMES_A_WORD, seconds.length - from);
            ByteBuffer bytes = ByteBuffer.allocate(Character.BYTES * count);
            Arrays.stream(seconds, from, from + count).forEach(time -> bytes.putChar((char) code(time)));
            words.add(Base64.getEncoder().encodeToString(bytes.array()));
        }
        return words;
    }

    private static long code(double seconds) {
        if (!Double.isFinite(seconds)) {
            return UNFINISHED;
        }
        return Math.max(0, Math.min(UNFINISHED - 1, Math.round(Math.log(seconds / LEAST_SECONDS) / STEP)));
    }

    /**
     * Reads what {@link #pack} wrote.
     *
     * @throws IllegalArgumentException if a word is not Base64
     */
    public static double[] unpack(List<String> words) {
        return words.stream()
                .flatMapToInt(word -> ByteBuffer.wrap(Base64.getDecoder().decode(word))
                        .asCharBuffer()
                        .chars())
                .mapToDouble(
                        code -> code == UNFINISHED ? Double.POSITIVE_INFINITY : LEAST_SECONDS * Math.exp(code * STEP))
                .toArray();
    }
}
