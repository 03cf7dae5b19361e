package org.vireo.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.Options;
import org.vireo.api.text.Text;

/** Keeps the comparison of some buffers up to date as they are edited. */
final class LiveComparison implements Subscription {
    private final Editor editor;
    private final List<Buffer> buffers;
    private final List<Subscription> hooks = new ArrayList<>();
    private final Map<Integer, UntouchedEnds> damage = new HashMap<>();
    private Comparison comparison;
    private String written;
    /** Stops the thread that is making a rough comparison exact. */
    private @Nullable Cancellation refining;

    /** Compares them now, obeying ^C. */
    LiveComparison(Editor editor, List<Buffer> buffers) {
        this.editor = editor;
        this.buffers = buffers;
        written = option();
        comparison = Comparison.of(snapshots(), Rules.parse(written), editor.cancellation());
        for (Buffer buffer : buffers) {
            int side = hooks.size();
            hooks.add(buffer.onChange(
                    change -> damage.merge(side, UntouchedEnds.of(change, buffer.text()), UntouchedEnds::and)));
        }
    }

    List<Buffer> buffers() {
        return buffers;
    }

    /** At once, and so perhaps rough. */
    @SuppressWarnings("ReferenceEquality") // Snapshots are compared by identity, which costs nothing.
    Comparison current() {
        for (int side = 0; side < buffers.size(); side++) {
            if (buffers.get(side).text() != comparison.texts().get(side)) {
                // Reading a file into an empty buffer is no change.
                damage.putIfAbsent(side, UntouchedEnds.WHOLE);
            }
        }
        Rules rules = comparison.rules();
        if (!written.equals(option())) {
            written = option();
            rules = Rules.parse(written);
            damage.put(0, UntouchedEnds.WHOLE);
        }
        if (!damage.isEmpty()) {
            adopt(comparison.after(snapshots(), damage, rules));
        }
        return comparison;
    }

    /** For commands, which can wait and must not be misled. */
    Comparison exact() {
        return current().isRough() ? afresh() : comparison;
    }

    Comparison afresh() {
        adopt(Comparison.of(snapshots(), current().rules(), editor.cancellation()));
        return comparison;
    }

    /** Has a rough comparison made exact on another thread. The next edit stops that. */
    void refine() {
        Comparison rough = current();
        if (!rough.isRough() || refining != null) {
            return;
        }
        Cancellation cancellation = new Cancellation();
        refining = cancellation;
        Thread thread = new Thread(
                () -> {
                    try {
                        Comparison exact = Comparison.of(rough.texts(), rough.rules(), cancellation);
                        editor.post(() -> {
                            if (!cancellation.isRequested() && current().equals(rough)) {
                                adopt(exact);
                            }
                        });
                    } catch (EditorException | OutOfMemoryError stoppedOrUnable) {
                        // The rough one hides no difference. A command that needs better will try again, and report.
                    }
                },
                "vireo-diff");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        hooks.forEach(Subscription::close);
        stopRefining();
    }

    private void adopt(Comparison next) {
        comparison = next;
        damage.clear();
        stopRefining();
    }

    private void stopRefining() {
        if (refining != null) {
            refining.request();
            refining = null;
        }
    }

    private List<Text> snapshots() {
        return buffers.stream().map(Buffer::text).toList();
    }

    private String option() {
        return editor.get(Options.class).global().string("diffopt");
    }
}
