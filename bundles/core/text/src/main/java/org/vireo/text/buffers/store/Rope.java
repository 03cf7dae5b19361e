package org.vireo.text.buffers.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.ByteScan;
import org.vireo.api.text.Text;

/** Text as a tree of pieces. Slicing and replacing cost the logarithm of the number of pieces.
 *
 * <p>Where edits follow each other closely, the few kilobytes around them become a small tree of their own, the focus.
 * Editing and reading there cost the same in a text of any size.
 */
public final class Rope implements Text {
    public static final Rope NOTHING = new Rope(Node.Leaf.EMPTY);

    /** Bounds the scan that a look-up within one piece needs. */
    static final int PIECE_BYTES = 8 * 1024;

    private static final int FOCUS_BYTES = 16 * 1024;

    /** How much of the focus lies before the edit that made it. Commands work downward. */
    private static final int FOCUS_LEAD_BYTES = 512;

    /** A tree no taller than this gains nothing from a focus. */
    private static final int SHALLOW = 6;

    private static final long UNEDITED = -FOCUS_BYTES;

    private final Node before;
    private final Node focus;
    private final Node after;
    private final long length;
    private final long lastEdit;

    /** The three as one tree, made at first need. */
    private @Nullable Node root;
    /** How many pieces are walked for a line's end before the tree is asked, which can pass over many at once. */
    private static final int NEAR_PIECES = 2;

    /** The last two pieces read. Threads may race to set them, which is harmless since they are immutable. */
    private Finger finger = Finger.NOWHERE;

    private Finger otherFinger = Finger.NOWHERE;

    /** A piece, where it lies, and what to add to an offset to get an index in its bytes. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Finger(Node.Leaf leaf, long from, long to, byte[] bytes, long shift) {
        static final Finger NOWHERE = new Finger(Node.Leaf.EMPTY, 0, 0, new byte[0], 0);

        boolean holds(long offset) {
            return offset >= from && offset < to;
        }

        int indexOf(long offset) {
            return (int) (offset + shift);
        }
    }

    Rope(Node root) {
        this(Node.Leaf.EMPTY, root, Node.Leaf.EMPTY, UNEDITED);
    }

    private Rope(Node before, Node focus, Node after, long lastEdit) {
        this.before = before;
        this.focus = focus;
        this.after = after;
        this.lastEdit = lastEdit;
        length = before.length + focus.length + after.length;
    }

    Node root() {
        Node whole = focus.length == length ? focus : root;
        if (whole == null) {
            whole = Node.join(Node.join(before, focus), after);
            root = whole;
        }
        return whole;
    }

    /** Any text as a rope: shared if it is one, and else copied. */
    public static Rope from(Text text) {
        return text instanceof Rope rope ? rope : text.isEmpty() ? NOTHING : wrap(text.bytes(0, text.length()));
    }

    static Rope wrap(byte[] bytes) {
        Block block = Block.inMemory(bytes);
        List<Node> pieces = new ArrayList<>();
        for (int at = 0; at < bytes.length; at += PIECE_BYTES) {
            pieces.add(new Node.Leaf(block, at, Math.min(bytes.length, at + PIECE_BYTES)));
        }
        return new Rope(Node.balanced(pieces));
    }

    public Rope replace(long from, long to, Rope replacement) {
        Objects.checkFromToIndex(from, to, length());
        Node inserted = replacement.root();
        if (focus.length < length && isInFocus(from, to)) {
            return new Rope(before, focus.replace(from - before.length, to - before.length, inserted), after, from);
        }
        Node whole = root();
        if (whole.height <= SHALLOW || Math.abs(from - lastEdit) >= FOCUS_BYTES) {
            return new Rope(Node.Leaf.EMPTY, whole.replace(from, to, inserted), Node.Leaf.EMPTY, from);
        }
        long start = Math.max(0, from - FOCUS_LEAD_BYTES);
        long end = Math.min(length, to + FOCUS_BYTES);
        return new Rope(
                whole.slice(0, start),
                whole.slice(start, end).replace(from - start, to - start, inserted),
                whole.slice(end, length),
                from);
    }

    public Rope append(Text tail) {
        return new Rope(Node.join(root(), from(tail).root()));
    }

    /** Throws if any of this text comes from a file that changed before it could be copied. */
    public void verify() {
        root().forEachLeaf(leaf -> leaf.block.verify());
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public int byteAt(long offset) {
        Finger near = finger;
        if (offset < near.from || offset >= near.to) {
            if (offset < 0 || offset >= length) {
                return '\n';
            }
            near = fingerAt(offset);
        }
        return near.bytes[(int) (offset + near.shift)] & 0xff;
    }

    @Override
    public Rope slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length());
        Finger near = finger;
        if (from >= near.from && to <= near.to) {
            return new Rope(near.leaf.slice(from - near.from, to - near.from));
        }
        return new Rope(
                isInFocus(from, to) ? focus.slice(from - before.length, to - before.length) : root().slice(from, to));
    }

    @Override
    public <E extends Exception> void forEachRun(RunVisitor<E> visitor) throws E {
        byte[] spare = new byte[length() > Block.MOST_STORED_BYTES ? Block.MOST_STORED_BYTES : 0];
        root().forEachLeaf(leaf -> {
            // Streaming a file through one array spares both the cache and the collector.
            if (leaf.length == spare.length) {
                leaf.copyTo(0, spare.length, spare, 0);
                visitor.visit(spare, 0, spare.length);
            } else {
                visitor.visit(leaf.block.bytes(), leaf.start, leaf.end - leaf.start);
            }
        });
    }

    @Override
    public void copyTo(long from, long to, byte[] into, int index) {
        Objects.checkFromToIndex(from, to, length());
        root().copyTo(from, to, into, index);
    }

    @Override
    public long lineStart(long offset) {
        long at = Math.max(0, Math.min(offset, length()));
        for (int pieces = 0; pieces < NEAR_PIECES && at > 0; pieces++) {
            Finger near = fingerAt(at - 1);
            if (near.bytes[near.indexOf(at - 1)] == '\n') {
                return at;
            }
            if (near.leaf.lacksNewlines()) {
                break;
            }
            at = ByteScan.afterLastNewline(near.bytes, near.leaf.start, near.indexOf(at)) - near.shift;
            if (at > near.from) {
                return at;
            }
        }
        return at == 0 ? 0 : root().afterPreviousNewline(at);
    }

    @Override
    public long lineEnd(long offset) {
        return lineEnd(offset, length());
    }

    /** Like {@link #lineEnd(long)}, but gives {@code limit} rather than look beyond it. */
    public long lineEnd(long offset, long limit) {
        long end = Math.min(limit, length());
        long at = Math.max(0, offset);
        for (int pieces = 0; pieces < NEAR_PIECES && at < end; pieces++) {
            Finger near = fingerAt(at);
            long stop = Math.min(end, near.to);
            at = near.leaf.lacksNewlines()
                    ? stop
                    : ByteScan.nextNewline(near.bytes, near.indexOf(at), near.indexOf(stop)) - near.shift;
            if (at < stop) {
                return at;
            }
        }
        return at >= end ? end : Math.min(end, root().nextNewline(at));
    }

    @Override
    public long lineCount() {
        return root().newlines();
    }

    @Override
    public long lineOf(long offset) {
        return root().newlinesBefore(Math.min(offset, length())) + 1;
    }

    @Override
    public long startOfLine(long line) {
        return line <= 1 ? 0 : Math.min(root().nthNewline(line - 1) + 1, length());
    }

    @Override
    public boolean isIndexed() {
        return root().tryCounting();
    }

    private boolean isInFocus(long from, long to) {
        return from >= before.length && to <= length - after.length;
    }

    private Finger fingerAt(long offset) {
        Finger last = finger;
        if (last.holds(offset)) {
            return last;
        }
        Finger other = otherFinger;
        Finger found = other.holds(offset) ? other : locate(offset);
        otherFinger = last;
        finger = found;
        return found;
    }

    private Finger locate(long offset) {
        long focusEnd = length - after.length;
        Node node = offset < before.length ? before : offset < focusEnd ? focus : after;
        long from = offset < before.length ? 0 : offset < focusEnd ? before.length : focusEnd;
        while (node instanceof Node.Branch branch) {
            boolean onLeft = offset - from < branch.left.length;
            from += onLeft ? 0 : branch.left.length;
            node = onLeft ? branch.left : branch.right;
        }
        Node.Leaf leaf = (Node.Leaf) node;
        return new Finger(leaf, from, from + leaf.length, leaf.block.bytes(), leaf.start - from);
    }
}
