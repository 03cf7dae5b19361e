package org.vireo.ui.gui.toolbar;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;

/**
 * A toolbar button.
 *
 * @param parts what has been said of it, each by its sign in {@code :gui}
 * @param gap whether a gap stands before it
 */
public record Button(String label, boolean gap, Map<Sign, String> parts) {
    /** What can be said of a button. */
    public enum Sign {
        KEYS(']'),
        COMMAND(':'),
        DIALOG(';'),
        PRESSED('='),
        ENABLED('?'),
        DESCRIPTION('"');

        final char character;

        Sign(char character) {
            this.character = character;
        }
    }

    public Optional<String> part(Sign sign) {
        return Optional.ofNullable(parts.get(sign));
    }

    Button with(Sign sign, String text) {
        Map<Sign, String> more = new EnumMap<>(Sign.class);
        more.putAll(parts);
        more.put(sign, text);
        return new Button(label, gap, more);
    }

    /** The commands that define it. */
    List<String> commands() {
        List<String> commands = new ArrayList<>(gap ? List.of("gui gap") : List.of());
        parts.forEach((sign, text) -> commands.add(
                sign == Sign.KEYS ? ("gui [" + label + "] " + text).strip() : "gui " + label + sign.character + text));
        return commands;
    }

    /** Whether a condition holds just now. One that is missing or faulty gives {@code otherwise}. */
    public boolean holds(Editor editor, Sign condition, boolean otherwise) {
        Expressions expressions = editor.get(Expressions.class);
        try {
            return part(condition)
                    .map(expressions::evaluate)
                    .map(expressions::isTrue)
                    .orElse(otherwise);
        } catch (EditorException faulty) {
            return otherwise;
        }
    }

    /** Runs its command, and types its keys. */
    public void run(Editor editor) {
        part(Sign.COMMAND).ifPresent(editor.get(Ex.class)::run);
        part(Sign.KEYS)
                .ifPresent(keys -> editor.get(Keyboard.class)
                        .feed(keys.isEmpty() ? "[" + label + "]" : KeyNames.parse(keys), 1, true));
    }
}
