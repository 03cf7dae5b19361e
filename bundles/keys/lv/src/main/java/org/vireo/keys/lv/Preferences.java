package org.vireo.keys.lv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.search.Match;
import org.vireo.api.text.Chars;
import org.vireo.api.text.TabStops;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/** What LV.CFG and the Set menu decide. Where the editor has an option for a setting, that is what is set. */
final class Preferences {
    static final OptionType.Range COLUMN = new OptionType.Range(0, 9999);
    static final OptionType.Range TAB_WIDTH = new OptionType.Range(1, 9999);

    Margins margins = new Margins(0, 0, 76);
    String delimiters;
    boolean tokensOnly;

    private final Editor editor;
    /** The options that LV has values of its own for. They outlast a visit to another personality. */
    private final Map<String, Object> own = new HashMap<>(Map.of("hidden", true, "wrap", false));
    /** For each of those, what it was before, and where. */
    private final Map<String, Map<Settings, Object>> earlier = new HashMap<>();

    Preferences(Editor editor, Configuration configuration) {
        this.editor = editor;
        delimiters = configuration.word("delimiters", "!\"#%&'()*+,-./:;<=>?@[\\]^`{|}~");
        tokensOnly = configuration.isOn("findtokens");
        try {
            margins = new Margins(
                    configuration.number("paraindent", margins.first()),
                    configuration.number("paraleft", margins.left()),
                    configuration.number("pararight", margins.right()));
        } catch (EditorException e) {
            configuration.complainOf(List.of("paraindent", "paraleft", "pararight"), e.getMessage());
        }
        if (configuration.has("tabwidth")) {
            own.put("tabstop", TabStops.every(configuration.number("tabwidth", 0)));
        }
        if (configuration.has("filltabs")) {
            own.put("autotab", !configuration.isOn("filltabs"));
        }
        if (configuration.has("caseon")) {
            own.put("ignorecase", !configuration.isOn("caseon"));
        }
        if (configuration.has("bakfiles")) {
            own.put("backup", backup(configuration.isOn("bakfiles")));
        }
    }

    /** The value of the option {@code backup} for LV's kind of copy, or for none. */
    static Object backup(boolean wanted) {
        return wanted ? "%:r.BAK" : false;
    }

    void apply() {
        Map.copyOf(own).forEach(this::set);
    }

    /** Sets an option for every buffer and window, and those to come. */
    void set(String name, Object value) {
        own.put(name, value);
        if (!earlier.containsKey(name)) {
            Map<Settings, Object> values = new HashMap<>();
            holders().forEach(holder -> values.put(holder, holder.get(name)));
            earlier.put(name, values);
        }
        holders().forEach(holder -> holder.set(name, value));
    }

    /** A value that the user has since given with {@code :set} stays. */
    void takeBack() {
        Settings global = editor.get(Options.class).global();
        earlier.forEach((name, values) -> {
            Object usual = Objects.requireNonNull(values.get(global));
            holders().stream()
                    .filter(holder -> holder.get(name).equals(own.get(name)))
                    .forEach(holder -> holder.set(name, values.getOrDefault(holder, usual)));
        });
        earlier.clear();
    }

    /** Whether a match counts: with {@link #tokensOnly}, only between delimiters, which blanks always are. */
    boolean accepts(Text text, Match match) {
        return !tokensOnly
                || (isDelimiter(Chars.at(text, Chars.previous(text, match.start())))
                        && isDelimiter(Chars.at(text, match.end())));
    }

    private boolean isDelimiter(int character) {
        return Character.isWhitespace(character) || delimiters.indexOf(character) >= 0;
    }

    private List<Settings> holders() {
        List<Settings> holders = new ArrayList<>();
        holders.add(editor.get(Options.class).global());
        editor.get(Buffers.class).list().forEach(buffer -> holders.add(buffer.settings()));
        editor.get(Windows.class).all().forEach(window -> holders.add(window.settings()));
        return holders;
    }
}
