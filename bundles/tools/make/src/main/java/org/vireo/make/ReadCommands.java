package org.vireo.make;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Workspace;

/** The commands that make a list of output which is already in a file, a buffer or a value. */
final class ReadCommands {
    static final List<ExCommand> ALL = new Twins()
            .add(
                    "cf[ile] lf[ile]",
                    NONE,
                    "Make a LIST of the errors in a file, and go to the first.",
                    reading("cfile", ReadCommands::file),
                    BANG,
                    FILES)
            .add(
                    "cg[etfile] lg[etfile]",
                    NONE,
                    "Make a LIST of the errors in a file.",
                    reading("cgetfile", ReadCommands::file),
                    FILES)
            .add(
                    "caddf[ile] laddf[ile]",
                    NONE,
                    "Add the errors in a file to the LIST.",
                    reading("caddfile", ReadCommands::file),
                    FILES)
            .add(
                    "cb[uffer] lb[uffer]",
                    NUMBER,
                    "Make a LIST of the errors in a buffer, and go to the first.",
                    reading("cbuffer", ReadCommands::buffer),
                    BANG,
                    TEXT)
            .completing(ReadCommands::bufferNames)
            .add(
                    "cgetb[uffer] lgetb[uffer]",
                    NUMBER,
                    "Make a LIST of the errors in a buffer.",
                    reading("cgetbuffer", ReadCommands::buffer),
                    TEXT)
            .completing(ReadCommands::bufferNames)
            .add(
                    "cad[dbuffer] laddb[uffer]",
                    NUMBER,
                    "Add the errors in a buffer to the LIST.",
                    reading("caddbuffer", ReadCommands::buffer),
                    TEXT)
            .completing(ReadCommands::bufferNames)
            .add(
                    "cex[pr] lex[pr]",
                    NONE,
                    "Make a LIST of the errors in a value, and go to the first.",
                    reading("cexpr", ReadCommands::value),
                    BANG,
                    KEYS)
            .add(
                    "cgete[xpr] lgete[xpr]",
                    NONE,
                    "Make a LIST of the errors in a value.",
                    reading("cgetexpr", ReadCommands::value),
                    KEYS)
            .add(
                    "cadde[xpr] lad[dexpr]",
                    NONE,
                    "Add the errors in a value to the LIST.",
                    reading("caddexpr", ReadCommands::value),
                    KEYS)
            .commands();

    private ReadCommands() {}

    static List<String> linesOf(Editor editor, Path file) {
        editor.get(Trust.class).require(Permission.FILES, "Reading " + editor.nameOf(file));
        return linesOf(editor, editor.get(Buffers.class).read(file));
    }

    private static List<String> linesOf(Editor editor, Text text) {
        List<String> lines = new ArrayList<>();
        for (long at = 0; at < text.length(); at = Lines.next(text, at)) {
            editor.cancellation().check();
            lines.add(Lines.string(text, at));
        }
        return lines;
    }

    private static BiConsumer<ExCall, ListStack> reading(String name, Function<ExCall, List<String>> source) {
        return (call, stack) -> {
            Filling filling = Filling.of(call.editor(), stack, name);
            filling.from(call.argument(), () -> filling.read(source.apply(call), "errorformat"));
            if (!filling.adds() && !name.contains("get")) {
                filling.jump(call.bang());
            }
        };
    }

    private static List<String> file(ExCall call) {
        Settings global = call.get(Options.class).global();
        Path file = call.argument().isEmpty()
                ? Workspace.withinLimits(call.editor(), global.resolve(global.string("errorfile")))
                : call.get(FileNames.class).expandOne(call.argument());
        List<String> lines = linesOf(call.editor(), file);
        global.set("errorfile", call.editor().nameOf(file));
        return lines;
    }

    /** The lines are those of the buffer that is named, so they come as plain numbers. */
    private static List<String> buffer(ExCall call) {
        Buffer buffer = call.argument().isEmpty()
                ? call.buffer()
                : call.get(Buffers.class).require(call.argument());
        List<String> lines = linesOf(call.editor(), buffer.text());
        if (call.addresses() == 0) {
            return lines;
        }
        if (call.first() < 1 || call.first() > Math.min(call.last(), lines.size())) {
            throw new EditorException(buffer.name() + " has no such lines");
        }
        return lines.subList((int) call.first() - 1, (int) Math.min(call.last(), lines.size()));
    }

    /** {@code []} is how Vim's users empty a list. */
    private static List<String> value(ExCall call) {
        String written = call.argument().strip();
        return written.equals("[]")
                ? List.of()
                : call.get(Expressions.class).evaluate(written).lines().toList();
    }

    private static List<String> bufferNames(Editor editor, String start) {
        return editor.get(Buffers.class).list().stream()
                .map(Buffer::name)
                .filter(name -> name.startsWith(start))
                .toList();
    }
}
