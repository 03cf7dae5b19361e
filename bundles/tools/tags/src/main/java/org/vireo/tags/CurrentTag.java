package org.vireo.tags;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.core.Editor;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/**
 * Tells which tag the cursor is under. It is asked at every move, so it reads back from the cursor, and keeps the
 * file's tags.
 */
final class CurrentTag {
    /** Ctags cuts long lines short, so they are known by their starts. */
    private static final int KEY_BYTES = 40;

    private static final int FARTHEST_LINES = 5000;

    private final Editor editor;
    private final TagFiles files;
    private final Map<String, List<Tag>> byLineStart = new HashMap<>();
    private final List<Tag> others = new ArrayList<>();
    private List<Object> source = List.of();

    CurrentTag(Editor editor) {
        this.editor = editor;
        files = new TagFiles(editor);
    }

    /** The name of the tag that is defined at or last before the cursor's line, or empty. */
    String name() {
        Optional<Path> file = files.currentFile();
        if (file.isEmpty()) {
            return "";
        }
        refresh(file.get());
        Window window = editor.get(Windows.class).current();
        Text text = window.buffer().text();
        long end = text.lineEnd(window.cursor());
        long nearest = -1;
        String name = "";
        for (Tag tag : others) {
            long offset = tag.find(text, editor.get(Patterns.class)).orElse(-1L);
            if (offset > nearest && offset <= end) {
                nearest = offset;
                name = tag.name();
            }
        }
        return quotedAbove(text, end, nearest).orElse(name);
    }

    private Optional<String> quotedAbove(Text text, long from, long floor) {
        long line = text.lineStart(from);
        for (int left = byLineStart.isEmpty() ? 0 : FARTHEST_LINES; left > 0 && line > floor; left--) {
            Text written = text.slice(line, text.lineEnd(line));
            for (Tag tag : byLineStart.getOrDefault(key(written), List.of())) {
                Text quoted = Text.of(tag.quotedLine().orElse(""));
                if (written.slice(0, Math.min(written.length(), quoted.length()))
                        .isSameAs(quoted)) {
                    return Optional.of(tag.name());
                }
            }
            line = line == 0 ? -1 : Lines.previous(text, line);
        }
        return Optional.empty();
    }

    private void refresh(Path file) {
        List<Path> paths = files.files();
        List<Object> now = List.of(file, paths.stream().map(TagPath.Stamp::of).toList());
        if (!now.equals(source)) {
            source = now;
            byLineStart.clear();
            others.clear();
            files.definedIn(file, paths).forEach(this::add);
        }
    }

    private void add(Tag tag) {
        Text quoted = Text.of(tag.quotedLine().orElse(""));
        if (tag.address().startsWith("/^") && (tag.address().endsWith("$/") || quoted.length() >= KEY_BYTES)) {
            byLineStart
                    .computeIfAbsent(key(quoted), unused -> new ArrayList<>())
                    .add(tag);
        } else {
            others.add(tag);
        }
    }

    private static String key(Text line) {
        return line.string(0, Math.min(line.length(), KEY_BYTES));
    }
}
