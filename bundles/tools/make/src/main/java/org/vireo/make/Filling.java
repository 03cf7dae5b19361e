package org.vireo.make;

import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.input.Keys;
import org.vireo.api.option.Options;

/**
 * One command's filling of a list.
 *
 * @param command its name, which is the subject of its events
 * @param adds whether it adds to the list in use, rather than starting one
 */
record Filling(Editor editor, ListStack stack, String command, boolean adds) {

    /** Its name is that of the quickfix list's command, from which the location list's follows. */
    static Filling of(Editor editor, ListStack stack, String name) {
        String twin = "l" + (name.startsWith("c") ? name.substring(1) : name);
        return new Filling(editor, stack, stack.isLocal() ? twin : name, name.contains("add"));
    }

    /** Returns what the source gave. */
    List<Diagnostic> from(String argument, Supplier<List<Diagnostic>> source) {
        editor.get(Events.class).fire("QuickFixCmdPre", command);
        List<Diagnostic> found = source.get();
        String title = (":" + command + " " + argument).strip();
        if (adds) {
            stack.add(title, found);
        } else {
            stack.push(title, found);
        }
        editor.get(Events.class).fire("QuickFixCmdPost", command);
        return found;
    }

    /** Goes to the list's current entry, if it names a place. Returns whether it does. */
    boolean jump(boolean force) {
        ErrorList list = stack.list().filter(ErrorList::hasRecognized).orElse(null);
        if (list != null) {
            new Jump(editor, stack).to(list.current(), force);
        }
        return list != null;
    }

    /** Reads a tool's output by an option's formats or, if it has none, by the forms that are built in. */
    List<Diagnostic> read(List<String> output, String option) {
        // Which names are found tells which files exist.
        editor.get(Trust.class).require(Permission.FILES, ":" + command);
        List<String> lines = output.stream().map(Filling::uncoloured).toList();
        String formats = editor.get(Options.class).current().string(option);
        if (!formats.isEmpty()) {
            return new FormatReader(editor, formats).read(lines);
        }
        List<Diagnostic> all = OutputReader.read(lines, editor.directory(), editor.cancellation());
        if (editor.get(Options.class).global().flag("anyerror") || all.stream().noneMatch(Filling::isMendable)) {
            return all;
        }
        return all.stream()
                .filter(said -> !said.recognized() || isMendable(said))
                .toList();
    }

    /** Some tools colour their output even when it goes to a pipe. */
    static String uncoloured(String line) {
        return line.indexOf(Keys.ESCAPE) < 0 ? line : line.replaceAll("\033\\[[0-9;]*[mK]", "");
    }

    private static boolean isMendable(Diagnostic said) {
        return said.file() != null && Files.isWritable(said.file());
    }
}
