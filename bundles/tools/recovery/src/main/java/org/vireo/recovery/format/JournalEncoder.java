package org.vireo.recovery.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Secret;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Writes one journal's records. The starting text may be huge, so it is written a part at a time, between changes. */
public final class JournalEncoder {
    private final OutputStream out;
    private final Text base;
    private final @Nullable Secret secret;
    private volatile long baseWritten;

    public JournalEncoder(OutputStream out, Text base, @Nullable Secret secret) {
        this.out = out;
        this.base = base;
        this.secret = secret;
    }

    /** The stamp is that of a file which holds the starting text, or empty. */
    public void start(String stamp) throws IOException {
        out.write(Entry.HEADING.getBytes(UTF_8));
        byte[] written = Utf8.encode(stamp);
        new Entry(
                        Entry.Kind.HEAD,
                        false,
                        ByteBuffer.allocate(Long.BYTES + written.length)
                                .putLong(base.length())
                                .put(written)
                                .array())
                .writeTo(out);
    }

    public boolean hasWholeBase() {
        return baseWritten == base.length();
    }

    public void continueBase() throws IOException {
        if (!hasWholeBase()) {
            long end = Math.min(base.length(), baseWritten + Entry.MOST_TEXT_BYTES);
            text(Entry.Kind.BASE, base.bytes(baseWritten, end));
            baseWritten = end;
        }
    }

    /** Stops early, with the change not made, once the journal is no longer wanted. */
    public void change(Change change, BooleanSupplier wanted) throws IOException {
        Text inserted = change.inserted();
        long at = 0;
        for (; inserted.length() - at > Entry.MOST_TEXT_BYTES; at += Entry.MOST_TEXT_BYTES) {
            if (!wanted.getAsBoolean()) {
                return;
            }
            text(Entry.Kind.DATA, inserted.bytes(at, at + Entry.MOST_TEXT_BYTES));
        }
        byte[] last = inserted.bytes(at, inserted.length());
        text(
                Entry.Kind.CHANGE,
                ByteBuffer.allocate(2 * Long.BYTES + last.length)
                        .putLong(change.at())
                        .putLong(change.removed().length())
                        .put(last)
                        .array());
    }

    public void endStep() throws IOException {
        new Entry(Entry.Kind.STEP, false, new byte[0]).writeTo(out);
    }

    public void facts(BufferFacts facts) throws IOException {
        new Entry(Entry.Kind.FACTS, false, facts.encode()).writeTo(out);
    }

    private void text(Entry.Kind kind, byte[] payload) throws IOException {
        new Entry(kind, secret != null, secret == null ? payload : secret.seal(payload)).writeTo(out);
    }
}
