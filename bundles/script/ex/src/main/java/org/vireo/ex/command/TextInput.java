package org.vireo.ex.command;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.COUNT;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.ex.ExCommand.Takes.ZERO;

import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.edit.Editing;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** {@code :append}, {@code :insert} and {@code :change}: their text follows on the same line, or up to a lone dot. */
public final class TextInput {
    public static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "a[ppend]",
                    CURRENT_LINE,
                    "Add text after a line. ! toggles autoindent for it.",
                    call -> replace(
                            call,
                            call.lines().to(),
                            call.lines().to(),
                            call.lines().to() - 1),
                    ZERO,
                    BANG,
                    LINE),
            ExCommand.of(
                    "i[nsert]",
                    CURRENT_LINE,
                    "Add text before a line.",
                    call -> replace(
                            call,
                            call.lines().from(),
                            call.lines().from(),
                            call.lines().from()),
                    ZERO,
                    BANG,
                    LINE),
            ExCommand.of(
                    "c[hange]",
                    CURRENT_LINE,
                    "Replace lines with text.",
                    call -> replace(
                            call,
                            call.lines().from(),
                            call.lines().to(),
                            call.lines().from()),
                    BANG,
                    COUNT,
                    LINE));

    private TextInput() {}

    private static void replace(ExCall call, long from, long to, long modelLine) {
        Buffer buffer = call.buffer();
        TextBuilder lines = call.get(Buffers.class).newText();
        if (call.argument().isEmpty()) {
            read(call, lines, modelLine < 0 ? 0 : call.get(Editing.class).indentOf(buffer, modelLine));
        } else {
            lines.append(call.argument().substring(call.argument().startsWith("|") ? 1 : 0) + "\n");
        }
        if (from < to || lines.length() > 0) {
            buffer.replace(from, to, lines.build());
        }
        call.goToLineAt(from + lines.length() - 1);
    }

    private static void read(ExCall call, TextBuilder lines, long firstIndent) {
        Settings settings = call.buffer().settings();
        boolean indenting = settings.get(OptionKeys.AUTOINDENT) != call.bang();
        long indent = firstIndent;
        for (String line = call.nextLine().orElse(".");
                !line.equals(".");
                line = call.nextLine().orElse(".")) {
            if (indenting && !line.isBlank()) {
                Text text = Text.of(line);
                int blanks = (int) Chars.skipBlanks(text, 0);
                indent += new Columns(settings.get(OptionKeys.TABSTOP)).of(text, blanks);
                lines.append(call.get(Editing.class).fill(call.buffer(), 0, indent) + line.substring(blanks) + "\n");
            } else {
                lines.append(line + "\n");
            }
        }
    }
}
