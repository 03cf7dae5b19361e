package org.vireo.buffers.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vireo.api.text.ByteScan;
import org.vireo.api.text.Text;

/** Text as a tree of pieces. Slicing and replacing cost the logarithm of the number of pieces. */
public final class Rope implements Text {
    public static final Rope NOTHING = new Rope(Node.Leaf.EMPTY);

    /** Bounds the scan that a look-up within one piece needs. */
    static final int PIECE_BYTES = 8 * 1024;

    final Node root;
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
        this.root = root;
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
        return new Rope(root.replace(from, to, replacement.root));
    }

    public Rope append(Text tail) {
        return new Rope(Node.join(root, from(tail).root));
    }

    /** Throws if any of this text comes from a file that changed before it could be copied. */
    public void verify() {
        root.forEachLeaf(leaf -> leaf.block.verify());
    }

    @Override
    public long length() {
        return root.length;
    }

    @Override
    public int byteAt(long offset) {
        Finger near = finger;
        if (offset < near.from || offset >= near.to) {
            if (offset < 0 || offset >= root.length) {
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
        return new Rope(
                from >= near.from && to <= near.to
                        ? near.leaf.slice(from - near.from, to - near.from)
                        : root.slice(from, to));
    }

    @Override
    public <E extends Exception> void forEachRun(RunVisitor<E> visitor) throws E {
        byte[] spare = new byte[length() > Block.MOST_STORED_BYTES ? Block.MOST_STORED_BYTES : 0];
        root.forEachLeaf(leaf -> {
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
        root.copyTo(from, to, into, index);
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
        return root.afterPreviousNewline(at);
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
        return at >= end ? end : Math.min(end, root.nextNewline(at));
    }

    @Override
    public long lineCount() {
        return root.newlines();
    }

    @Override
    public long lineOf(long offset) {
        return root.newlinesBefore(Math.min(offset, length())) + 1;
    }

    @Override
    public long startOfLine(long line) {
        return line <= 1 ? 0 : Math.min(root.nthNewline(line - 1) + 1, length());
    }

    @Override
    public boolean isIndexed() {
        return root.tryCounting();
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
        Node node = root;
        long from = 0;
        while (node instanceof Node.Branch branch) {
            boolean onLeft = offset - from < branch.left.length;
            from += onLeft ? 0 : branch.left.length;
            node = onLeft ? branch.left : branch.right;
        }
        Node.Leaf leaf = (Node.Leaf) node;
        return new Finger(leaf, from, from + leaf.length, leaf.block.bytes(), leaf.start - from);
    }
}
