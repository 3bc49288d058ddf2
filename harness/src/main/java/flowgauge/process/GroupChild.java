package flowgauge.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A program in a process group of its own, with a memory cap and measured use. See {@code supervise.sh}. */
final class GroupChild extends Child {
    private final Linux linux;
    private final Process shell;
    private final int pid;

    /** Starts the command of a builder whose three streams are files. */
    GroupChild(Linux linux, ProcessBuilder builder, long memoryBytes) throws IOException {
        this.linux = linux;
        shell = supervisor(builder).start();
        String id = shell.inputReader(UTF_8).readLine();
        pid = id == null || id.isEmpty() ? 0 : Integer.parseInt(id);
        if (pid == 0 || linux.setpgid(pid, pid) != 0) {
            shell.getOutputStream().close();
            throw new IOException("the system gave it no process group");
        }
        long[] cap = {memoryBytes, memoryBytes};
        if (memoryBytes > 0 && linux.prlimit(pid, Linux.RLIMIT_DATA, cap, null) != 0) {
            notes.add("the memory cap is not enforced: the system refused it");
        }
        shell.getOutputStream().write('\n');
        shell.getOutputStream().flush();
        watch(this::reap);
    }

    private static ProcessBuilder supervisor(ProcessBuilder program) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c"));
        try (InputStream script = Objects.requireNonNull(GroupChild.class.getResourceAsStream("supervise.sh"))) {
            command.add(new String(script.readAllBytes(), UTF_8));
        }
        command.add("sh");
        for (var stream : List.of(program.redirectInput(), program.redirectOutput(), program.redirectError())) {
            command.add(stream.file().getPath());
        }
        command.addAll(program.command());
        return program.command(command)
                .redirectInput(ProcessBuilder.Redirect.PIPE)
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    /** Waits for the program, then ends and collects what is left of its group. */
    private void reap() {
        int[] status = {Linux.SIGKILL};
        long[] usage = new long[Linux.RUSAGE_FIELDS];
        await(pid, status, usage);
        linux.kill(-pid, Linux.SIGKILL);
        boolean more = true;
        while (more) {
            more = await(-pid, new int[1], new long[Linux.RUSAGE_FIELDS]);
        }
        shell.onExit().join();
        int signal = status[0] & 0x7f;
        double cpuSeconds = (double) (usage[0] + usage[2]) + (double) (usage[1] + usage[3]) / 1e6;
        end(signal == 0 ? (status[0] >> 8) & 0xff : Finished.SIGNALLED + signal, cpuSeconds, (double) usage[4] * 1024);
    }

    private boolean await(int target, int[] status, long[] usage) {
        int result;
        do {
            result = linux.wait4(target, status, 0, usage);
        } while (result < 0 && Native.getLastError() == Linux.EINTR);
        return result > 0;
    }

    @Override
    public void destroy() {
        if (isAlive()) {
            // The tree also holds the descendants that have moved to another group.
            ProcessHandle.of(pid).ifPresent(Child::destroyTree);
            linux.kill(-pid, Linux.SIGKILL);
        }
    }
}
