package org.vireo.workbench.picker;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Subscription;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.Keys;
import org.vireo.api.ui.Overlay;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Picker;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** One use of the picker: the query is typed on the last row, and the matches and a preview are overlays. */
final class Picking<T> {
    /** How long Enter waits for items that are still coming, if the user cannot have seen what it would choose. */
    private static final long PATIENCE_MILLIS = 3000;

    private static final int PAGE = 10;
    private static final int NARROWEST_WITH_PREVIEW = 60;

    private final Editor editor;
    private final Picker.Request<T> request;
    private final Screen screen;
    private final Keyboard keyboard;
    private final StringBuilder typed = new StringBuilder();
    private Matches<T> matches = new Matches<>();
    private @Nullable Search search;
    private int chosen;

    /** Whether the matches of the present query have been drawn. */
    private boolean seen;

    private @Nullable T previewed;
    private Overlay preview = Overlay.NONE;

    private Picking(Editor editor, Picker.Request<T> request) {
        this.editor = editor;
        this.request = request;
        screen = editor.get(Screen.class);
        keyboard = editor.get(Keyboard.class);
        chosen = Math.max(0, request.initial());
    }

    static <T> Optional<T> run(Editor editor, Picker.Request<T> request) {
        return new Picking<>(editor, request).run();
    }

    private Optional<T> run() {
        if (screen.device().isEmpty() && !keyboard.isExhausted() && !keyboard.isReplaying()) {
            throw new EditorException("There is no screen to pick on");
        }
        Subscription list = editor.get(Overlays.class).show(this::list);
        Subscription beside = editor.get(Overlays.class).show(this::preview);
        try {
            startSearch();
            return readKeys();
        } finally {
            list.close();
            beside.close();
            screen.hidePrompt();
            endSearch();
        }
    }

    private Optional<T> readKeys() {
        String prompt = request.prompt().endsWith(" ") ? request.prompt() : request.prompt() + "> ";
        while (true) {
            screen.showPrompt(prompt + typed, prompt.length() + typed.length());
            int key = editor.get(Scheduler.class).restDuring(keyboard::nextUnmapped);
            if (key == Keys.ESCAPE || key == Keys.INTERRUPT) {
                return Optional.empty();
            }
            if (key != Keys.ENTER && key != '\n') {
                handle(key);
                continue;
            }
            awaitItems();
            if (matches.size() > 0) {
                return Optional.of(matches.itemAt(place()));
            }
            if (keyboard.isReplaying() || keyboard.isExhausted()) {
                return Optional.empty();
            }
            editor.get(Messages.class).error("");
        }
    }

    private void handle(int key) {
        String before = typed.toString();
        switch (key) {
            case Keys.DOWN, '\t', 'N' & 0x1f -> step(1, true);
            case Keys.UP, Keys.BACK_TAB, 'P' & 0x1f -> step(-1, true);
            case Keys.PAGE_DOWN, 'F' & 0x1f -> step(PAGE, false);
            case Keys.PAGE_UP, 'B' & 0x1f -> step(-PAGE, false);
            case Keys.HOME -> step(-matches.size(), false);
            case Keys.END -> step(matches.size(), false);
            case Keys.BACKSPACE, Keys.RUBOUT ->
                typed.setLength(typed.isEmpty() ? 0 : typed.offsetByCodePoints(typed.length(), -1));
            case 'W' & 0x1f -> typed.setLength(before.stripTrailing().lastIndexOf(' ') + 1);
            case 'U' & 0x1f -> typed.setLength(0);
            case Keys.PASTE ->
                typed.append(keyboard.pasted().lines().findFirst().orElse(""));
            case Keys.ACTION ->
                keyboard.pointer()
                        .filter(pointer -> pointer.kind() == Pointer.Kind.WHEEL)
                        .ifPresent(wheel -> step(Integer.signum(wheel.count()), false));
            default -> typed.append(Keys.isPrintable(key) ? Character.toString(key) : "");
        }
        if (!before.contentEquals(typed)) {
            chosen = 0;
            seen = false;
            if (request.source().followsQuery()) {
                startSearch();
            } else {
                matches.ask(new Query(typed.toString()));
            }
        }
    }

    private void step(int by, boolean round) {
        awaitItems();
        int size = Math.max(1, matches.size());
        chosen = round ? Math.floorMod(place() + by, size) : Math.max(0, Math.min(place() + by, size - 1));
    }

    private int place() {
        return Math.min(chosen, matches.size() - 1);
    }

    private void awaitItems() {
        Search running = search;
        if (running != null && !running.finished && (!seen || matches.size() == 0)) {
            editor.get(Scheduler.class).runUntil(() -> running.finished, PATIENCE_MILLIS);
            seen = true;
        }
    }

    private void startSearch() {
        endSearch();
        Search started = new Search();
        search = started;
        started.work = request.source().search(typed.toString(), started);
    }

    private void endSearch() {
        Search ended = search;
        search = null;
        if (ended != null) {
            ended.work.close();
        }
    }

    private Overlay list() {
        seen = search != null && search.answered;
        Matches<T> shown = matches;
        String title = shown.size() + "/" + shown.total() + (search != null && !search.finished ? " …" : "");
        // Only the rows on view are ever made.
        List<List<Screen.Caption>> rows = new AbstractList<>() {
            @Override
            public List<Screen.Caption> get(int place) {
                return shown.size() == 0 ? List.of() : shown.captionsAt(place);
            }

            @Override
            public int size() {
                return Math.max(1, shown.size());
            }
        };
        return new Overlay(hasPreview() ? Overlay.Place.LEFT : Overlay.Place.FULL, title, rows, place());
    }

    private boolean hasPreview() {
        return request.preview() != null
                && screen.device().map(UserInterface.Device::columns).orElse(0) >= NARROWEST_WITH_PREVIEW;
    }

    @SuppressWarnings("ReferenceEquality") // Equal items may have different previews.
    private Overlay preview() {
        if (!hasPreview()) {
            return Overlay.NONE;
        }
        T item = matches.size() == 0 ? null : matches.itemAt(place());
        if (item != previewed || item == null) {
            previewed = item;
            List<String> lines = item == null ? List.of() : previewOf(item);
            preview = Overlay.of(Overlay.Place.RIGHT, "", lines.isEmpty() ? List.of("") : lines);
        }
        return preview;
    }

    /** One item that cannot be shown, such as an unreadable file, does not end the previews. */
    private List<String> previewOf(T item) {
        try {
            return requireNonNull(request.preview()).apply(item);
        } catch (EditorException e) {
            return List.of(e.getMessage());
        }
    }

    /** The items of the query before stay on view until this has its first. */
    private final class Search implements Picker.Found<T> {
        Subscription work = () -> {};
        boolean answered;
        boolean finished;

        @Override
        public void accept(List<T> lot) {
            if (equals(search)) {
                matches = answered || !request.source().followsQuery() ? matches : new Matches<>();
                answered = true;
                lot.forEach(item -> matches.add(item, request.label().apply(item)));
            }
        }

        @Override
        public void finish() {
            accept(List.of());
            finished = true;
        }
    }
}
