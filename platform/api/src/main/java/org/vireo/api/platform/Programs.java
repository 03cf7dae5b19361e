package org.vireo.api.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

/** The one way to start a process. What the user asks to run goes through {@code Shell}, which adds trust and options. */
public final class Programs {
    private Programs() {}

    /**
     * Starts a program. Its working folder may have been deleted.
     *
     * @throws IOException with one line for the user
     */
    public static Process start(ProcessBuilder builder) throws IOException {
        try {
            File folder = builder.directory();
            return folder == null || folder.isDirectory() ? builder.start() : startInDeletedFolder(builder, folder);
        } catch (IOException e) {
            // The system's reason follows "error=2, " or, in later Javas, stands in "error: 2 (...)".
            String reason =
                    String.valueOf(e.getMessage()).replaceFirst("(?s).*error[=:] ?\\d+,? \\(?(.*?)\\)?\\s*$", "$1");
            throw new IOException("Cannot run \"" + builder.command().get(0) + "\": " + reason, e);
        }
    }

    /**
     * What a quick helper prints. Its complaints are no part of that.
     *
     * @throws IOException with its last complaint, if it fails
     */
    public static String ask(ProcessBuilder helper) throws IOException {
        Process process = start(helper);
        try (InputStream output = process.getInputStream();
                InputStream errors = process.getErrorStream()) {
            process.getOutputStream().close();
            String answer = new String(output.readAllBytes(), UTF_8);
            String complaints = new String(errors.readAllBytes(), UTF_8).strip();
            if (process.waitFor() != 0) {
                throw new IOException(
                        complaints.isEmpty()
                                ? helper.command().get(0) + " failed"
                                : complaints.substring(complaints.lastIndexOf('\n') + 1));
            }
            return answer;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }

    /** As a shell's child would be, it is in a folder that is gone. In any other, {@code rm *} could do harm. */
    private static Process startInDeletedFolder(ProcessBuilder builder, File folder) throws IOException {
        if (folder.equals(new File("").getAbsoluteFile())) {
            return builder.directory(null).start();
        }
        File empty = Files.createTempDirectory("vireo").toFile();
        try {
            return builder.directory(empty).start();
        } finally {
            empty.delete();
        }
    }
}
