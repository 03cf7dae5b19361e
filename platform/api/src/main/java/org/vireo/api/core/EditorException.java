package org.vireo.api.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A command failed for a reason that one line tells the user. It ends the running script, map or macro. */
public class EditorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public EditorException(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** A failure that needs no words, such as a motion with nowhere to go. It rings the bell. */
    public static EditorException silent() {
        return new EditorException("");
    }

    /** Puts an I/O failure in plain words, after what was attempted. */
    public static EditorException of(String attempt, IOException cause) {
        return new EditorException(attempt + ": " + reasonFor(cause));
    }

    @Override
    public String getMessage() {
        return reason;
    }

    private static String reasonFor(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null ? cause.getClass().getSimpleName() : reason;
    }
}
