package org.vireo.folds;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Scope;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Change;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** The folds that a {@link FoldMethod} finds for one window. After an edit, only those around it are found again. */
final class ComputedFolds implements Subscription {
    /** All of a text is read before any of it is shown. */
    static final int MOST_MEGABYTES = 32;

    private final Window window;
    private final Buffer buffer;
    private final FoldMethod method;
    private final Folds folds;
    private final Subscription changes;

    /** What has changed since the folds were found; null if nothing that matters has. */
    private @Nullable Span stale;

    /** Whether some of that was typed. Nobody wants the line that is being typed to fold away. */
    private boolean typed;

    ComputedFolds(Scope scope, Window window, FoldMethod method) {
        this.window = window;
        this.method = method;
        buffer = window.buffer();
        folds = new Folds(scope, buffer);
        changes = buffer.onChange(this::changed);
        stale = new Span(0, buffer.text().length());
    }

    FoldMethod method() {
        return method;
    }

    Folds folds() {
        if (stale != null && buffer.text().length() <= (long) MOST_MEGABYTES << 20) {
            find(stale);
            stale = null;
            typed = false;
        }
        return folds;
    }

    /** As in Vim, it has a dash for each level. */
    String label(Stretch<Folds.State> fold) {
        Text text = buffer.text();
        long lines = Lines.between(text, fold.from(), fold.to());
        String first =
                text.string(fold.from(), Math.min(text.lineEnd(fold.from()), fold.from() + Folds.LONGEST_QUOTED));
        String heading = FoldMarkers.withoutEmptyComment(method.heading(first), buffer.settings());
        return "+-" + "-".repeat(fold.value().level) + String.format(Locale.ROOT, "%3d", lines)
                + (lines == 1 ? " line: " : " lines: ") + heading.strip();
    }

    @Override
    public void close() {
        changes.close();
        folds.close();
    }

    private void changed(Change change) {
        boolean typing = !window.settings().get(OptionKeys.INPUTMODE).equals("command");
        if (stale != null) {
            long to = stale.to() >= change.oldEnd() ? stale.to() + change.growth() : change.newEnd();
            stale = new Span(Math.min(stale.from(), change.at()), Math.max(to, change.newEnd()));
        } else if (hasNewline(change.removed())
                || hasNewline(change.inserted())
                || method.isAffectedBy(change, buffer.text())) {
            stale = new Span(change.at(), change.newEnd());
        }
        typed = stale != null && (typed || typing);
    }

    private void find(Span changed) {
        Text text = buffer.text();
        long start = Lines.previous(text, Math.min(changed.from(), text.length()));
        while (start > 0 && method.isNeutral(text, start)) {
            start = Lines.previous(text, start);
        }
        start = outermostStart(start);
        long lastChanged = text.lineEnd(Math.min(changed.to(), text.length()));
        Nest nest = new Nest();
        long line = start;
        for (; line < text.length(); line = Lines.next(text, line)) {
            if (!method.isNeutral(text, line)) {
                boolean outside = nest.depth() == 0;
                method.read(text, line, nest);
                nest.noteRead(Lines.next(text, line));
                if (line > lastChanged
                        && outside
                        && nest.depth() == 0
                        && folds.touching(new Span(line, line + 1)).isEmpty()) {
                    break;
                }
            }
        }
        nest.closeDownTo(0, nest.endOfLastRead());
        replace(folds.touching(new Span(start, line)), nest.found());
    }

    private long outermostStart(long line) {
        List<Stretch<Folds.State>> around = folds.touching(new Span(line, line + 1));
        return around.isEmpty() ? line : around.get(0).from();
    }

    /** A fold that still starts or ends where it did stays open or closed. */
    private void replace(List<Stretch<Folds.State>> old, List<Nest.Found> found) {
        Map<Nest.Found, Stretch<Folds.State>> unmatched = new HashMap<>();
        Map<List<Long>, Boolean> closedAtEdge = new HashMap<>();
        for (Stretch<Folds.State> fold : old) {
            Stretch<Folds.State> twin = unmatched.put(new Nest.Found(fold.lines(), fold.value().level), fold);
            if (twin != null) {
                twin.anchor().close();
            }
            closedAtEdge.put(List.of(fold.from(), (long) fold.value().level), fold.value().closed);
            closedAtEdge.put(List.of(-fold.to(), (long) fold.value().level), fold.value().closed);
        }
        long openLevels = window.settings().get(OptionKeys.FOLDLEVEL);
        for (Nest.Found fold : found) {
            if (unmatched.remove(fold) == null) {

                boolean closed = closedAtEdge.getOrDefault(
                        List.of(fold.lines().from(), (long) fold.level()),
                        closedAtEdge.getOrDefault(
                                List.of(-fold.lines().to(), (long) fold.level()), fold.level() > openLevels));
                folds.addComputed(fold.lines(), fold.level(), closed);
            }
        }
        unmatched.values().forEach(fold -> fold.anchor().close());
        if (typed) {
            folds.refold(new Span(window.cursor(), window.cursor() + 1), Decorator.Folding.OPEN_ALL);
        }
    }

    private static boolean hasNewline(Text text) {
        return text.lineEnd(0) < text.length();
    }
}
