package org.vireo.api.buffer;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** Takes in a pipe, a device or a program's output: what may never end, or never come. */
public final class IncomingText {
    private static final int RUN_BYTES = 1 << 16;
    private static final long POLL_MILLIS = 50;

    private IncomingText() {}

    /** Opens a stream. That, too, may block. */
    public interface Source {
        InputStream open() throws IOException;
    }

    /** Bytes, or the reason why no more will come. With neither, it is the end. */
    private record Run(Text bytes, @Nullable IOException failure) {}

    /** Reads on another thread, so that ^C works even while nothing comes. Beyond {@code readlimit}, it fails. */
    public static void drain(Editor editor, Source source, Text.RunVisitor<RuntimeException> visitor)
            throws IOException {
        long megabytes = editor.get(Options.class).global().get(OptionKeys.READLIMIT);
        BlockingQueue<Run> runs = new ArrayBlockingQueue<>(4);
        Thread reader = new Thread(() -> read(source, runs), "vireo-reader");
        reader.setDaemon(true);
        reader.start();
        try {
            long total = 0;
            for (Text run = take(editor, runs); !run.isEmpty(); run = take(editor, runs)) {
                total += run.length();
                if (total > megabytes << 20) {
                    throw new IOException("there is more than readlimit, " + megabytes + " MB");
                }
                run.forEachRun(visitor);
            }
        } finally {
            reader.interrupt();
        }
    }

    /**
     * What is to go into a buffer with these settings: under {@code beautify}, unless it is binary, the text without
     * its control characters but for tabs, newlines and form feeds.
     */
    public static Text beautified(Settings settings, Text text) {
        if (!settings.get(OptionKeys.BEAUTIFY)
                || settings.get(OptionKeys.BINARY)
                || settings.get(OptionKeys.READEOL).equals("binary")) {
            return text;
        }
        Editor editor = settings.owner(Editor.class);
        TextBuilder kept = editor.get(Buffers.class).newText();
        long[] passed = {0};
        text.forEachRun((bytes, offset, length) -> {
            editor.cancellation().check();
            int from = offset;
            for (int at = offset; at < offset + length; at++) {
                if (bytes[at] >= 0 && bytes[at] < ' ' && "\t\n\f".indexOf(bytes[at]) < 0) {
                    kept.append(bytes, from, at - from);
                    from = at + 1;
                }
            }
            // A run with nothing to drop is shared, so that a large clean file is not copied.
            kept.append(text.slice(passed[0] + from - offset, passed[0] + length));
            passed[0] += length;
        });
        return kept.length() == text.length() ? text : kept.build();
    }

    private static Text take(Editor editor, BlockingQueue<Run> runs) throws IOException {
        try {
            Run run = null;
            while (run == null) {
                editor.cancellation().check();
                run = runs.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            }
            if (run.failure() != null) {
                throw run.failure();
            }
            return run.bytes();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        }
    }

    private static void read(Source source, BlockingQueue<Run> runs) {
        try {
            try (InputStream in = source.open()) {
                byte[] run = new byte[RUN_BYTES];
                for (int count = in.read(run); count > 0; count = in.read(run)) {
                    runs.put(new Run(Text.of(Arrays.copyOf(run, count)), null));
                }
                runs.put(new Run(Text.EMPTY, null));
            } catch (IOException e) {
                runs.put(new Run(Text.EMPTY, e));
            }
        } catch (InterruptedException abandoned) {
            Thread.currentThread().interrupt();
        }
    }
}
