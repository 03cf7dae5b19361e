package org.vireo.ex;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Variable;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.text.Utf8;

/** {@code :redir}: copies messages to a file, a register or a variable. As in Vim, each starts with a newline. */
final class Redirection {
    static final ExCommand COMMAND = ExCommand.of(
                    "redi[r]",
                    ExCommand.Range.NONE,
                    "Copy messages to > file, @register or => variable, until :redir END. With >> or a capital, append; ! overwrites a file.",
                    call -> call.get(Redirection.class).run(call),
                    ExCommand.Takes.BANG,
                    ExCommand.Takes.KEYS,
                    ExCommand.Takes.SUBCOMMAND)
            .completing(Redirection::completions)
            .rated(Risk.CONTAINED);

    private final Editor editor;
    private Consumer<String> sink = text -> {};
    private Subscription copying = () -> {};
    /** Stores what has been gathered for a register or a variable. */
    private Runnable closing = () -> {};

    Redirection(Editor editor) {
        this.editor = editor;
    }

    private static List<String> completions(Editor editor, String typed) {
        if (!typed.startsWith(">")) {
            return "END".startsWith(typed) ? List.of("END") : List.of();
        }
        return typed.contains(" ") ? editor.get(FileNames.class).complete(typed.replaceFirst(">+ +", "")) : List.of();
    }

    /** The Enter after a command line is part of what Vim records. */
    void noteTypedLine() {
        sink.accept("\n");
    }

    private void run(ExCall call) {
        Matcher target = Pattern.compile(
                        "(?i:END)|>(?<more>>?)\\s*(?<file>[^>].*)|@(?<register>[a-zA-Z\"*+])(?<arrows>>{0,2})|=>(?<onto>>?)\\s*(?<variable>[\\w:]+)")
                .matcher(call.argument().strip());
        if (!target.matches()) {
            throw new EditorException("After :redir comes > file, @register, => variable or END");
        }
        end();
        if (target.group("file") != null) {
            toFile(call, target.group("file"), !target.group("more").isEmpty());
        } else if (target.group("register") != null) {
            char name = target.group("register").charAt(0);
            toRegister(
                    Character.toLowerCase(name),
                    Character.isUpperCase(name) || target.group("arrows").equals(">>"));
        } else if (target.group("variable") != null) {
            toVariable(
                    editor.get(Options.class).variable(target.group("variable")),
                    !target.group("onto").isEmpty());
        }
    }

    private void start(Consumer<String> store) {
        sink = store;
        copying = editor.get(Messages.class).copyTo(message -> sink.accept("\n" + message));
    }

    private void end() {
        Runnable last = closing;
        sink = text -> {};
        closing = () -> {};
        copying.close();
        last.run();
    }

    private void toFile(ExCall call, String name, boolean appends) {
        Path file = call.get(FileNames.class).expandOne(name);
        call.get(Trust.class).require(Permission.FILES, "Writing " + editor.nameOf(file));
        if (!appends && !call.bang() && Files.isRegularFile(file)) {
            throw new EditorException(editor.nameOf(file) + " exists: add ! to overwrite it");
        }
        write(file, "", appends ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
        start(text -> {
            try {
                write(file, text, StandardOpenOption.APPEND);
            } catch (EditorException e) {
                end();
                editor.get(Messages.class).error(e.getMessage());
            }
        });
    }

    private void write(Path file, String text, StandardOpenOption how) {
        try {
            Files.write(file, Utf8.encode(text), StandardOpenOption.CREATE, StandardOpenOption.WRITE, how);
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + editor.nameOf(file), e);
        }
    }

    private void toRegister(char name, boolean appends) {
        Registers registers = editor.get(Registers.class);
        TextBuilder all = editor.get(Buffers.class).newText();
        Optional<Clip> old = appends ? registers.get(name) : Optional.empty();
        old.ifPresent(clip -> all.append(clip.text()));
        Authority author = editor.actors().authority().and(old.isPresent() ? registers.authorOf(name) : Authority.USER);
        start(all::append);
        closing = () -> editor.actors().also(author, () -> {
            Text text = all.build();
            Clip clip = !text.isEmpty() && text.byteAt(text.length() - 1) == '\n'
                    ? Clip.lines(text)
                    : Clip.characters(text);
            if (name == Registers.UNNAMED) {
                registers.yanked(name, clip);
            } else {
                registers.set(name, clip);
            }
        });
    }

    private void toVariable(Variable variable, boolean appends) {
        if (!(variable.option().type() instanceof OptionType.Free)
                || variable.option().risk() != Risk.HARMLESS) {
            throw new EditorException(variable.option().name() + " is not a variable for any text");
        }
        StringBuilder all = new StringBuilder(appends ? variable.get().toString() : "");
        Authority author = editor.actors().authority();
        start(all::append);
        closing = () -> editor.actors().also(author, () -> variable.assign(all.toString(), false));
    }
}
