package org.vireo.editor.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Programs;
import org.vireo.api.text.Text;

/** Starts, feeds, waits for and kills processes. */
final class ProcessControl {
    static final int MOST_COLLECTED = 128 << 20;

    private ProcessControl() {}

    static Process start(ProcessBuilder builder) {
        try {
            return Programs.start(builder);
        } catch (IOException e) {
            throw new EditorException(String.valueOf(e.getMessage()));
        }
    }

    static void feed(Process child, Text input) {
        try (OutputStream out = child.getOutputStream()) {
            input.forEachRun(out::write);
        } catch (IOException closedEarly) {
            // A command such as head need not read all its input.
        }
    }

    /** A program that writes without end is killed before it fills the heap. */
    static Text readAll(Process child, InputStream stream) {
        try (stream) {
            byte[] bytes = stream.readNBytes(MOST_COLLECTED);
            if (bytes.length == MOST_COLLECTED) {
                kill(child);
            }
            return Text.of(bytes);
        } catch (IOException killed) {
            return Text.EMPTY;
        }
    }

    static int await(Process child) {
        try {
            return child.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        }
    }

    static void kill(Process child) {
        if (child.isAlive()) {
            List<ProcessHandle> descendants = child.descendants().toList();
            child.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    static void background(Runnable work) {
        Thread thread = new Thread(work, "vireo-child");
        thread.setDaemon(true);
        thread.start();
    }
}
