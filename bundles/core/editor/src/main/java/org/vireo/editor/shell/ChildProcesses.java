package org.vireo.editor.shell;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.IncomingText;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.shell.ShellSyntax;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** Starts every child process that the user asks for. */
final class ChildProcesses implements Shell {

    private static final long SIGNAL_NANOS = 20_000_000;

    private final Editor editor;

    ChildProcesses(Editor editor) {
        this.editor = editor;
    }

    @Override
    public int show(String command) {
        return interact(program(shell().of(command)), true);
    }

    @Override
    public int pipe(String command, Text input, Text.RunVisitor<RuntimeException> output) {
        Invocation shell = shell();
        if (Invocation.isPlain(shell.redirection()) || holdsSecrets()) {
            return pipe(merging(command, input), input, output);
        }
        String reader = input.isEmpty() ? command : shell.reading(command, true);
        return throughFile(reader, shell.redirection(), input, editor.get(Messages.class)::print, output);
    }

    @Override
    public int pipeLines(String command, Text input, Consumer<String> lines) {
        return pipeLines(merging(command, input), input, lines);
    }

    @Override
    public int build(String command, Consumer<String> shown, Consumer<String> kept) {
        String how = shell().pipe();
        return Invocation.isPlain(how)
                ? pipeLines(command, Text.EMPTY, kept.andThen(shown))
                : LineSplitter.split(kept, lines -> throughFile(command, how, Text.EMPTY, shown, lines));
    }

    @Override
    public ShellSyntax syntax() {
        return shell().syntax();
    }

    /** Starts a command that is not waited for, and that shares no stream with the editor. */
    void detach(String command) {
        Process child = ProcessControl.start(program(shell().started(command))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD));
        ProcessControl.feed(child, Text.EMPTY);
    }

    /** What is caught in the file goes to {@code caught}, and what the redirection lets by to {@code rest}. */
    private int throughFile(
            String command, String how, Text input, Consumer<String> rest, Text.RunVisitor<RuntimeException> caught) {
        requireAllowed();
        Path folder = Buffers.scratchFolder(editor);
        Path file;
        try {
            file = Files.createTempFile(Host.makePrivateFolder(folder), "output", null);
        } catch (IOException e) {
            throw EditorException.of("Cannot make a file in " + folder, e);
        }
        try {
            int status = pipeLines(program(shell().redirected(command, how, file.toString())), input, rest);
            Text[] output = {Text.EMPTY};
            editor.actors()
                    .alone(
                            Authority.USER,
                            () -> output[0] = editor.get(Buffers.class).read(file));
            output[0].forEachRun(caught);
            return status;
        } finally {
            file.toFile().delete();
        }
    }

    /** Text that is kept encrypted must not reach the disk on its way through a filter. */
    private boolean holdsSecrets() {
        return editor.get(Buffers.class).list().stream()
                .anyMatch(buffer -> buffer.secret().isPresent());
    }

    @Override
    public Text transform(String command, Text input) {
        ProcessBuilder builder = builder(command, input);
        return sharingTerminal(() -> answerOf(command, builder, input));
    }

    /** What a program of the editor's own choosing prints. It has no need of the terminal. */
    Text ask(List<String> words, Text input) {
        return answerOf(words.get(0), program(words), input);
    }

    /** Gives text to a program that may leave a child behind, which must then hold no pipe open. */
    boolean tell(List<String> words, Text input) {
        Process child = ProcessControl.start(program(words)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD));
        return converse(child, input, (bytes, offset, length) -> {}) == 0;
    }

    private Text answerOf(String command, ProcessBuilder builder, Text input) {
        Process child = ProcessControl.start(builder);
        CompletableFuture<Text> errors = CompletableFuture.supplyAsync(
                () -> ProcessControl.readAll(child, child.getErrorStream()), ProcessControl::background);
        TextBuilder output = editor.get(Buffers.class).newText();
        int status = converse(child, input, output::append);
        if (status != 0) {
            String complaint = errors.completeOnTimeout(Text.EMPTY, 1, TimeUnit.SECONDS)
                    .join()
                    .string()
                    .strip()
                    .lines()
                    .findFirst()
                    .orElse("");
            throw new EditorException(
                    command + " ended with status " + status + (complaint.isEmpty() ? "" : ": " + complaint));
        }
        return output.build();
    }

    /** From its start, since a program that asks for a password has turned the echo off before anyone can tell. */
    private <T> T sharingTerminal(Supplier<T> child) {
        return editor.get(Screen.class)
                .device()
                .map(device -> device.share(child))
                .orElseGet(child);
    }

    void openShell() {
        interact(program(shell().program()), false);
    }

    @Override
    public Subscription start(List<String> arguments, Text input, Consumer<Result> ended) {
        return ResultGatherer.start(editor, arguments, input, ended);
    }

    void requireAllowed() {
        editor.get(Trust.class).require(Risk.UNKNOWN, "Running a program");
        editor.get(Trust.class).require(Permission.PROGRAMS, "Running a program");
    }

    private int interact(ProcessBuilder builder, boolean pause) {
        Messages messages = editor.get(Messages.class);
        Optional<UserInterface.Device> device = editor.get(Screen.class).device();
        int[] status = {0};
        Consumer<ProcessBuilder.Redirect> run = keyboard -> status[0] =
                ProcessControl.await(ProcessControl.start(builder.inheritIO().redirectInput(keyboard)));
        if (device.isEmpty() && !messages.isQuiet() && editor.host().in() instanceof FileInputStream) {
            run.accept(ProcessBuilder.Redirect.INHERIT);
        } else if (device.isEmpty()) {
            return pipe(builder, Text.EMPTY, this::passOn);
        } else if (!device.get().lend(run, pause)) {
            messages.print("");
            return pipeLines(builder, Text.EMPTY, messages::print);
        }
        // A ^C meanwhile was meant for the child.
        editor.cancellation().clear();
        return status[0];
    }

    private void passOn(byte[] bytes, int offset, int length) {
        try {
            editor.host().out().write(bytes, offset, length);
        } catch (IOException e) {
            throw EditorException.of("Cannot write output", e);
        }
    }

    private int pipeLines(ProcessBuilder builder, Text input, Consumer<String> lines) {
        return LineSplitter.split(lines, output -> pipe(builder, input, output));
    }

    private int pipe(ProcessBuilder builder, Text input, Text.RunVisitor<RuntimeException> output) {
        Newlines converted = new Newlines(output);
        boolean dos = syntax().isMicrosoft();
        builder.redirectErrorStream(!builder.redirectError().equals(ProcessBuilder.Redirect.DISCARD));
        int status = sharingTerminal(() -> converse(ProcessControl.start(builder), input, dos ? converted : output));
        converted.finish();
        return status;
    }

    private int converse(Process child, Text input, Text.RunVisitor<RuntimeException> output) {
        ProcessControl.background(() -> ProcessControl.feed(child, input));
        try {
            return editor.cancellation().during(() -> ProcessControl.kill(child), () -> drain(child, output));
        } finally {
            ProcessControl.kill(child);
        }
    }

    private int drain(Process child, Text.RunVisitor<RuntimeException> output) {
        try {
            IncomingText.drain(editor, child::getInputStream, output);
        } catch (IOException e) {
            editor.cancellation().check();
            throw EditorException.of("Cannot read from the command", e);
        }
        int status = ProcessControl.await(child);
        if (status != 0) {
            // A ^C is a signal to both, and the child may be the first to act on it.
            LockSupport.parkNanos(SIGNAL_NANOS);
        }
        editor.cancellation().check();
        return status;
    }

    private Invocation shell() {
        return ShellOptions.chosen(editor.get(Options.class).global());
    }

    private ProcessBuilder builder(String command, Text input) {
        Invocation shell = shell();
        return program(shell.of(input.isEmpty() ? command : shell.reading(command, false)));
    }

    /** For a command whose complaints join its output. The shell's own, that its folder is gone, must not. */
    private ProcessBuilder merging(String command, Text input) {
        return syntax() != ShellSyntax.SH || Files.isDirectory(editor.directory())
                ? builder(command, input)
                : builder("exec 2>&1\n" + command, input).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    /** The editor's own, but with the kind and size of terminal that the options have been set to. */
    private Map<String, String> environment() {
        Map<String, String> variables = new HashMap<>(editor.host().environment());
        String term = editor.get(Options.class).global().get(OptionKeys.TERM);
        if (!term.isEmpty() && !term.equals(variables.getOrDefault("TERM", "dumb"))) {
            variables.put("TERM", term);
        }
        editor.get(Screen.class).device().ifPresent(device -> variables.putAll(device.variables()));
        return variables;
    }

    ProcessBuilder program(List<String> words) {
        requireAllowed();
        Map<String, String> wanted = environment();
        ProcessBuilder builder = new ProcessBuilder(QuitSignal.unblockedFor(words))
                .directory(editor.directory().toFile());
        // Left alone if it is the same, since values that are not valid text would not survive being copied.
        if (!builder.environment().equals(wanted)) {
            builder.environment().clear();
            builder.environment().putAll(wanted);
        }
        return builder;
    }
}
