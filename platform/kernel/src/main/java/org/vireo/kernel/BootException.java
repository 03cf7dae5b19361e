package org.vireo.kernel;

/** The platform cannot start, for a reason that fits in one line. */
public final class BootException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BootException(String reason) {
        super(reason);
    }
}
