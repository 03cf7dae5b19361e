package org.vireo.ui.gui.swing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Words;

/** The options that decide how the window looks and behaves, copied so that Swing's thread can read them. */
record Look(Map<String, Object> values) {
    private static final List<String> NAMES = Words.of("""
            background font boldfont italicfont controlfont antialias aasqueeze borderwidth menubar toolbar statusbar
            scrollbar scrollbarleft scrollbarwidth textcursor blinktime xrows xcolumns firstx firsty submit cancel help
            dblclicktime scrollwheelspeed altkey""");

    static final Look NONE = new Look(Map.of());

    static Look of(Settings settings) {
        return new Look(NAMES.stream().collect(Collectors.toUnmodifiableMap(name -> name, settings::get)));
    }

    boolean flag(String name) {
        return (Boolean) get(name);
    }

    int number(String name) {
        return ((Long) get(name)).intValue();
    }

    String string(String name) {
        return (String) get(name);
    }

    boolean isDark() {
        return string("background").equals("dark");
    }

    boolean differsFrom(Look old, String... names) {
        return Stream.of(names).anyMatch(name -> !get(name).equals(old.values.get(name)));
    }

    private Object get(String name) {
        return requireNonNull(values.get(name), name);
    }
}
