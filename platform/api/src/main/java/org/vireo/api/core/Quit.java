package org.vireo.api.core;

/** Thrown to end the editor. Let it pass. */
public final class Quit extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final String trouble;

    /** Ends it as the user asked. */
    public Quit(int status) {
        this(status, "");
    }

    /** Ends it against the user's will: the journals of unsaved changes are kept, and the trouble is reported. */
    public Quit(int status, String trouble) {
        super(null, null, false, false);
        this.status = status;
        this.trouble = trouble;
    }

    public int status() {
        return status;
    }

    /** Empty if the user asked to quit. */
    public String trouble() {
        return trouble;
    }
}
