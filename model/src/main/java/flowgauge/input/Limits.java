package flowgauge.input;

import java.util.function.Supplier;
import org.jetbrains.annotations.ApiStatus;

/** The largest input that is accepted. Each is far above real use and is listed in the manual. */
@ApiStatus.Internal
public final class Limits {
    public static final int FILE_BYTES = 128 << 20;
    public static final int NODES = 1_000_000;
    public static final int FLOWS = 2_000_000;
    public static final int QUEUE_DEPTH = 32;
    public static final int YAML_DEPTH = 100;

    /** Characters in a row without a space, or in one comment. */
    public static final int YAML_WORD = 100_000;

    /** Values that aliases may add to a document, counted as if each were written out. */
    public static final int YAML_ALIASED_VALUES = 5_000_000;

    /** Cases in one suite, after its sweeps are multiplied out. */
    public static final int CASES = 100_000;

    /** Lines of a CSV file: every flow or link, with room for empty rows between them. */
    public static final int TABLE_ROWS = 4_000_000;

    /** Edges in a file that is imported. */
    public static final int IMPORTED_EDGES = 2_000_000;

    private Limits() {}

    /** Refuses an option that would give too many flows, before any is made. */
    public static void checkFlows(long count, String option) {
        if (count > FLOWS) {
            throw new InputException(
                    option + ": gives " + count + " flows, over the limit of " + FLOWS + "; ask for fewer");
        }
    }

    /** Runs a reader, and explains it if the input is within the limits but too large for this heap. */
    public static <T> T withinHeap(String file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    file + ": does not fit in this heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MiB; allow more, as with JAVA_OPTS=-Xmx4g, or split it",
                    e);
        }
    }
}
