package org.vireo.text.buffers.store;

import java.util.List;
import org.vireo.api.text.ByteScan;

/** An immutable, height-balanced tree of pieces. Newlines are counted at first need, so opening reads nothing. */
abstract sealed class Node {

    /** Neighbours this small become one piece, so that typing does not make a piece for each key. */
    private static final int MERGED_BYTES = 128;

    private static final long UNCOUNTED = 0;
    private static final long NO_NEWLINES = 1;

    final long length;
    final int height;
    /** One more than the newlines, so that a new node needs no costly volatile write to say that it is uncounted. */
    private volatile long lines;

    Node(long length, int height) {
        this.length = length;
        this.height = height;
    }

    final long newlines() {
        long known = lines;
        if (known == UNCOUNTED) {
            known = countNewlines() + 1;
            lines = known;
        }
        return known - 1;
    }

    /** Whether it is known, without reading it, to have no newline. */
    boolean lacksNewlines() {
        return lines == NO_NEWLINES;
    }

    /** Counts the newlines if that is cheap, and tells whether it was. */
    final boolean tryCounting() {
        return lines != UNCOUNTED || (isCheapToCount() && newlines() >= 0);
    }

    /** The offset of the first newline at or after an offset; the length if there is none. */
    final long nextNewline(long from) {
        if (lacksNewlines() || from >= length) {
            return length;
        }
        long found = scanForward(from);
        if (found == length && from == 0) {
            // Remembering this is what makes a line of many megabytes cheap.
            lines = NO_NEWLINES;
        }
        return found;
    }

    /** The offset just after the last newline before an offset; 0 if there is none. */
    final long afterPreviousNewline(long before) {
        if (lacksNewlines() || before <= 0) {
            return 0;
        }
        long found = scanBackward(before);
        if (found == 0 && before == length) {
            lines = NO_NEWLINES;
        }
        return found;
    }

    final Node slice(long from, long to) {
        return from == to ? Leaf.EMPTY : from == 0 && to == length ? this : part(from, to);
    }

    /** Makes new nodes only on the way down to the part that is replaced. */
    abstract Node replace(long from, long to, Node replacement);

    abstract void copyTo(long from, long to, byte[] into, int index);

    abstract long newlinesBefore(long offset);

    /** The offset of the nth newline, from 1; the length if there are fewer. */
    abstract long nthNewline(long n);

    abstract <E extends Exception> void forEachLeaf(LeafVisitor<E> visitor) throws E;

    abstract long countNewlines();

    abstract boolean isCheapToCount();

    abstract long scanForward(long from);

    abstract long scanBackward(long before);

    abstract Node part(long from, long to);

    static Node balanced(List<? extends Node> nodes) {
        if (nodes.size() < 2) {
            return nodes.isEmpty() ? Leaf.EMPTY : nodes.get(0);
        }
        int half = nodes.size() / 2;
        return new Branch(balanced(nodes.subList(0, half)), balanced(nodes.subList(half, nodes.size())));
    }

    static Node join(Node left, Node right) {
        if (left.length == 0 || right.length == 0) {
            return left.length == 0 ? right : left;
        }
        if (left instanceof Leaf first && right instanceof Leaf second && left.length + right.length <= MERGED_BYTES) {
            return first.merge(second);
        }
        if (left instanceof Branch tall
                && (left.height > right.height + 1 || (right.length < MERGED_BYTES && right.height == 0))) {
            return rotate(tall.left, join(tall.right, right));
        }
        if (right instanceof Branch tall && right.height > left.height + 1) {
            return rotate(join(left, tall.left), tall.right);
        }
        return new Branch(left, right);
    }

    /** Joins trees whose heights differ by two at most. */
    private static Node rotate(Node left, Node right) {
        if (left.height > right.height + 1 && left instanceof Branch tall) {
            if (tall.right.height > tall.left.height && tall.right instanceof Branch inner) {
                return new Branch(new Branch(tall.left, inner.left), new Branch(inner.right, right));
            }
            return new Branch(tall.left, new Branch(tall.right, right));
        }
        if (right.height > left.height + 1 && right instanceof Branch tall) {
            if (tall.left.height > tall.right.height && tall.left instanceof Branch inner) {
                return new Branch(new Branch(left, inner.left), new Branch(inner.right, tall.right));
            }
            return new Branch(new Branch(left, tall.left), tall.right);
        }
        return new Branch(left, right);
    }

    interface LeafVisitor<E extends Exception> {
        void visit(Leaf leaf) throws E;
    }

    static final class Branch extends Node {
        final Node left;
        final Node right;

        Branch(Node left, Node right) {
            super(left.length + right.length, Math.max(left.height, right.height) + 1);
            this.left = left;
            this.right = right;
        }

        @Override
        Node replace(long from, long to, Node replacement) {
            long seam = left.length;
            if (to <= seam) {
                return join(left.replace(from, to, replacement), right);
            }
            return from >= seam
                    ? join(left, right.replace(from - seam, to - seam, replacement))
                    : join(left.replace(from, seam, replacement), right.slice(to - seam, right.length));
        }

        @Override
        void copyTo(long from, long to, byte[] into, int index) {
            long seam = left.length;
            if (from < seam) {
                left.copyTo(from, Math.min(to, seam), into, index);
            }
            if (to > seam) {
                right.copyTo(Math.max(0, from - seam), to - seam, into, index + (int) Math.max(0, seam - from));
            }
        }

        @Override
        long newlinesBefore(long offset) {
            return offset <= left.length
                    ? left.newlinesBefore(offset)
                    : right.newlinesBefore(offset - left.length) + left.newlines();
        }

        @Override
        long nthNewline(long n) {
            // Early lines of a file still being indexed must not wait for the count of all on the left.
            if (!left.tryCounting() || n <= left.newlines()) {
                long found = left.nthNewline(n);
                if (found < left.length) {
                    return found;
                }
            }
            return left.length + right.nthNewline(n - left.newlines());
        }

        @Override
        <E extends Exception> void forEachLeaf(LeafVisitor<E> visitor) throws E {
            left.forEachLeaf(visitor);
            right.forEachLeaf(visitor);
        }

        @Override
        long countNewlines() {
            // The indexer works from the left, so this meets it half way.
            return right.newlines() + left.newlines();
        }

        @Override
        boolean isCheapToCount() {
            return right.tryCounting() && left.tryCounting();
        }

        @Override
        long scanForward(long from) {
            long found = left.nextNewline(from);
            return found < left.length ? found : left.length + right.nextNewline(Math.max(0, from - left.length));
        }

        @Override
        long scanBackward(long before) {
            long found = right.afterPreviousNewline(before - left.length);
            return found > 0 ? left.length + found : left.afterPreviousNewline(Math.min(before, left.length));
        }

        @Override
        Node part(long from, long to) {
            long seam = left.length;
            if (to <= seam) {
                return left.slice(from, to);
            }
            return from >= seam
                    ? right.slice(from - seam, to - seam)
                    : join(left.slice(from, seam), right.slice(0, to - seam));
        }
    }

    static final class Leaf extends Node {
        static final Leaf EMPTY = new Leaf(Block.inMemory(new byte[0]), 0, 0);
        final Block block;
        final int start;
        final int end;

        Leaf(Block block, int start, int end) {
            super(end - start, 0);
            this.block = block;
            this.start = start;
            this.end = end;
        }

        Leaf merge(Leaf next) {
            byte[] both = new byte[(int) (length + next.length)];
            System.arraycopy(block.bytes(), start, both, 0, (int) length);
            System.arraycopy(next.block.bytes(), next.start, both, (int) length, (int) next.length);

            return new Leaf(Block.inMemory(both), 0, both.length);
        }

        @Override
        boolean lacksNewlines() {
            return super.lacksNewlines() || block.lacksNewlines();
        }

        @Override
        Node replace(long from, long to, Node replacement) {
            return join(join(slice(0, from), replacement), slice(to, length));
        }

        @Override
        void copyTo(long from, long to, byte[] into, int index) {
            block.copyTo(start + (int) from, start + (int) to, into, index);
        }

        @Override
        long newlinesBefore(long offset) {
            return offset == length ? newlines() : block.newlines(start, start + (int) offset);
        }

        @Override
        long nthNewline(long n) {
            return n > newlines() ? length : ByteScan.nthNewline(block.bytes(), start, end, n) - start;
        }

        @Override
        <E extends Exception> void forEachLeaf(LeafVisitor<E> visitor) throws E {
            visitor.visit(this);
        }

        @Override
        long countNewlines() {
            return block.newlines(start, end);
        }

        @Override
        boolean isCheapToCount() {
            return !block.awaitsIndexing();
        }

        @Override
        long scanForward(long from) {
            return (long) ByteScan.nextNewline(block.bytes(), start + (int) from, end) - start;
        }

        @Override
        long scanBackward(long before) {
            return (long) ByteScan.afterLastNewline(block.bytes(), start, start + (int) before) - start;
        }

        @Override
        Node part(long from, long to) {
            return new Leaf(block, start + (int) from, start + (int) to);
        }
    }
}
