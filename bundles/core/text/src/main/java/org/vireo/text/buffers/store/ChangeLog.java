package org.vireo.text.buffers.store;

import java.util.Arrays;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;

/** A list of changes that has no object for each, since one command can make millions. */
public final class ChangeLog {
    /** For each change: its offset, and the bounds of its two texts in their blocks. */
    private long[] numbers = new long[3];

    /** For each text: its block if it lies in just one, and else its tree. */
    private Object[] sources = new Object[2];

    private int size;

    public int size() {
        return size;
    }

    public void add(Change change) {
        if (2 * size == sources.length) {
            // Both are made first, so that running out of memory leaves them in step.
            long[] moreNumbers = Arrays.copyOf(numbers, 2 * numbers.length);
            sources = Arrays.copyOf(sources, 2 * sources.length);
            numbers = moreNumbers;
        }
        numbers[3 * size] = change.at();
        store(change.removed(), 2 * size, 3 * size + 1);
        store(change.inserted(), 2 * size + 1, 3 * size + 2);
        size++;
    }

    public Change get(int index) {
        return new Change(numbers[3 * index], load(2 * index, 3 * index + 1), load(2 * index + 1, 3 * index + 2));
    }

    private void store(Text text, int source, int bounds) {
        Node root = Rope.from(text).root();
        if (root instanceof Node.Leaf leaf) {
            sources[source] = leaf.block;
            numbers[bounds] = ((long) leaf.start << 32) | leaf.end;
        } else {
            sources[source] = root;
        }
    }

    private Rope load(int source, int bounds) {
        return new Rope(
                sources[source] instanceof Block block
                        ? new Node.Leaf(block, (int) (numbers[bounds] >>> 32), (int) numbers[bounds])
                        : (Node) sources[source]);
    }
}
