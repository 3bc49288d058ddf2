package flowgauge.external.linux;

import com.sun.jna.Platform;
import flowgauge.engine.Availability;
import flowgauge.engine.EngineException;
import flowgauge.process.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A new network namespace inside a new user namespace. It has no link to any other, its settings are its own, and the
 * kernel removes it with its last process. An instance is the proof that this process runs in one.
 */
final class Namespace {
    private static final Path IPV4 = Path.of("/proc/sys/net/ipv4");
    private static final Path TUN = Path.of(Tun.FILE);

    private Namespace() {}

    /** Returns a command that runs another in a new namespace. */
    static List<String> around(List<String> command) {
        List<String> all = new ArrayList<>(List.of("unshare", "--user", "--map-root-user", "--net"));
        all.addAll(command);
        return all;
    }

    /** Returns the identity of this process's network namespace. */
    static String identity() throws IOException {
        return Files.readSymbolicLink(Path.of("/proc/self/ns/net")).toString();
    }

    /**
     * Returns the namespace of this process.
     *
     * @param outer the {@link #identity} of the process that started this one
     * @throws EngineException unless it is another, and as bare as a new one
     */
    static Namespace entered(String outer) throws IOException {
        boolean routed = Files.readAllLines(Path.of("/proc/self/net/route")).size() > 1;
        if (routed || !outer.startsWith("net:") || outer.equals(identity())) {
            throw new EngineException("the emulator runs only in a new network namespace; use 'flowgauge run'");
        }
        return new Namespace();
    }

    /** Tries to make a namespace with a TUN device, and says how to mend what fails. */
    static Availability probe() {
        if (!Platform.isLinux() || !Platform.is64Bit()) {
            return Availability.missing("it needs 64-bit Linux; elsewhere use recorded:linux");
        }
        if (Stream.of("unshare", "ip", "tc").anyMatch(name -> tool(name).isEmpty())) {
            return Availability.missing("install unshare, ip and tc (on Debian: apt install util-linux iproute2)");
        }
        if (!Files.isWritable(TUN)) {
            return Availability.missing(TUN + " cannot be opened; as root, run 'modprobe tun; chmod 666 " + TUN
                    + "', or give a container '--device " + TUN + "'");
        }
        try {
            Program.ask(around(List.of(tool("ip").orElseThrow().toString(), "tuntap", "add", "mode", "tun")));
            return Availability.found(System.getProperty("os.version"), "the running kernel");
        } catch (EngineException e) {
            return Availability.missing(
                    e.getMessage() + "; allow user namespaces: as root, set the sysctl"
                            + " user.max_user_namespaces above 0 (on Ubuntu, kernel.apparmor_restrict_unprivileged_userns to 0)");
        }
    }

    /** Returns the congestion controls that the kernel has loaded. A namespace's owner may use them all. */
    static List<String> congestionControls() {
        try {
            return List.of(Files.readAllLines(IPV4.resolve("tcp_available_congestion_control"))
                    .get(0)
                    .split(" ", -1));
        } catch (IOException e) {
            // Older kernels hide the list from containers.
            return List.of("reno", "cubic");
        }
    }

    /** Sets a sysctl under {@code net.ipv4}. */
    void set(String name, String value) throws IOException {
        Files.writeString(IPV4.resolve(name), value);
    }

    /** Runs commands of {@code ip} or {@code tc}, whose errors go to this process's log. */
    void configure(String tool, List<String> commands) throws IOException {
        Process process = new ProcessBuilder(tool(tool).orElseThrow().toString(), "-batch", "-")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (var input = process.outputWriter()) {
            input.write(String.join("\n", commands) + "\n");
        }
        if (process.onExit().join().exitValue() != 0) {
            throw new EngineException(tool + " could not set up the namespace");
        }
    }

    /** An ordinary user's {@code PATH} often lacks {@code sbin}. */
    private static Optional<Path> tool(String name) {
        return Program.find(name)
                .or(() -> Stream.of(Path.of("/usr/sbin", name), Path.of("/sbin", name))
                        .filter(Files::isExecutable)
                        .findFirst());
    }
}
