package org.vireo.editor.startup;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Utf8;

/** Keeps stack traces off the screen, in {@code errors.log} in the state folder. */
record CrashLog(Host host) {
    private static final long LARGEST_BYTES = 1 << 20;

    /** Logs a crash, and returns one line about it. */
    String record(String culprit, Throwable crash) {
        StringWriter trace = new StringWriter().append(host.clock().instant() + " " + culprit + "\n");
        crash.printStackTrace(new PrintWriter(trace));
        String summary = culprit + " failed: " + crash.getClass().getSimpleName();
        try {
            Path file = Host.makePrivateFolder(host.stateFolder()).resolve("errors.log");
            if (Files.exists(file) && Files.size(file) > LARGEST_BYTES) {
                Files.delete(file);
            }
            Files.write(file, Utf8.encode(trace.toString()), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return summary + "; see "
                    + (file.startsWith(host.home()) ? "~/" + host.home().relativize(file) : file);
        } catch (IOException e) {
            return summary + ": " + crash.getMessage();
        }
    }
}
