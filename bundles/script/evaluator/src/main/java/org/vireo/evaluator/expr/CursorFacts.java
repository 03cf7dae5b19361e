package org.vireo.evaluator.expr;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Columns;
import org.vireo.api.text.Text;
import org.vireo.api.window.Selection;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;

/** The function {@code current}. */
final class CursorFacts {
    static final ExFunction FUNCTION = new ExFunction(
            "current",
            "One of: line, column, word, wspell, /pattern/, face, tag, mode, selection, next, previous, tagstack, background, region, rcomment.",
            CursorFacts::current,
            Risk.HARMLESS);

    /** What other bundles know, each through an option of theirs. Without the bundle, the item is empty. */
    private static final Map<String, OptionKey<String>> OPTIONS = Map.of(
            "tag",
            OptionKeys.CURRENTTAG,
            "tagstack",
            OptionKeys.TAGSTACKTOP,
            "mode",
            OptionKeys.INPUTMODE,
            "background",
            OptionKeys.BACKGROUND,
            "region",
            OptionKeys.CURRENTREGION,
            "rcomment",
            OptionKeys.REGIONCOMMENT);

    private CursorFacts() {}

    private static String current(Editor editor, String item) {
        Window window = editor.get(Windows.class).current();
        Text text = window.buffer().text();
        OptionKey<String> option = OPTIONS.get(item);
        if (option != null) {
            return window.settings().get(option);
        }
        return switch (item) {
            case "line" -> Long.toString(text.lineOf(window.cursor()));
            case "column" ->
                Long.toString(new Columns(window.settings().get(OptionKeys.TABSTOP)).of(text, window.cursor()) + 1);
            case "word" -> editor.get(Patterns.class).wordAtCursor();
            case "wspell" -> under(editor, window, "\\V\\w\\+\\('\\w\\+\\)*");
            case "face" -> face(window);
            case "selection" -> window.selection().map(CursorFacts::shape).orElse("");
            case "next", "previous" -> neighbour(editor, window, item.equals("next") ? 1 : -1);
            default -> {
                if (!item.startsWith("/")) {
                    throw new EditorException("current() does not know " + item);
                }
                yield under(editor, window, item.substring(1));
            }
        };
    }

    private static String shape(Selection selection) {
        return switch (selection.shape()) {
            case CHARACTERS -> "character";
            case LINES -> "line";
            case BLOCK -> "rectangle";
        };
    }

    private static String face(Window window) {
        return window.viewport().rowAt(window.cursor()).cells().stream()
                .filter(cell -> cell.offset() == window.cursor())
                .map(Cell::face)
                .findFirst()
                .orElse("");
    }

    private static String under(Editor editor, Window window, String pattern) {
        Text text = window.buffer().text();
        return editor.get(Patterns.class)
                .compile(pattern, Patterns.Case.BY_OPTIONS)
                .matcher(text)
                .last(text.lineStart(window.cursor()), window.cursor() + 1)
                .filter(match -> match.end() > window.cursor())
                .map(match -> match.group(0).string())
                .orElse("");
    }

    private static String neighbour(Editor editor, Window window, int step) {
        List<Path> files = editor.get(Workspace.class).arguments();
        int index = window.buffer().file().map(files::indexOf).orElse(-1) + step;
        return index >= 0 && index < files.size() ? editor.nameOf(files.get(index)) : "";
    }
}
