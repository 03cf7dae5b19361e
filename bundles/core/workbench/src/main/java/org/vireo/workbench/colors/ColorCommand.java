package org.vireo.workbench.colors;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;

/** {@code :color} and {@code color()}. */
final class ColorCommand {
    /** As in elvis, a face may be set for one interface alone. */
    private static final String INTERFACE = "termcap.";

    private ColorCommand() {}

    static void run(ExCall call) {
        Scheme scheme = Scheme.of(call.editor());
        String[] words = call.argument().strip().split("\\s+|(?=[-+]=)", 2);
        String written = words[0].toLowerCase(Locale.ROOT);
        String face = written.startsWith(INTERFACE) ? written.substring(INTERFACE.length()) : written;
        ColorSchemes schemes = new ColorSchemes(call.editor());
        if (words.length == 1
                && scheme.look(face).isEmpty()
                && schemes.names(words[0]).contains(words[0])) {
            // In Vim, :colo is short for :colorscheme.
            schemes.run(words[0]);
            return;
        }
        if (words.length == 1) {
            list(call, scheme, face);
            return;
        }
        requireName(words[0]);
        Look old = scheme.look(face).orElse(Look.NOTHING);
        String attributes = words[1];
        Look look = attributes.startsWith("+=")
                ? old.plus(Look.parse(attributes.substring(2), false))
                : attributes.startsWith("-=")
                        ? old.minus(Look.parse(attributes.substring(2), true))
                        : Look.parse(attributes, false);
        if (call.bang()) {
            scheme.suggest(face, look.written());
        } else {
            scheme.set(face, look);
        }
        if (!scheme.isLoading() && !scheme.look(face).orElse(Look.NOTHING).equals(old)) {
            call.get(Events.class).fire("ColorScheme", face);
        }
    }

    static void requireName(String face) {
        if (!face.matches("[\\w.-]+")) {
            throw new EditorException("Not a name for a face: " + face);
        }
    }

    static List<String> complete(Editor editor, String start) {
        Set<String> words = new TreeSet<>(Scheme.of(editor).names());
        words.addAll(Look.FLAGS);
        words.addAll(ColorNames.words());
        words.addAll(List.of("like", "on", "or"));
        return words.stream().filter(word -> word.startsWith(start)).toList();
    }

    /** The commands that bring back what the user has set. */
    static List<String> saved(Editor editor) {
        Scheme scheme = Scheme.of(editor);
        return Stream.concat(
                        Stream.of(scheme.name())
                                .filter(name -> !name.equals(ColorSchemes.DEFAULT))
                                .map(name -> "colorscheme " + name),
                        scheme.names().stream().filter(scheme::isSet).map(face -> commandFor(scheme, face)))
                .toList();
    }

    static String query(Editor editor, String arguments) {
        String[] words = arguments.toLowerCase(Locale.ROOT).split(",", 2);
        String face = words[0].strip();
        Scheme scheme = Scheme.of(editor);
        String part = words.length == 1 ? "" : words[1].strip();
        return scheme.look(face)
                .map(look -> switch (part) {
                    case "" -> look.written();
                    case "fg" -> look.foreground();
                    case "bg" -> look.background();
                    case "like" -> look.like();
                    case "set" ->
                        editor.get(Options.class).global().get(scheme.isSet(face) ? OptionKeys.TRUE : OptionKeys.FALSE);
                    default -> throw new EditorException("color() knows fg, bg, like and set, but not " + part);
                })
                .orElse("");
    }

    static void list(ExCall call, Scheme scheme, String wanted) {
        if (!wanted.isEmpty() && scheme.look(wanted).isEmpty()) {
            throw new EditorException("No such face: " + wanted);
        }
        for (String face : wanted.isEmpty() ? scheme.names() : List.of(wanted)) {
            call.get(Messages.class).print(commandFor(scheme, face));
        }
    }

    private static String commandFor(Scheme scheme, String face) {
        String attributes = scheme.look(face).orElseThrow().written();
        return "color " + face + " " + (attributes.isEmpty() ? "like normal" : attributes);
    }
}
