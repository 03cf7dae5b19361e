package org.vireo.recovery.format;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** One checksummed record of a journal. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Entry(Kind kind, boolean sealed, byte[] payload) {
    public static final String HEADING = "vireo-journal 1\n";

    /** The most text in one record, so that a long write can be parted by a short one. */
    public static final int MOST_TEXT_BYTES = 1 << 18;

    private static final int MOST_BYTES = 2 * MOST_TEXT_BYTES;

    /** Each is written as its letter; in lower case if the payload is encrypted. */
    public enum Kind {
        /** The length of the starting text, and the stamp of the file if that holds the same. */
        HEAD,
        /** The next part of the starting text. */
        BASE,
        /** The next part of what the next change inserts. */
        DATA,
        /** An offset, how many bytes go, and the last part of what comes. */
        CHANGE,
        /** The end of an undo step. */
        STEP,
        /** Facts about the buffer, which replace those before. */
        FACTS;

        char letter() {
            return name().charAt(0);
        }
    }

    /** A record that is not as it was written. */
    public static final class Damaged extends IOException {
        private static final long serialVersionUID = 1;
    }

    public void writeTo(OutputStream out) throws IOException {
        ByteBuffer record = ByteBuffer.allocate(1 + Integer.BYTES + payload.length + Integer.BYTES);
        record.put((byte) (sealed ? Character.toLowerCase(kind.letter()) : kind.letter()))
                .putInt(payload.length)
                .put(payload);
        out.write(record.putInt(checksum(record.array(), record.position())).array());
    }

    /**
     * The next record; empty at the end. One that is cut short is an {@link EOFException}.
     *
     * @param withText if false, a part of a text is passed over unread, and comes back empty
     */
    public static Optional<Entry> readFrom(DataInputStream in, boolean withText) throws IOException {
        int letter = in.read();
        if (letter < 0) {
            return Optional.empty();
        }
        Kind kind = Stream.of(Kind.values())
                .filter(each -> each.letter() == Character.toUpperCase(letter))
                .findFirst()
                .orElseThrow(Damaged::new);
        int length = in.readInt();
        if (length < 0 || length > MOST_BYTES) {
            throw new Damaged();
        }
        if (!withText && (kind == Kind.BASE || kind == Kind.DATA)) {
            in.skipNBytes((long) length + Integer.BYTES);
            return Optional.of(new Entry(kind, false, new byte[0]));
        }
        byte[] record = ByteBuffer.allocate(1 + Integer.BYTES + length)
                .put((byte) letter)
                .putInt(length)
                .array();
        in.readFully(record, record.length - length, length);
        if (in.readInt() != checksum(record, record.length)) {
            throw new Damaged();
        }
        return Optional.of(new Entry(
                kind, letter != kind.letter(), Arrays.copyOfRange(record, record.length - length, record.length)));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, length);
        return (int) sum.getValue();
    }
}
