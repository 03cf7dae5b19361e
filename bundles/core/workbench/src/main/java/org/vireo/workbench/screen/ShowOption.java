package org.vireo.workbench.screen;

import static java.util.Objects.requireNonNull;
import static org.vireo.api.option.Option.Scope.GLOBAL;
import static org.vireo.api.option.Option.Scope.WINDOW;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.Cell;
import org.vireo.api.display.Labels;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKey;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.platform.Extensions;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** What the options {@code show} and {@code showstack} put on the last row. */
final class ShowOption {
    static final List<Option> OPTIONS = List.of(
            Option.of(
                    "show",
                    GLOBAL,
                    new OptionType.Checked(ShowOption::parse),
                    ShowOption.USUAL,
                    "What the last row tells of: file, tag, cmd, face, link, spell, region or state. What follows a / counts only if all before it is empty."),
            Option.string("state", GLOBAL, "", "Words for the option show to show."),
            Option.flag(
                    "showstack sstk",
                    WINDOW,
                    false,
                    "Whether the last row shows the key set, its mode and what is selected."));

    private static final String GAP = "    ";
    private static final String USUAL = "spell/tag,region";
    /** Finding the tag at the cursor means reading the tags file, which may be too slow to do at each key. */
    private static final long SLOW_NANOS = 100_000_000;

    /** What other bundles know, each through an option of theirs. */
    private static final Map<String, OptionKey<String>> BORROWED = Map.of(
            "tag", OptionKeys.CURRENTTAG, "spell", OptionKeys.CURRENTSPELLING, "region", OptionKeys.REGIONCOMMENT);

    private final Editor editor;
    private final Set<String> running = new HashSet<>();
    private final Set<Integer> slowBuffers = new HashSet<>();
    private int generation = -1;
    private String setting = "";
    private List<List<String>> segments = List.of();
    private @Nullable Text taggedText;
    private long taggedLine;
    private String tag = "";

    ShowOption(Editor editor) {
        this.editor = editor;
    }

    /** The cells to put before the ruler, which take no more than some columns. */
    List<Cell> cells(String command, String mode, int room) {
        Window window = editor.get(Windows.class).current();
        String words = shown(window, command);
        if (window.settings().flag("showstack")) {
            words = (words + " " + stack(window, mode)).strip();
        }
        int most = room - GAP.length();
        if (words.isEmpty() || most < 4) {
            return List.of();
        }
        int lastBreak = words.length() > most ? words.lastIndexOf(' ', most) : -1;
        String fitting = lastBreak > 0 ? words.substring(0, lastBreak) : words;
        List<Cell> cells = new ArrayList<>(
                Labels.wrap(Labels.cells(fitting, "ruler"), most).get(0));
        cells.addAll(Labels.cells(GAP, "ruler"));
        return cells;
    }

    private static List<List<String>> parse(String written) {
        List<List<String>> segments = new ArrayList<>();
        for (String segment : written.split("/", -1)) {
            List<String> keywords = Words.of(segment.replace(',', ' '));
            if (!List.of("file", "tag", "cmd", "face", "link", "spell", "region", "state")
                    .containsAll(keywords)) {
                throw new EditorException(
                        "may have only file tag cmd face link spell region state, with , or / between");
            }
            segments.add(keywords);
        }
        return segments;
    }

    private String shown(Window window, String command) {
        if (!setting.equals(window.settings().string("show"))) {
            setting = window.settings().string("show");
            segments = parse(setting);
            slowBuffers.clear();
        }
        String words = "";
        for (int index = 0; index < segments.size() && words.isEmpty(); index++) {
            for (String keyword : segments.get(index)) {
                String more = answer(keyword, window, command);
                words = words.isEmpty() ? more : more.isEmpty() ? words : words + " " + more;
            }
        }
        return words;
    }

    private String answer(String keyword, Window window, String command) {
        return switch (keyword) {
            case "file" -> window.buffer().name();
            case "cmd" -> command;
            case "state" -> window.settings().string("state");
            case "link" ->
                window.viewport()
                        .withLayout((layout, text) ->
                                layout.linkAt(text, window.cursor()).orElse(""));
            case "face" ->
                window.viewport().rowAt(window.cursor()).cells().stream()
                        .filter(cell -> cell.offset() == window.cursor())
                        .map(Cell::face)
                        .findFirst()
                        .orElse("");
            default -> !isOffered(keyword) ? "" : keyword.equals("tag") ? tag(window) : borrowed(keyword, window);
        };
    }

    /** The usual setting starts no bundle: one that is not running has had no chance to find anything. */
    private boolean isOffered(String keyword) {
        Extensions extensions = editor.extensions();
        if (!setting.equals(USUAL)) {
            return true;
        }
        if (generation != extensions.generation()) {
            generation = extensions.generation();
            running.clear();
            for (Option option : extensions.active(Option.class)) {
                running.add(option.name());
            }
        }
        return running.contains(requireNonNull(BORROWED.get(keyword)).name());
    }

    private String tag(Window window) {
        Text text = window.buffer().text();
        long line = text.lineStart(window.cursor());
        if (slowBuffers.contains(window.buffer().id())) {
            return "";
        }
        if (!text.equals(taggedText) || line != taggedLine) {
            boolean again = text.equals(taggedText);
            long started = System.nanoTime();
            tag = borrowed("tag", window);
            taggedText = text;
            taggedLine = line;
            // The first answer may fill a cache.
            if (again && System.nanoTime() - started > SLOW_NANOS) {
                slowBuffers.add(window.buffer().id());
            }
        }
        return tag;
    }

    /** A failure is not reported, since the report would come again with every frame. */
    private String borrowed(String keyword, Window window) {
        String[] value = {""};
        try {
            editor.guard(() -> "show", () -> value[0] = window.settings().get(requireNonNull(BORROWED.get(keyword))));
            return value[0];
        } catch (EditorException e) {
            return "";
        }
    }

    private static String stack(Window window, String mode) {
        return "[" + window.settings().get(OptionKeys.PERSONALITY) + " > "
                + (mode.isEmpty() ? "command" : mode.toLowerCase(Locale.ROOT))
                + window.selection()
                        .map(selection -> " > from " + selection.anchor())
                        .orElse("") + "]";
    }
}
