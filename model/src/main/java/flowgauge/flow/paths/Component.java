package flowgauge.flow.paths;

/** A run of flows, the run of their legs, and the servers of the ports that they cross, which no other flow shares. */
public final class Component {
    private static final int MOST_SMALL = 200;

    public final int firstFlow;
    public final int endFlow;
    public final int firstLeg;
    public final int endLeg;
    public final int[] servers;
    public final int[] scheduledPorts;

    /** Whether it has never been solved. */
    public boolean untouched = true;

    /** Whether its state is not yet the fixed point of its present flows. */
    public boolean stale = true;

    /** Whether the laws' corrections would not settle, so that its state is the fixed point with them held still. */
    public boolean held;

    /** What is added to every RTT: nothing, except on the way to a solution. */
    public double throttleSeconds;

    /** Whether priorities use the small backlog demand, as they must if the laws let a congested queue run empty. */
    public boolean gentlePriorities;

    Component(int firstFlow, int endFlow, int firstLeg, int endLeg, int[] servers, int[] scheduledPorts) {
        this.firstFlow = firstFlow;
        this.endFlow = endFlow;
        this.firstLeg = firstLeg;
        this.endLeg = endLeg;
        this.servers = servers;
        this.scheduledPorts = scheduledPorts;
    }

    public int flowCount() {
        return endFlow - firstFlow;
    }

    /** Tells whether it has so many flows that the solver treats them in bulk. */
    public boolean isLarge() {
        return flowCount() > MOST_SMALL;
    }

    public int legCount() {
        return endLeg - firstLeg;
    }
}
