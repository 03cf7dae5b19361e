package org.vireo.make;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.window.Window;

/** The latest lists of the editor, or of one window, and which of them is in use. */
final class ListStack {
    private static final int MOST_LISTS = 10;

    private final Editor editor;
    private final boolean local;
    private final ListWindow view;
    private final List<ErrorList> lists = new ArrayList<>();
    private @Nullable Window owner;
    private int inUse = -1;

    /** The quickfix lists have no owner. */
    ListStack(Editor editor, @Nullable Window owner) {
        this.editor = editor;
        this.owner = owner;
        local = owner != null;
        view = new ListWindow(editor, this);
    }

    /** Whether these are location lists. */
    boolean isLocal() {
        return local;
    }

    Optional<Window> owner() {
        return Optional.ofNullable(owner);
    }

    void setOwner(Window window) {
        owner = window;
    }

    ListWindow view() {
        return view;
    }

    List<ErrorList> lists() {
        return List.copyOf(lists);
    }

    /** The index of the list in use; -1 if there is none. */
    int inUse() {
        return inUse;
    }

    Optional<ErrorList> list() {
        return inUse < 0 ? Optional.empty() : Optional.of(lists.get(inUse));
    }

    /** The list in use, which must have entries. */
    ErrorList filled() {
        requireIfLocal();
        return list().filter(list -> !list.entries().isEmpty()).orElseThrow(() -> new EditorException("No errors"));
    }

    void requireIfLocal() {
        if (local && lists.isEmpty()) {
            throw new EditorException("No location list");
        }
    }

    /** The lists that are newer than the one in use are dropped. */
    void push(String title, List<Diagnostic> entries) {
        while (lists.size() > inUse + 1) {
            lists.remove(lists.size() - 1).close();
        }
        if (lists.size() == MOST_LISTS) {
            lists.remove(0).close();
        }
        lists.add(listOf(title, entries));
        use(lists.size() - 1);
    }

    void replace(String title, List<Diagnostic> entries) {
        if (inUse < 0) {
            push(title, entries);
        } else {
            lists.set(inUse, listOf(title, entries)).close();
            view.refill();
        }
    }

    /** The title is for a new list, should there be none yet. */
    void add(String title, List<Diagnostic> entries) {
        if (inUse < 0) {
            push(title, entries);
        } else {
            lists.get(inUse).add(entries);
            view.refill();
        }
    }

    void use(int index) {
        inUse = index;
        view.refill();
    }

    ListStack copyFor(Window window) {
        ListStack copy = new ListStack(editor, window);
        lists.forEach(list -> copy.lists.add(list.copy()));
        copy.inUse = inUse;
        return copy;
    }

    void close() {
        lists.forEach(ErrorList::close);
        lists.clear();
        inUse = -1;
        view.dispose();
    }

    private ErrorList listOf(String title, List<Diagnostic> entries) {
        ErrorList list = new ErrorList(editor, title);
        list.add(entries);
        return list;
    }
}
