package org.vireo.api.buffer;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Authority;
import org.vireo.api.core.EditorException;

/**
 * The registers: {@code " 0-9 a-z - _}; {@code . : / % #}, which the editor fills; the clipboard's {@code + *}; and
 * {@code =}, which is set to an expression and reads as its value. A capital appends.
 */
@ProviderType
public interface Registers {
    char UNNAMED = '"';

    static boolean isWritable(int name) {
        return name < 0x80 && (Character.isLetterOrDigit(name) || "\"-_+*".indexOf(name) >= 0);
    }

    static boolean isReadable(int name) {
        return isWritable(name) || ".:/%#=".indexOf(name) >= 0;
    }

    Optional<Clip> get(char name);

    default Clip require(char name) {
        return get(name).orElseThrow(() -> new EditorException("Nothing in register " + name));
    }

    /** Stores a yank, which the unnamed register then stands for. */
    void yanked(char name, Clip clip);

    /**
     * Stores deleted text. It also goes to register 1 if it spans lines, and else to {@code -}.
     *
     * @param numbered whether it goes to register 1 however small it is
     */
    void deleted(char name, Clip clip, boolean numbered);

    /**
     * Fires {@code TextYankPost}, if text has been yanked or deleted since this was last called. Call it when the command
     * is done with the text; the keyboard does before each command.
     */
    void announce();

    /** Who filled a register. Whatever runs it as keys or commands must run it with no more than their permissions. */
    Authority authorOf(char name);

    /** The register that the unnamed one stands for. */
    char unnamed();

    void pointUnnamedAt(char name);

    /** Fills one register and leaves the unnamed one alone. */
    void set(char name, Clip clip);

    /** The register that a buffer's name stands for, as elvis has it: {@code "a}, or {@code Elvis cut buffer a}. */
    static Optional<Character> ofBufferName(String name) {
        char last = name.isEmpty() ? ' ' : name.charAt(name.length() - 1);
        boolean named = name.equals("\"" + last) || name.equals("Elvis cut buffer " + last);
        return named && isReadable(last) ? Optional.of(Character.toLowerCase(last)) : Optional.empty();
    }
}
