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

    private static final long serialVersionUID = 1;

    private final int code;

    Fault(int code, String message) {
        super(message);
        this.code = code;
    }

    int code() {
        return code;
    }
}
