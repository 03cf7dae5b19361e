package org.vireo.text.buffers.file;

import java.util.function.Supplier;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.ByteScan;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.text.buffers.store.Rope;

/** Converts between the newlines of buffers and the line ends of DOS and the old Mac. */
record LineEnds(Supplier<TextBuilder> builders, Cancellation cancellation) {
    private static final int RUN_BYTES = 1 << 16;

    /** How much of a file without a newline is searched for carriage returns. */
    private static final int PROBED_BYTES = 1 << 16;

    /** A first line longer than this is not read to its end just to see how it ends. */
    private static final long LONGEST_PROBED_LINE = 32L << 20;

    /** A text with newlines, and the line ends that it had. */
    record Read(Rope text, String kind) {}

    /** With the kind {@code text}, they are converted only if all agree. */
    Read read(Rope stored, String kind) {
        if (kind.equals("text")) {
            String likely = likelyKind(stored);
            return likely.equals("dos") ? fromDos(stored, true) : read(stored, likely);
        }
        return kind.equals("dos")
                ? fromDos(stored, false)
                : new Read(kind.equals("mac") ? fromMac(stored) : stored, kind);
    }

    void write(Text text, String kind, TextBuilder out) {
        if (!kind.equals("dos") && !kind.equals("mac")) {
            out.append(text);
            return;
        }
        byte[] ending = kind.equals("dos") ? new byte[] {'\r', '\n'} : new byte[] {'\r'};
        for (long at = 0; at < text.length(); at += RUN_BYTES) {
            byte[] run = runAt(text, at);
            for (int from = 0; from < run.length; ) {
                int end = ByteScan.nextNewline(run, from, run.length);
                out.append(run, from, end - from).append(ending, 0, end < run.length ? ending.length : 0);
                from = end + 1;
            }
        }
    }

    private static String likelyKind(Rope text) {
        long end = text.lineEnd(0, PROBED_BYTES);
        if (text.byteAt(end) != '\n' || end == text.length()) {
            String start = text.string(0, end);
            boolean maybeMac = start.indexOf('\r') >= 0 && start.indexOf('\0') < 0;
            boolean endsAsDos = text.byteAt(text.length() - 2) == '\r';
            end = maybeMac || endsAsDos
                    ? text.lineEnd(end)
                    : text.slice(0, Math.min(text.length(), LONGEST_PROBED_LINE))
                            .lineEnd(end);
            if (end == text.length() || text.byteAt(end) != '\n') {
                return maybeMac ? "mac" : "unix";
            }
        }
        return text.byteAt(end - 1) == '\r' ? "dos" : "unix";
    }

    /** If {@code strict}, a newline without a carriage return leaves all as it is. */
    private Read fromDos(Rope stored, boolean strict) {
        TextBuilder out = builders.get();
        for (long at = 0; at < stored.length(); at += RUN_BYTES) {
            byte[] run = runAt(stored, at);
            int from = 0;
            for (int end = ByteScan.nextNewline(run, 0, run.length);
                    end < run.length;
                    end = ByteScan.nextNewline(run, end + 1, run.length)) {
                if (end > 0 && run[end - 1] == '\r') {
                    out.append(run, from, end - 1 - from);
                    from = end;
                } else if (strict && stored.byteAt(at + end - 1) != '\r') {
                    return new Read(stored, "unix");
                }
            }
            long next = at + run.length;
            boolean parted = run[run.length - 1] == '\r' && next < stored.length() && stored.byteAt(next) == '\n';
            out.append(run, from, run.length - from - (parted ? 1 : 0));
        }
        return new Read(Rope.from(out.build()), "dos");
    }

    private Rope fromMac(Rope stored) {
        TextBuilder out = builders.get();
        for (long at = 0; at < stored.length(); at += RUN_BYTES) {
            byte[] run = runAt(stored, at);
            for (int i = 0; i < run.length; i++) {
                run[i] = run[i] == '\r' ? (byte) '\n' : run[i];
            }
            out.append(run, 0, run.length);
        }
        return Rope.from(out.build());
    }

    private byte[] runAt(Text text, long at) {
        if (at > 0) {
            cancellation.check(at, text.length());
        }
        return text.bytes(at, Math.min(text.length(), at + RUN_BYTES));
    }
}
