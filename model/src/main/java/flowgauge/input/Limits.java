package flowgauge.input;

/** The largest input that is accepted. Each is far above real use and is listed in the manual. */
public final class Limits {
    public static final int FILE_BYTES = 128 << 20;
    public static final int NODES = 1_000_000;
    public static final int FLOWS = 2_000_000;
    public static final int QUEUE_DEPTH = 32;
    public static final int YAML_DEPTH = 100;

    /** Values that aliases may add to a document, counted as if each were written out. */
    public static final int YAML_ALIASED_VALUES = 5_000_000;

    /** Cases in one suite, after its sweeps are multiplied out. */
    public static final int CASES = 100_000;

    private Limits() {}
}
