package org.vireo.persist;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.vireo.api.buffer.UndoTree;
import org.vireo.api.core.Cancellation;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;

/** The bytes of an undo file. */
final class UndoFormat {
    static final String NAME = "vireo-undo ";
    static final String HEADER = NAME + "1\n";

    /** The one option that a step sets. A file may not name others, since undo would then set what it chose. */
    private static final String PARTIAL = OptionKeys.PARTIALLASTLINE.name();

    private static final int DIGEST_BYTES = 32;

    /** Some steps, and the length and SHA-256 of the text that they belong to. */
    record Contents(long length, Text digest, UndoTree tree) {
        static Contents of(Text text, UndoTree tree, Cancellation cancellation) {
            return new Contents(text.length(), digestOf(text, cancellation), tree);
        }

        boolean isFor(Text text, Cancellation cancellation) {
            return length == text.length() && digest.isSameAs(digestOf(text, cancellation));
        }
    }

    private UndoFormat() {}

    static Text digestOf(Text text, Cancellation cancellation) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            text.forEachRun((bytes, offset, length) -> {
                cancellation.check();
                digest.update(bytes, offset, length);
            });
            return Text.of(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    static void write(Contents contents, OutputStream file) throws IOException {
        CRC32 sum = new CRC32();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(file, sum)));
        out.writeBytes(HEADER);
        out.writeLong(contents.length());
        contents.digest().forEachRun(out::write);
        out.writeLong(contents.tree().current());
        for (UndoTree.Step step : contents.tree().steps()) {
            write(step, out);
        }
        out.flush();
        out.writeInt((int) sum.getValue());
        out.flush();
    }

    private static void write(UndoTree.Step step, DataOutputStream out) throws IOException {
        for (long number :
                List.of(step.number(), step.parent(), step.time().getEpochSecond(), step.write(), step.cursor())) {
            out.writeLong(number);
        }
        out.writeBoolean(step.redone());
        out.writeByte(step.options().get(PARTIAL) instanceof Boolean on ? (on ? 2 : 1) : 0);
        out.writeByte(step.marks().size());
        for (Map.Entry<Character, Long> mark : new TreeMap<>(step.marks()).entrySet()) {
            out.writeByte(mark.getKey());
            out.writeLong(mark.getValue());
        }
        out.writeInt(step.changes().size());
        for (Change change : step.changes()) {
            out.writeLong(change.at());
            for (Text text : List.of(change.removed(), change.inserted())) {
                out.writeInt((int) text.length());
                text.forEachRun(out::write);
            }
        }
    }

    /** How many bytes a step takes, at most. */
    static long sizeOf(UndoTree.Step step) {
        long size = 47 + 9L * step.marks().size();
        for (Change change : step.changes()) {
            size += 16 + change.removed().length() + change.inserted().length();
        }
        return size;
    }

    /** Empty if the bytes are damaged. */
    static Optional<Contents> parse(byte[] bytes) {
        int end = bytes.length - Integer.BYTES;
        if (end < HEADER.length() || !Text.of(bytes).string(0, HEADER.length()).equals(HEADER)) {
            return Optional.empty();
        }
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, end);
        if (ByteBuffer.wrap(bytes).getInt(end) != (int) sum.getValue()) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, end).position(HEADER.length());
        try {
            long length = in.getLong();
            Text digest = text(in, DIGEST_BYTES);
            long current = in.getLong();
            List<UndoTree.Step> steps = new ArrayList<>();
            while (in.hasRemaining()) {
                steps.add(step(in));
            }
            return Optional.of(new Contents(length, digest, new UndoTree(steps, current)));
        } catch (BufferUnderflowException | DateTimeException nonsense) {
            return Optional.empty();
        }
    }

    private static UndoTree.Step step(ByteBuffer in) {
        long number = in.getLong();
        long parent = in.getLong();
        Instant time = Instant.ofEpochSecond(in.getLong());
        long write = in.getLong();
        long cursor = in.getLong();
        boolean redone = in.get() != 0;
        byte partial = in.get();
        Map<Character, Long> marks = new HashMap<>();
        for (int left = in.get(); left > 0; left--) {
            marks.put((char) (in.get() & 0x7f), in.getLong());
        }
        List<Change> changes = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            changes.add(new Change(in.getLong(), text(in, in.getInt()), text(in, in.getInt())));
        }
        return new UndoTree.Step(
                number,
                parent,
                redone,
                time,
                write,
                cursor,
                changes,
                marks,
                partial == 0 ? Map.of() : Map.of(PARTIAL, partial == 2));
    }

    private static Text text(ByteBuffer in, int length) {
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return Text.of(bytes);
    }
}
