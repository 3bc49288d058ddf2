package flowgauge.cli;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;
    static final int INACCURATE = 1;
    static final int BAD_INPUT = 2;
    static final int ENGINE_FAILED = 3;

    private Exit() {}
}
