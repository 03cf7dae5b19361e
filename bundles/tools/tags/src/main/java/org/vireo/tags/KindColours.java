package org.vireo.tags;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Row;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.ui.Faces;
import org.vireo.api.window.Decorator;
import org.vireo.api.window.Window;

/** Draws the names of tags in faces that tell their kinds, under {@code tagkind} and {@code taglibrary}. */
final class KindColours implements Decorator, Subscription {
    /** What the mode {@code syntax} gives to names that are no keywords. */
    private static final Set<String> NAME_FACES = Set.of("variable", "function", "other");

    private static final int LONGEST_NAME = 256;

    private final Editor editor;
    private final Settings settings;
    private final Set<String> suggested = new HashSet<>();
    private @Nullable Subscription offered;

    KindColours(Editor editor) {
        this.editor = editor;
        settings = editor.get(Options.class).global();
        editor.get(Faces.class).suggest("kind", "like keyword");
        editor.get(Faces.class).suggest("lib", "like keyword");
    }

    void followOptions() {
        close();
        if (settings.flag("tagkind") || settings.flag("taglibrary")) {
            offered = editor.offer(Decorator.class, this);
        }
    }

    @Override
    public String name() {
        return "kinds of tags";
    }

    @Override
    public List<Tint> tints(Window window, Span shown) {
        if (!Words.first(window.settings().get(OptionKeys.DISPLAY)).equals("syntax")) {
            return List.of();
        }
        TagIndex index = editor.get(TagIndex.class);
        Map<String, String> project = settings.flag("tagkind") ? index.faces(false) : Map.of();
        Map<String, String> library = settings.flag("taglibrary") ? index.faces(true) : Map.of();
        Text text = window.buffer().text();
        List<Tint> tints = new ArrayList<>();
        Span word = new Span(0, 0);
        for (Row row : window.viewport().rows()) {
            for (Cell cell : row.cells()) {
                if (shown.contains(cell.offset())
                        && !word.contains(cell.offset())
                        && NAME_FACES.contains(cell.face())) {
                    word = wordAround(text, cell.offset());
                    String name = text.string(word.from(), word.to());
                    String face = project.getOrDefault(name, library.get(name));
                    if (face != null) {
                        tints.add(new Tint(word, introduce(face), false));
                    }
                }
            }
        }
        return tints;
    }

    @Override
    public void close() {
        if (offered != null) {
            offered.close();
            offered = null;
        }
    }

    private String introduce(String face) {
        String parent = face.startsWith("lib") ? "lib" : "kind";
        if (!face.equals(parent) && suggested.add(face)) {
            editor.get(Faces.class).suggest(face, "like " + parent);
        }
        return face;
    }

    private static Span wordAround(Text text, long offset) {
        long from = offset;
        long to = offset;
        while (offset - from < LONGEST_NAME && isNameByte(text.byteAt(from - 1))) {
            from--;
        }
        while (to - offset < LONGEST_NAME && isNameByte(text.byteAt(to))) {
            to++;
        }
        return new Span(from, to);
    }

    private static boolean isNameByte(int value) {
        return value >= 0x80 || Chars.isWord(value);
    }
}
