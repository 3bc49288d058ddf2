package flowgauge.hybrid.queue;

/** A sender that reacts to the drops of its frames. */
public interface DropListener {
    /** Takes a drop; with {@code exposedOnly}, one that falls on a connection which has no unnoticed loss yet. */
    void drop(double nowSeconds, boolean exposedOnly);
}
