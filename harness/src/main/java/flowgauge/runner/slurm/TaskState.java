package flowgauge.runner.slurm;

import java.util.Set;
import java.util.regex.Pattern;

/** What {@code squeue} says of a task. */
record TaskState(String name, String reason) {
    private static final Set<String> FINAL = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "TIMEOUT");

    /** The reasons of a task that only waits for its turn. */
    private static final Set<String> ORDINARY = Set.of(
            "None",
            "Priority",
            "Resources",
            "JobArrayTaskLimit",
            "SchedDefer",
            "WaitingForScheduling",
            "Prolog",
            "Cleaning");

    /** Slurm accepts such a task and then lets it wait for ever. A limit for each user or group passes, however. */
    private static final Pattern HOPELESS = Pattern.compile(
            "PartitionTimeLimit|PartitionConfig|BadConstraints|Invalid(Account|QOS)|(Account|QOS)NotAllowed"
                    + "|DependencyNeverSatisfied|MaxMemPerLimit|QOSMin.*|.*Per(Job|Node)(Limit)?");

    boolean isFinal() {
        return FINAL.contains(name);
    }

    boolean isPending() {
        return name.equals("PENDING");
    }

    /** Tells whether Slurm has put it on hold because a node could not start it, or has requeued it too often. */
    boolean isHeldAfterFailure() {
        return !isFinal() && reason.matches(".*failed.*requeued.held.*|JobHoldMaxRequeue");
    }

    boolean isHopeless() {
        return isPending() && HOPELESS.matcher(reason).matches();
    }

    /** Tells whether it neither runs, nor has ended, nor waits for its turn. */
    boolean isStalled() {
        return isPending()
                ? !ORDINARY.contains(reason)
                : !isFinal() && !Set.of("RUNNING", "CONFIGURING", "COMPLETING").contains(name);
    }

    /** Returns why it waits, in Slurm's word, without the list of nodes that follows some. */
    String cause() {
        return isPending() ? reason.replaceFirst(",.*", "") : name;
    }
}
