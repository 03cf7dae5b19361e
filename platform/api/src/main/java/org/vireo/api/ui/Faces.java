package org.vireo.api.ui;

/** The looks of faces, as {@code :color} has left them. Any word is a face. */
public interface Faces {
    Style style(String face);

    /** Gives a face a default look, written as for {@code :color}. What the user sets outranks it. */
    void suggest(String face, String attributes);
}
