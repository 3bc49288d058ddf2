package flowgauge.external;

import flowgauge.engine.EngineException;
import flowgauge.engine.Result;
import flowgauge.engine.Run;
import flowgauge.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder in which an external engine writes its input, runs and leaves its logs. */
public final class WorkFolder {
    private WorkFolder() {}

    /** Works in the run's own folder, or in a temporary one that is kept only if the engine fails. */
    public static Result use(Run run, Work work) {
        try {
            Path given = run.folder();
            if (given != null) {
                return work.in(Files.createDirectories(given.toAbsolutePath()));
            }
            Path temporary = Files.createTempDirectory("flowgauge-run-");
            boolean keep = false;
            try {
                return work.in(temporary);
            } catch (EngineException e) {
                keep = !Thread.currentThread().isInterrupted();
                throw e;
            } finally {
                if (!keep) {
                    Folders.delete(temporary);
                }
            }
        } catch (IOException e) {
            throw new EngineException(
                    "cannot use the files of a run (" + e.getMessage() + "); check the folder's room and rights", e);
        }
    }

    /** One run of an engine, given the absolute path of its folder. */
    @FunctionalInterface
    public interface Work {
        Result in(Path folder) throws IOException;
    }
}
