package flowgauge.runner.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import flowgauge.engine.Live;
import flowgauge.process.Program;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Real Slurm with two nodes, its own configuration and its own munge daemon, all on loopback. */
final class PrivateCluster {
    private static final List<String> TOOLS = List.of("munged", "slurmctld", "slurmd", "sbatch", "cc");

    private final Path home;
    private final List<Thread> daemons = new ArrayList<>();
    private final List<Integer> ports = new ArrayList<>();
    private boolean up;

    PrivateCluster(Path home) {
        this.home = home;
    }

    void start() throws Exception {
        for (String tool : TOOLS) {
            Live.require(
                    Files.isExecutable(locate(tool)),
                    "Slurm is not installed: apt install slurmctld slurmd slurm-client munge gcc");
        }
        configure();
        Path shim = home.resolve("localhost.so");
        Path source = Files.writeString(home.resolve("localhost.c"), resource("localhost.c"));
        Program.ask(List.of("cc", "-shared", "-fPIC", "-o", shim.toString(), source.toString()));

        // Without --force, munged wants every folder above its socket to be open to all users.
        Stream<String> files = Stream.of("socket", "key-file", "pid-file", "log-file", "seed-file")
                .map(file -> "--" + file + "=" + home.resolve("munge." + file));
        daemon(
                shim,
                "munged",
                Stream.concat(Stream.of("--foreground", "--force", "--origin=127.0.0.1"), files)
                        .toList());
        await(() -> Files.exists(home.resolve("munge.socket")));
        daemon(shim, "slurmctld", List.of("-D"));
        await(() -> !listening(ports.get(0)).isEmpty());
        daemon(shim, "slurmd", List.of("-D", "-N", "one"));
        daemon(shim, "slurmd", List.of("-D", "-N", "two"));
        awaitIdleNodes();
        up = true;
        for (int port : ports) {
            assertThat(listening(port)).as("the addresses of port " + port).containsOnly("0100007F");
        }
    }

    private void configure() throws IOException {
        String config = resource("slurm.conf")
                .replace("@HOME@", home.toString())
                .replace("@USER@", System.getProperty("user.name"));
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket first = new ServerSocket(0, 1, loopback);
                ServerSocket second = new ServerSocket(0, 1, loopback);
                ServerSocket third = new ServerSocket(0, 1, loopback)) {
            for (ServerSocket free : List.of(first, second, third)) {
                config = config.replace("@PORT" + ports.size() + "@", Integer.toString(free.getLocalPort()));
                ports.add(free.getLocalPort());
            }
        }
        Files.writeString(config(), config);
        byte[] key = new byte[64];
        new SecureRandom().nextBytes(key);
        Files.setPosixFilePermissions(
                Files.write(home.resolve("munge.key-file"), key), PosixFilePermissions.fromString("rw-------"));
    }

    /** As a {@link Program}, a daemon ends with its thread or with the JVM. */
    private void daemon(Path shim, String name, List<String> arguments) {
        List<String> command = Stream.concat(Stream.of(locate(name).toString()), arguments.stream())
                .toList();
        Program program = new Program(name, command, home.resolve(name + "-" + daemons.size()))
                .environment("SLURM_CONF", config().toString())
                .environment("LD_PRELOAD", shim.toString());
        Thread thread = new Thread(program::run);
        thread.setUncaughtExceptionHandler((ended, why) -> {
            if (!ended.isInterrupted()) {
                System.err.println(why.getMessage());
            }
        });
        thread.start();
        daemons.add(thread);
    }

    Path config() {
        return home.resolve("slurm.conf");
    }

    /** Returns one line for each task that has ended. */
    List<String> history() throws IOException {
        return Files.readAllLines(home.resolve("jobs.txt"));
    }

    /** Runs one of Slurm's commands against this cluster. */
    String ask(String... command) {
        return Program.ask(Stream.concat(Stream.of("env", "SLURM_CONF=" + config()), Stream.of(command))
                        .toList())
                .strip();
    }

    /** Returns the ids of the tasks in some states. */
    List<String> tasks(String states) {
        return ask("squeue", "--noheader", "--array", "--states=" + states, "--format=%i")
                .lines()
                .toList();
    }

    void awaitIdleNodes() throws Exception {
        await(() ->
                ask("sinfo", "--noheader", "--partition=main", "--format=%D %T").equals("2 idle"));
    }

    void awaitEmptyQueue() throws Exception {
        await(() -> tasks("PENDING,RUNNING,COMPLETING").isEmpty());
    }

    void stop() throws Exception {
        try {
            if (up) {
                ask("scancel", "--user=" + System.getProperty("user.name"));
                awaitEmptyQueue();
            }
        } finally {
            for (Thread daemon : daemons) {
                daemon.interrupt();
                daemon.join();
            }
        }
    }

    static void await(Callable<Boolean> condition) throws Exception {
        for (int tries = 0; !condition.call(); tries++) {
            assertThat(tries).as("tries while waiting for Slurm").isLessThan(480);
            Thread.sleep(250);
        }
    }

    /** Returns the addresses that listen on a port, as the kernel prints them. */
    private static List<String> listening(int port) throws IOException {
        String suffix = String.format(Locale.ROOT, ":%04X", port);
        return Files.readAllLines(Path.of("/proc/net/tcp")).stream()
                .map(line -> line.strip().split(" +"))
                .filter(cells -> cells[1].endsWith(suffix) && cells[3].equals("0A"))
                .map(cells -> cells[1].replace(suffix, ""))
                .toList();
    }

    private static Path locate(String tool) {
        return Program.find(tool).orElse(Path.of("/usr/sbin", tool));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = PrivateCluster.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
