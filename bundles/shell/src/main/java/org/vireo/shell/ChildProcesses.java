package org.vireo.shell;

import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Intake;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** Starts every child process that the user asks for. */
final class ChildProcesses implements Shell {
    private static final int MOST_COLLECTED = 128 << 20;

    private final Editor editor;

    ChildProcesses(Editor editor) {
        this.editor = editor;
    }

    @Override
    public int show(String command) {
        return interact(builder("-c", command), true);
    }

    @Override
    public int pipe(String command, Text input, Text.RunVisitor<RuntimeException> output) {
        return pipe(builder("-c", command), input, output);
    }

    @Override
    public int pipeLines(String command, Text input, Consumer<String> lines) {
        return pipeLines(builder("-c", command), input, lines);
    }

    @Override
    public Text transform(String command, Text input) {
        Process child = start(builder("-c", command));
        CompletableFuture<Text> errors =
                CompletableFuture.supplyAsync(() -> readAll(child, child.getErrorStream()), ChildProcesses::background);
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

    void openShell() {
        interact(builder(), false);
    }

    @Override
    public Subscription start(List<String> arguments, Text input, Consumer<Result> ended) {
        if (arguments.isEmpty()) {
            throw new EditorException("No program was named");
        }
        Process child = start(program(arguments));
        AtomicBoolean wanted = new AtomicBoolean(true);
        background(() -> feed(child, input));
        CompletableFuture<Text> errors =
                CompletableFuture.supplyAsync(() -> readAll(child, child.getErrorStream()), ChildProcesses::background);
        background(() -> {
            Text output = readAll(child, child.getInputStream());
            Result result = new Result(await(child), output, errors.join());
            editor.post(() -> {
                if (wanted.get()) {
                    ended.accept(result);
                }
            });
        });
        return () -> {
            wanted.set(false);
            kill(child);
        };
    }

    /** A program that writes without end is killed before it fills the heap. */
    private static Text readAll(Process child, InputStream stream) {
        try (stream) {
            byte[] bytes = stream.readNBytes(MOST_COLLECTED);
            if (bytes.length == MOST_COLLECTED) {
                kill(child);
            }
            return Text.of(bytes);
        } catch (IOException killed) {
            return Text.EMPTY;
        }
    }

    private static void background(Runnable work) {
        Thread thread = new Thread(work, "vireo-child");
        thread.setDaemon(true);
        thread.start();
    }

    void requireAllowed() {
        editor.get(Trust.class).require(Risk.UNKNOWN, "Running a program");
    }

    private int interact(ProcessBuilder builder, boolean pause) {
        Messages messages = editor.get(Messages.class);
        Optional<UserInterface.Device> device = editor.get(Screen.class).device();
        int[] status = {0};
        Consumer<ProcessBuilder.Redirect> run =
                keyboard -> status[0] = await(start(builder.inheritIO().redirectInput(keyboard)));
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
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int status = pipe(builder, input, (bytes, offset, length) -> {
            for (int at = offset; at < offset + length; at++) {
                if (bytes[at] == '\n') {
                    lines.accept(Utf8.decode(line.toByteArray()));
                    line.reset();
                } else {
                    line.write(bytes[at]);
                }
            }
        });
        if (line.size() > 0) {
            lines.accept(Utf8.decode(line.toByteArray()));
        }
        return status;
    }

    private int pipe(ProcessBuilder builder, Text input, Text.RunVisitor<RuntimeException> output) {
        return converse(start(builder.redirectErrorStream(true)), input, output);
    }

    private int converse(Process child, Text input, Text.RunVisitor<RuntimeException> output) {
        background(() -> feed(child, input));
        try {
            return editor.cancellation().during(() -> kill(child), () -> drain(child, output));
        } finally {
            kill(child);
        }
    }

    private int drain(Process child, Text.RunVisitor<RuntimeException> output) {
        try {
            Intake.drain(editor, child::getInputStream, output);
        } catch (IOException e) {
            editor.cancellation().check();
            throw EditorException.of("Cannot read from the command", e);
        }
        int status = await(child);
        editor.cancellation().check();
        return status;
    }

    private static void feed(Process child, Text input) {
        try (OutputStream out = child.getOutputStream()) {
            input.forEachRun(out::write);
        } catch (IOException closedEarly) {
            // A command such as head need not read all its input.
        }
    }

    private static void kill(Process child) {
        if (child.isAlive()) {
            List<ProcessHandle> descendants = child.descendants().toList();
            child.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static int await(Process child) {
        try {
            return child.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        }
    }

    private ProcessBuilder builder(String... arguments) {
        List<String> words =
                new ArrayList<>(List.of(editor.get(Options.class).global().string("shell")));
        words.addAll(List.of(arguments));
        return program(words);
    }

    private ProcessBuilder program(List<String> words) {
        requireAllowed();
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(editor.directory().toFile());
        Map<String, String> wanted = editor.host().environment();
        // Left alone if it is the same, since values that are not valid text would not survive being copied.
        if (!builder.environment().equals(wanted)) {
            builder.environment().clear();
            builder.environment().putAll(wanted);
        }
        return builder;
    }

    private static Process start(ProcessBuilder builder) {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new EditorException(String.valueOf(e.getMessage()));
        }
    }
}
