package org.vireo.remote;

import org.vireo.api.core.EditorException;

/** A JSON-RPC error. */
final class Fault extends EditorException {
    static final int PARSE_ERROR = -32700;
    static final int INVALID_REQUEST = -32600;
    static final int NO_SUCH_METHOD = -32601;
    static final int INVALID_PARAMETERS = -32602;
    /** The editor tried, and failed. */
    static final int FAILED = 1;
    /** The server has stopped, or has no room for another client or more keys. */
    static final int UNAVAILABLE = 2;

    /** The user gave up on the files that were waited for. The editor's exit status is added to this. */
    static final int GIVEN_UP = 1000;

    private static final long serialVersionUID = 1;

    private final int code;

    Fault(int code, String message) {
        super(message);
        this.code = code;
    }

    /** What a client that meets it exits with. */
    int exitStatus() {
        return code > GIVEN_UP ? code - GIVEN_UP : 1;
    }

    int code() {
        return code;
    }
}
