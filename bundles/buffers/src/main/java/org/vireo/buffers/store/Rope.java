package org.vireo.buffers.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.vireo.api.text.Text;

/** Text as a tree of pieces. Slicing and replacing cost the logarithm of the number of pieces. */
public final class Rope implements Text {
    public static final Rope NOTHING = new Rope(Node.Leaf.EMPTY);

    /** Bounds the scan that a look-up within one piece needs. */
    static final int PIECE_BYTES = 8 * 1024;

    final Node root;
    /** The piece last read. Threads may race to set it, which is harmless since it is immutable. */
    private Finger finger = Finger.NOWHERE;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Finger(long from, long to, byte[] bytes, long shift) {
        static final Finger NOWHERE = new Finger(0, 0, new byte[0], 0);
    }

    Rope(Node root) {
        this.root = root;
    }

    /** Any text as a rope: shared if it is one, and else copied. */
    public static Rope from(Text text) {
        return text instanceof Rope rope ? rope : wrap(text.bytes(0, text.length()));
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
        return new Rope(Node.join(Node.join(root.slice(0, from), replacement.root), root.slice(to, length())));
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
            near = locate(offset);
            finger = near;
        }
        return near.bytes[(int) (offset + near.shift)] & 0xff;
    }

    @Override
    public Rope slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length());
        return new Rope(root.slice(from, to));
    }

    @Override
    public <E extends Exception> void forEachRun(RunVisitor<E> visitor) throws E {
        root.forEachLeaf(leaf -> visitor.visit(leaf.block.bytes(), leaf.start, leaf.end - leaf.start));
    }

    @Override
    public long lineStart(long offset) {
        return root.afterPreviousNewline(Math.min(offset, length()));
    }

    @Override
    public long lineEnd(long offset) {
        return root.nextNewline(Math.max(0, offset));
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

    private Finger locate(long offset) {
        Node node = root;
        long from = 0;
        while (node instanceof Node.Branch branch) {
            boolean onLeft = offset - from < branch.left.length;
            from += onLeft ? 0 : branch.left.length;
            node = onLeft ? branch.left : branch.right;
        }
        Node.Leaf leaf = (Node.Leaf) node;
        return new Finger(from, from + leaf.length, leaf.block.bytes(), leaf.start - from);
    }
}
