package org.vireo.text.buffers.anchor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.core.Scope;
import org.vireo.api.text.Change;
import org.vireo.api.text.Span;
import org.vireo.text.buffers.store.Rope;

/** All the sets of anchors in one buffer. */
public final class BufferAnchors {
    private final Supplier<Rope> text;
    private final List<AnchorTree<?>> sets = new ArrayList<>();

    /** The lines that the last change took out, in case the next one puts them down elsewhere. */
    private @Nullable Cut cut;

    private boolean following;

    private record Cut(Change change, Displaced displaced) {}

    public BufferAnchors(Supplier<Rope> text) {
        this.text = text;
    }

    public <T> AnchorSet<T> newSet(Scope scope) {
        AnchorTree<T> set = new AnchorTree<>(this);
        sets.add(set);
        set.joinScope(scope);
        return set;
    }

    /** The first offset from this one on at which an anchor starts or ends; {@link Long#MAX_VALUE} if there is none. */
    public long firstEdgeFrom(long offset) {
        long first = Long.MAX_VALUE;
        for (AnchorTree<?> set : sets) {
            first = Math.min(first, set.firstEdgeFrom(offset));
        }
        return first;
    }

    /**
     * Moves every anchor after a change.
     *
     * @param undone what the change displaced that this one takes back, if anything
     * @return what this one displaced, if anything
     */
    public @Nullable Displaced follow(Change change, Rope before, @Nullable Displaced undone) {
        Cut last = cut;
        cut = null;
        if (sets.isEmpty()) {
            return null;
        }
        Displaced displaced = new Displaced();
        Differences differences = new Differences(change, before, text());
        for (AnchorTree<?> set : sets) {
            set.follow(change, before, differences, displaced);
        }
        if (undone != null) {
            undone.restore(new Span(0, Long.MAX_VALUE), 0);
        } else if (last != null && putsDown(change, last.change())) {
            Change taken = last.change();
            last.displaced().restore(new Span(taken.at(), taken.oldEnd()), change.at() - taken.at());
        }
        if (displaced.isEmpty()) {
            return null;
        }
        cut = Newlines.removesLines(change, before) ? new Cut(change, displaced) : null;
        return displaced;
    }

    /** Says whether the buffer's listeners are hearing of a change. What they move then is a part of that change. */
    public void setFollowing(boolean on) {
        following = on;
    }

    boolean isFollowing() {
        return following;
    }

    Rope text() {
        return text.get();
    }

    void forget(AnchorTree<?> set) {
        sets.remove(set);
    }

    private static boolean putsDown(Change change, Change taken) {
        return change.removed().isEmpty() && change.inserted().isSameAs(taken.removed());
    }
}
