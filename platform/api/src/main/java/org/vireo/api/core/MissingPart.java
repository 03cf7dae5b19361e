package org.vireo.api.core;

/** No running bundle provides a part that was asked for. */
public final class MissingPart extends EditorException {
    private static final long serialVersionUID = 1;

    private final Class<?> type;

    public MissingPart(Class<?> type) {
        super("No running bundle provides " + type.getName());
        this.type = type;
    }

    public Class<?> type() {
        return type;
    }
}
