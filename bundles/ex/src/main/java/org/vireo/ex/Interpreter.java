package org.vireo.ex;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Options;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.ex.command.PrintCommands;
import org.vireo.ex.command.Printer;
import org.vireo.ex.parse.CommandTable;
import org.vireo.ex.parse.Parser;
import org.vireo.ex.parse.Statement;

/** Runs lines of commands, wherever they come from. */
final class Interpreter implements Ex {
    private static final int DEEPEST = 100;

    private final Editor editor;
    private final CommandTable commands;
    private int depth;
    private boolean conversing;
    private char lastRegister;

    /** An error that already names its script and line. */
    private static final class ScriptError extends EditorException {
        private static final long serialVersionUID = 1;

        ScriptError(String reason) {
            super(reason);
        }
    }

    /** Lines being run. A command may take some as its text. */
    private static final class Script implements Supplier<Optional<String>> {
        private final String text;
        private int at;
        private int line;

        Script(String text) {
            this.text = text;
        }

        @Override
        public Optional<String> get() {
            if (at >= text.length()) {
                return Optional.empty();
            }
            int newline = text.indexOf('\n', at);
            int start = at;
            at = (newline < 0 ? text.length() : newline) + 1;
            line++;
            return Optional.of(text.substring(start, at - 1));
        }
    }

    Interpreter(Editor editor) {
        this.editor = editor;
        commands = new CommandTable(editor.extensions());
    }

    @Override
    public void run(String lines) {
        Script script = new Script(lines);
        for (Optional<String> line = script.get(); line.isPresent(); line = script.get()) {
            runLine(line.get(), script);
        }
    }

    @Override
    public void runOnArrival(String command) {
        run(command.startsWith("/") ? "0;" + command : command);
    }

    @Override
    public void source(Path script) {
        source(script, error -> {
            throw error;
        });
    }

    @Override
    public void sourceLeniently(Path script) {
        source(script, error -> editor.get(Messages.class).error(error.getMessage()));
    }

    @Override
    public void runTyped(String line) {
        if (!line.isBlank()) {
            try {
                runLine(line, () -> editor.get(LineEditor.class).read(LineEditor.Request.plain("")));
            } finally {
                // Set afterwards, so that :@: runs the command before this one.
                if (!line.strip().equals("@:")) {
                    editor.get(Registers.class).set(':', Clip.characters(Text.of(line)));
                }
            }
        }
    }

    @Override
    public Optional<String> prompt(String initial) {
        String prompt = !conversing || editor.get(Options.class).global().flag("prompt") ? ":" : "";
        return editor.get(LineEditor.class)
                .read(new LineEditor.Request(prompt, initial, ":", new Completion(editor, commands)::of, line -> {}));
    }

    @Override
    public void converse() {
        conversing = true;
        editor.get(Screen.class).setTranscript(true);
        try {
            while (conversing) {
                new Conversation(editor, this).exchange();
            }
        } finally {
            conversing = false;
            editor.get(Screen.class).setTranscript(false);
        }
    }

    @Override
    public boolean isConversing() {
        return conversing;
    }

    void endConversation() {
        conversing = false;
    }

    void runRegister(char name) {
        if (name == '@' && lastRegister == 0) {
            throw new EditorException("No register has been run yet");
        }
        lastRegister = name == '@' ? lastRegister : name;
        run(editor.get(Registers.class).require(lastRegister).text().string());
    }

    private void source(Path file, Consumer<EditorException> onError) {
        String name = editor.nameOf(file);
        if (editor.get(Options.class).global().number("verbose") > 0) {
            editor.get(Messages.class).print("Reading " + name);
        }
        // If every line ends with a quoted ^M, the file looks like one with DOS line ends, and they are read away.
        Script script = new Script(editor.get(Buffers.class).read(file).string().replace("\026\n", "\026\r\n"));
        editor.get(Events.class).fire("ScriptEnter", name);
        for (Optional<String> line = script.get(); line.isPresent(); line = script.get()) {
            try {
                runLine(line.get(), script);
            } catch (Cancelled e) {
                throw e;
            } catch (EditorException e) {
                onError.accept(
                        e instanceof ScriptError
                                ? e
                                : new ScriptError(name + ":" + script.line + ": " + e.getMessage()));
            }
        }
        editor.get(Events.class).fire("ScriptLeave", name);
    }

    private void runLine(String line, Supplier<Optional<String>> script) {
        if (depth == DEEPEST) {
            throw new EditorException("Commands are nested more than " + DEEPEST + " deep");
        }
        depth++;
        try {
            for (String rest = line; !rest.isBlank(); ) {
                editor.cancellation().check();
                Statement statement = new Parser(rest, editor.get(Patterns.class), commands).parse();
                Invocation call = new Invocation(editor, statement, script);
                execute(statement.command(), call);
                rest = call.rest();
            }
        } finally {
            depth--;
        }
    }

    private void execute(@Nullable ExCommand command, Invocation call) {
        if (command == null) {
            goToAddress(call);
            return;
        }
        editor.guard(command, () -> command.body().accept(call));
        String flags = call.flags();
        if (!flags.isEmpty() && !PrintCommands.prints(command)) {
            long offset = flags.chars()
                    .map(flag -> flag == '+' ? 1 : flag == '-' ? -1 : 0)
                    .sum();
            call.goToLineAt(Lines.move(call.buffer().text(), call.window().cursor(), offset));
            if (!flags.matches("[-+ ]*")) {
                Printer.of(call, flags).printCurrentLine();
            }
        }
    }

    /** In ex mode, a range is printed, and a line past the end is an error rather than the last. */
    private void goToAddress(Invocation call) {
        if (call.addresses() == 0) {
            return;
        }
        Text text = call.buffer().text();
        if (conversing && depth == 1) {
            call.resolver().requireExisting(call.last());
        }

        if (conversing && call.first() < call.last()) {
            Printer.of(call, "").print(new Span(text.startOfLine(call.first()), text.startOfLine(call.last() + 1)));
        }
        call.goToLineAt(text.startOfLine(call.last()));
    }
}
