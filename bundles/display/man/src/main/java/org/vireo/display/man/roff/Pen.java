package org.vireo.display.man.roff;

/** Takes what {@link Inline} makes of a phrase. One that only measures needs little of it. */
interface Pen {
    void put(int codePoint, int offset);

    /** Moves right by so many columns; left, if negative. */
    void move(int columns, int offset);

    /** How far it has come since the line of input began. */
    int column();

    default void tab(int offset) {
        put(' ', offset);
    }

    default void selectFont(String name) {}

    /** Prints a character that has no width. */
    default void putNothing() {}

    /** Lets a row end here, though within a word. */
    default void allowBreak(int offset) {}

    /** Makes the next line of input continue this one. */
    default void joinNextLine() {}
}
