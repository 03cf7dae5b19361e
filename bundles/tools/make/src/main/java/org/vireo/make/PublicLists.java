package org.vireo.make;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.edit.ErrorLists;
import org.vireo.api.window.Window;

/** The lists, as other bundles see them. */
record PublicLists(Editor editor) implements ErrorLists {
    private static final List<Kind> KINDS = List.of(Kind.PLAIN, Kind.ERROR, Kind.WARNING, Kind.INFO, Kind.NOTE);

    /** The letter of each of those. */
    private static final String TYPES = "\0EWIN";

    @Override
    public Stack quickfix() {
        return new Offered(editor, editor.get(Stacks.class).quickfix());
    }

    @Override
    public Stack locations(Window window) {
        return new Offered(editor, editor.get(Stacks.class).locations(window));
    }

    private static Diagnostic inward(ErrorLists.Entry entry) {
        return new Diagnostic(
                entry.file() == null ? null : entry.file().normalize(),
                Math.max(0, entry.line()),
                Math.max(0, entry.column()),
                ColumnUnit.BYTES,
                entry.text(),
                entry.file() != null,
                new Diagnostic.Details(0, 0, TYPES.charAt(KINDS.indexOf(entry.kind())), 0, "", ""));
    }

    private static ErrorLists.Entry outward(Diagnostic said) {
        int type = TYPES.indexOf(Character.toUpperCase(said.details().type()));
        return new ErrorLists.Entry(
                said.file(), said.line(), said.column(), KINDS.get(Math.max(0, type)), said.message());
    }

    private record Offered(Editor editor, ListStack stack) implements Stack {
        @Override
        public void push(String title, List<ErrorLists.Entry> entries) {
            stack.push(title, entries.stream().map(PublicLists::inward).toList());
        }

        @Override
        public void replace(String title, List<ErrorLists.Entry> entries) {
            stack.replace(title, entries.stream().map(PublicLists::inward).toList());
        }

        @Override
        public void add(List<ErrorLists.Entry> entries) {
            stack.add("", entries.stream().map(PublicLists::inward).toList());
        }

        @Override
        public String title() {
            return stack.list().map(ErrorList::title).orElse("");
        }

        @Override
        public List<ErrorLists.Entry> entries() {
            return stack.list().map(ErrorList::entries).orElse(List.of()).stream()
                    .map(entry -> outward(entry.now()))
                    .toList();
        }

        @Override
        public int current() {
            return stack.list().map(ErrorList::current).orElse(0);
        }

        @Override
        public void goTo(int index) {
            if (index < 0 || index >= stack.filled().entries().size()) {
                throw new EditorException("The list has no entry " + index);
            }
            new Jump(editor, stack).to(index, false);
        }

        @Override
        public void open() {
            stack.view().open(0);
        }

        @Override
        public void close() {
            stack.view().close();
        }
    }
}
