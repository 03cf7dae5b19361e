package org.vireo.text.buffers.anchor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spans in the order of their starts. It is a treap in which each start is relative to the parent's, so that moving all
 * those beyond an offset touches one path.
 */
final class SpanTree<N extends SpanTree.Node> {
    private @Nullable Node root;
    private int size;
    private int seed = 0x9E3779B9;

    /** A span. Out of a tree, it stays where it was last put. */
    abstract static class Node {
        private @Nullable Node parent;
        private @Nullable Node left;
        private @Nullable Node right;
        private boolean linked;
        private int priority;
        private long offset;
        private long length;

        /** From its start to the furthest end in its subtree. */
        private long reach;

        final long from() {
            long from = offset;
            for (Node above = parent; above != null; above = above.parent) {
                from += above.offset;
            }
            return from;
        }

        final long length() {
            return length;
        }

        final boolean isLinked() {
            return linked;
        }

        /** Moves one that is in no tree. */
        final void place(long from, long to) {
            offset = from;
            length = to - from;
        }

        private void measure() {
            long furthest = left == null ? length : Math.max(length, left.offset + left.reach);
            reach = right == null ? furthest : Math.max(furthest, right.offset + right.reach);
        }
    }

    int size() {
        return size;
    }

    /** Adds a node, or moves it if it is here already. */
    void put(N added, long from, long to) {
        remove(added);
        Node node = added;
        node.place(from, to);
        node.linked = true;
        node.priority = nextPriority();
        size++;
        Node parent = null;
        for (Node below = root; below != null; below = node.offset < 0 ? below.left : below.right) {
            parent = below;
            node.offset -= below.offset;
        }
        node.parent = parent;
        if (parent == null) {
            root = node;
        } else if (node.offset < 0) {
            parent.left = node;
        } else {
            parent.right = node;
        }
        while (node.parent != null && node.parent.priority < node.priority) {
            raise(node, node.parent);
        }
        measureUpFrom(node);
    }

    void remove(N removed) {
        Node node = removed;
        if (!node.linked) {
            return;
        }
        while (node.left != null && node.right != null) {
            raise(node.left.priority > node.right.priority ? node.left : node.right, node);
        }
        long from = node.from();
        Node heir = node.left == null ? node.right : node.left;
        if (heir != null) {
            heir.offset += node.offset;
        }
        replace(node, heir);
        measureUpFrom(node.parent);
        unlink(node, from);
        size--;
    }

    /** Moves those that start beyond an offset. None may pass one that stays. */
    void shift(long beyond, long distance) {
        Node last = null;
        long from = 0;
        boolean aboveMoved = false;
        for (Node node = root; node != null; node = aboveMoved ? node.left : node.right) {
            from += node.offset;
            boolean moves = from > beyond;
            if (moves != aboveMoved) {
                node.offset += moves ? distance : -distance;
            }
            aboveMoved = moves;
            last = node;
        }
        measureUpFrom(last);
    }

    /** Those that overlap a span or lie at either end of it, in order. */
    List<N> touching(long from, long to) {
        List<N> found = new ArrayList<>();
        collect(root, 0, from, to, found);
        return found;
    }

    /** The least start that is not before an offset; {@link Long#MAX_VALUE} if there is none. */
    long firstStartFrom(long offset) {
        long first = Long.MAX_VALUE;
        long from = 0;
        for (Node node = root; node != null; node = from >= offset ? node.left : node.right) {
            from += node.offset;
            first = from >= offset ? from : first;
        }
        return first;
    }

    /** Unlinks every node, so that one which is still referred to does not keep the rest from being collected. */
    void clear() {
        touching(Long.MIN_VALUE, Long.MAX_VALUE).forEach(node -> unlink(node, 0));
        root = null;
        size = 0;
    }

    @SuppressWarnings("unchecked") // Only put adds nodes.
    private void collect(@Nullable Node node, long base, long from, long to, List<N> found) {
        if (node == null || base + node.offset + node.reach < from) {
            return;
        }
        long start = base + node.offset;
        collect(node.left, start, from, to, found);
        if (start <= to) {
            if (start + node.length >= from) {
                found.add((N) node);
            }
            collect(node.right, start, from, to, found);
        }
    }

    /** Rotates a node into its parent's place. */
    private void raise(Node node, Node parent) {
        boolean isLeft = parent.left == node;
        Node inner = isLeft ? node.right : node.left;
        replace(parent, node);
        if (isLeft) {
            parent.left = inner;
            node.right = parent;
        } else {
            parent.right = inner;
            node.left = parent;
        }
        parent.parent = node;
        long distance = node.offset;
        if (inner != null) {
            inner.parent = parent;
            inner.offset += distance;
        }
        node.offset += parent.offset;
        parent.offset = -distance;
        parent.measure();
        node.measure();
    }

    private void replace(Node old, @Nullable Node heir) {
        Node parent = old.parent;
        if (parent == null) {
            root = heir;
        } else if (parent.left == old) {
            parent.left = heir;
        } else {
            parent.right = heir;
        }
        if (heir != null) {
            heir.parent = parent;
        }
    }

    private static void unlink(Node node, long from) {
        node.parent = null;
        node.left = null;
        node.right = null;
        node.linked = false;
        node.offset = from;
    }

    private static void measureUpFrom(@Nullable Node lowest) {
        for (Node node = lowest; node != null; node = node.parent) {
            node.measure();
        }
    }

    /** Xorshift: the same edits always make the same tree. */
    private int nextPriority() {
        seed ^= seed << 13;
        seed ^= seed >>> 17;
        seed ^= seed << 5;
        return seed;
    }
}
