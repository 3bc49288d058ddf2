package flowgauge.scenario;

/**
 * A full-duplex link between two nodes.
 *
 * @param weight its cost in routing
 */
public record Link(String a, String b, LinkSettings settings, double weight) {
    public Link {
        Check.that(!a.equals(b), "a link needs two different nodes");
        Check.weight(weight);
    }
}
