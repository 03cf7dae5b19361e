package org.vireo.ex;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.LineEditor;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Risk;
import org.vireo.api.script.CommandCall;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.ex.command.Global;
import org.vireo.ex.command.PrintCommands;
import org.vireo.ex.command.Printer;
import org.vireo.ex.parse.CommandTable;
import org.vireo.ex.parse.Scanner;
import org.vireo.ex.parse.Statement;

/** Runs lines of commands, wherever they come from. */
final class Interpreter implements Ex {
    private static final int DEEPEST = 100;
    private static final int MOST_KEPT = 128;
    private static final int LONGEST_KEPT = 1 << 16;

    private final Editor editor;
    private final CommandTable commands;
    private final Debugger debugger;
    private final Deque<Scope> scopes = new ArrayDeque<>();

    /** What has been run lately: a loop's body is cut into lines once. */
    private final Map<String, Script.Source> sources = new HashMap<>();

    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Windows windows;

    /** Whether the innermost command that is running has a {@code !}. */
    private boolean forced;

    private int depth;
    private boolean conversing;
    private char lastRegister;

    /** An alias, script or autocommand, and whether the command that led to it had a {@code !}. */
    private record Scope(Deque<Runnable> atEnd, boolean forced, boolean alias) {}

    Interpreter(Editor editor) {
        this.editor = editor;
        commands = new CommandTable(editor.extensions());
        debugger = new Debugger(editor);
    }

    @Override
    public void run(String lines) {
        Script script = new Script(sourceOf(lines));
        while (script.hasNext()) {
            String next = announce(script.next());
            script.refuseVimBlock();
            if (debugger.isOn()) {
                debugger.around("", 0, next, () -> runLine(next, script));
            } else {
                runLine(next, script);
            }
        }
    }

    void call(CommandCall call) {
        Runnable work = () -> nested(() -> runStatement(
                commands.statementFor(call),
                Optional::empty,
                windows().current().buffer()));
        if (debugger.isOn() || !listeners.isEmpty()) {
            debugger.around("", 0, announce(call.toString()), work);
        } else {
            work.run();
        }
    }

    private void nested(Runnable work) {
        descend();
        try {
            editor.cancellation().check();
            work.run();
        } finally {
            depth--;
        }
    }

    private void descend() {
        if (depth == DEEPEST) {
            throw new EditorException("Commands are nested more than " + DEEPEST + " deep");
        }
        depth++;
    }

    String announce(String line) {
        if (!listeners.isEmpty() && !line.isBlank()) {
            listeners.forEach(listener -> listener.accept(line));
        }
        return line;
    }

    private Script.Source sourceOf(String lines) {
        Script.Source source = sources.get(lines);
        if (source == null) {
            source = new Script.Source(lines);
            if (sources.size() == MOST_KEPT) {
                sources.clear();
            }
            if (lines.length() <= LONGEST_KEPT) {
                sources.put(lines, source);
            }
        }
        return source;
    }

    @Override
    public void runOnLines(ExCall call, long[] lines, String commands) {
        editor.get(Global.class).runOn(call, lines, commands);
    }

    @Override
    public void runOnArrival(String command) {
        run(command.startsWith("/") ? "0;" + command : command);
    }

    @Override
    public void source(Path script) {
        new ScriptFiles(editor, this, debugger).source(script, error -> {
            throw error;
        });
    }

    @Override
    public void sourceLeniently(Path script) {
        new ScriptFiles(editor, this, debugger)
                .source(script, error -> editor.get(Messages.class).error(error.getMessage()));
    }

    @Override
    public void runTyped(String line) {
        if (!conversing) {
            editor.get(Redirection.class).noteTypedLine();
        }
        if (!line.isBlank()) {
            try {
                // Those who had a hand in the line keep it to the end, whatever keys its commands go on to read.
                editor.actors()
                        .also(
                                Authority.USER,
                                () -> runLine(
                                        line, () -> editor.get(LineEditor.class).read(LineEditor.Request.plain(""))));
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
                .read(new LineEditor.Request(prompt, initial, ":", this::complete, line -> {}));
    }

    @Override
    public LineEditor.Completions complete(String line) {
        return new Completion(editor, commands).of(line);
    }

    @Override
    public Subscription onLine(Consumer<String> listener) {
        listeners.add(listener);
        return editor.scopeOf(listener).add(() -> listeners.remove(listener));
    }

    @Override
    public void converse() {
        conversing = true;
        editor.get(Screen.class).setTranscript(true);
        try {
            while (conversing) {
                new ExModeExchange(editor, this).exchange();
                if (conversing && !equals(editor.get(Ex.class))) {
                    // The bundle has been restarted.
                    conversing = false;
                    editor.get(Ex.class).converse();
                }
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

    @Override
    public void atEndOfScope(Runnable action) {
        if (!scopes.isEmpty()) {
            scopes.getFirst().atEnd().push(action);
        }
    }

    @Override
    public int scopeDepth() {
        return scopes.size();
    }

    @Override
    public Subscription define(ExCommand command) {
        return editor.scopeOf(command.body()).add(commands.define(command));
    }

    @Override
    public Optional<ExCommand> defined(String name) {
        return commands.defined(name);
    }

    @Override
    public void trying(Runnable work) {
        editor.get(Global.class).trying(work);
    }

    boolean isScopeForced() {
        return !scopes.isEmpty() && scopes.getFirst().forced();
    }

    @Override
    public void debug(Runnable work) {
        debugger.start();
        try {
            work.run();
        } finally {
            if (debugger.stop() && !conversing) {
                editor.get(Screen.class).setTranscript(false);
            }
        }
    }

    void endConversation() {
        conversing = false;
    }

    void runRegister(char name) {
        if (name == '@' && lastRegister == 0) {
            throw new EditorException("No register has been run yet");
        }
        lastRegister = name == '@' ? lastRegister : name;
        Registers registers = editor.get(Registers.class);
        String lines = registers.require(lastRegister).text().string();
        editor.actors().also(registers.authorOf(lastRegister), () -> run(lines));
    }

    @Override
    public void inScope(Runnable work) {
        inScope(false, work);
    }

    @Override
    public void inAlias(Runnable work) {
        inScope(true, work);
    }

    private void inScope(boolean alias, Runnable work) {
        scopes.push(new Scope(new ArrayDeque<>(), forced, alias));
        try {
            work.run();
        } finally {
            scopes.pop().atEnd().forEach(Runnable::run);
        }
    }

    void runLine(String line, Supplier<Optional<String>> script) {
        descend();
        try {
            for (String rest = line; !rest.isEmpty(); ) {
                editor.cancellation().check();
                rest = runFirst(rest, script);
            }
        } finally {
            depth--;
        }
    }

    /** Runs the command after a modifier, and returns the rest of its line. */
    String runModified(String line, Supplier<Optional<String>> script) {
        descend();
        try {
            return runFirst(line, script);
        } finally {
            depth--;
        }
    }

    /** Runs a line's first command, and returns the rest. A {@code (name)} before it names the buffer to run it in. */
    private String runFirst(String line, Supplier<Optional<String>> script) {
        Statement known = commands.recall(line);
        if (known != null) {
            return runStatement(known, script, windows().current().buffer());
        }
        Scanner in = new Scanner(line);
        in.takeWhile(c -> c == ':' || Chars.isBlank(c));
        if (!in.sees("(")) {
            return line.isBlank() ? "" : runStatement(line, script);
        }
        String name = in.bufferName();
        String[] rest = {in.rest()};
        BufferNames buffers = new BufferNames(editor);
        if (rest[0].isBlank() && !line.stripTrailing().endsWith(")")) {
            editor.get(Trust.class).require(Risk.CONTAINED, "Switching buffers");
            editor.get(Workspace.class).visit(buffers.listed(name), false);
        } else if (rest[0].strip().matches("v?sp(l|li|lit)?")) {
            buffers.with(name, buffer -> {
                rest[0] = runStatement(rest[0], script);
                windows().current().show(buffer);
            });
        } else {
            buffers.with(
                    name,
                    buffer -> editor.get(Windows.class).within(buffer, () -> rest[0] = runStatement(rest[0], script)));
        }
        return rest[0];
    }

    private String runStatement(String line, Supplier<Optional<String>> script) {
        Statement statement = commands.parse(line, editor);
        if (statement.targetBuffer().isEmpty()) {
            return runStatement(statement, script, windows().current().buffer());
        }
        new BufferNames(editor).with(statement.targetBuffer().get(), buffer -> runStatement(statement, script, buffer));
        return statement.rest();
    }

    private String runStatement(Statement statement, Supplier<Optional<String>> script, Buffer destination) {
        Invocation call = new Invocation(editor, windows(), statement, script, destination);
        boolean outer = forced;
        forced = statement.bang();
        try {
            execute(statement.command(), call);
        } finally {
            forced = outer;
        }
        return call.rest();
    }

    private void execute(@Nullable ExCommand command, Invocation call) {
        if (command == null) {
            goToAddress(call);
            return;
        }
        if (command.risk() != Risk.HARMLESS) {
            editor.get(Trust.class).requireUse(command, ":" + command.name());
        }
        commands.run(command, editor, call);
        if (!call.flags().isEmpty() && !PrintCommands.prints(command)) {
            obeyFlags(call);
        }
    }

    private static void obeyFlags(Invocation call) {
        long offset = 0;
        boolean prints = false;
        for (int at = 0; at < call.flags().length(); at++) {
            char flag = call.flags().charAt(at);
            offset += flag == '+' ? 1 : flag == '-' ? -1 : 0;
            prints |= "-+ ".indexOf(flag) < 0;
        }
        call.goToLineAt(Lines.move(call.buffer().text(), call.window().cursor(), offset));
        if (prints) {
            Printer.of(call, call.flags()).printCurrentLine();
        }
    }

    /** Asked for late, since making the first window may run commands. */
    private Windows windows() {
        if (windows == null) {
            windows = editor.get(Windows.class);
        }
        return windows;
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
        if (!scopes.isEmpty() && scopes.getFirst().alias()) {
            call.goToMatch();
        }
    }
}
