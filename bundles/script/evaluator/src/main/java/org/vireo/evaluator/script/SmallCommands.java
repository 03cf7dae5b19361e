package org.vireo.evaluator.script;

import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;
import static org.vireo.api.ex.ExCommand.Takes.LINE;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.Expressions;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Extensions;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/** A script's messages, its local options, and its way to reach every buffer. */
final class SmallCommands {
    static final List<ExCommand> ALL = List.of(
            ExCommand.of("ec[ho]", NONE, "Print text as it stands.", SmallCommands::echo, KEYS),
            ExCommand.of(
                    "me[ssage]",
                    NONE,
                    "Show a remark, after replacing each (expression) in it.",
                    call -> call.get(Messages.class).info(expanded(call)),
                    LINE),
            ExCommand.of(
                    "war[ning]",
                    NONE,
                    "Like :message, but :try hides it, and warningbells rings for it.",
                    SmallCommands::warn,
                    LINE),
            ExCommand.of(
                    "erro[r]",
                    NONE,
                    "Fail, with a message like that of :message.",
                    call -> {
                        throw new EditorException(expanded(call));
                    },
                    LINE),
            ExCommand.of(
                    "lo[cal]",
                    NONE,
                    "Like :set, until the alias or script ends. A bare name that is not on or off is only saved.",
                    SmallCommands::local,
                    KEYS),
            ExCommand.of(
                    "al[l]",
                    NONE,
                    "Run commands in every buffer. A ! has no effect: Vireo keeps no internal buffers.",
                    SmallCommands::inEveryBuffer,
                    BANG,
                    LINE),
            ExCommand.of(
                    "go[to]",
                    CURRENT_LINE,
                    "Go to a line or, given a number after it, to that byte of the buffer.",
                    SmallCommands::goTo,
                    ExCommand.Takes.TEXT));

    private SmallCommands() {}

    private static void goTo(ExCall call) {
        if (call.argument().isEmpty()) {
            call.goToLineAt(call.lines().to() - 1);
        } else if (call.argument().matches("\\d{1,18}")) {
            Text text = call.buffer().text();
            long offset = Math.max(0, Math.min(Long.parseLong(call.argument()), text.length()) - 1);
            call.window().noteJump();
            call.window().moveTo(Lines.onCharacter(text, Chars.start(text, offset)));
        } else {
            throw new EditorException("Not a number of bytes: " + call.argument());
        }
    }

    private static String expanded(ExCall call) {
        return call.get(Expressions.class).expand(call.argument());
    }

    private static void warn(ExCall call) {
        String warning = expanded(call);
        if (!call.get(Flow.class).isTrying()) {
            call.get(Messages.class).warning(warning);
        }
    }

    private static void echo(ExCall call) {
        if (!call.argument().isBlank()) {
            call.get(Messages.class).print(call.argument().stripTrailing());
        }
    }

    private static void inEveryBuffer(ExCall call) {
        String commands = call.block(call.argument());
        for (Buffer buffer : call.get(Buffers.class).list()) {
            call.get(Windows.class).within(buffer, () -> call.get(Ex.class).run(commands));
        }
    }

    private static void local(ExCall call) {
        Extensions extensions = call.editor().extensions();
        Matcher settings =
                Pattern.compile("(\\w+)((?:\"[^\"]*+\"|\\\\.|\\S)*+)").matcher(call.argument());
        while (settings.find()) {
            String word = settings.group(1);
            Option option = extensions
                    .find(Option.class, word)
                    .or(() -> extensions.find(Option.class, word.replaceFirst("^(no|neg|inv)", "")))
                    .orElseThrow(() -> new EditorException("Unknown option: " + word));
            Settings holder = (option.scope() == Option.Scope.WINDOW
                    ? call.window().settings()
                    : call.buffer().settings());
            call.get(Trust.class).requireUse(option, "Setting " + option.name());
            Object old = holder.get(option.name());
            call.get(Ex.class).atEndOfScope(() -> call.get(Options.class).assign(holder, option.name(), old, false));
            boolean onlySaved =
                    settings.group(2).equals("?") || (settings.group(2).isEmpty() && !(old instanceof Boolean));
            if (!onlySaved) {
                call.get(Options.class).apply(call.window().settings(), settings.group(), false);
            }
        }
    }
}
