package org.vireo.ex;

import java.util.HashMap;
import java.util.Map;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.option.Option;

/** Remembers which line of which script last set each option, for {@code :verbose set}. */
final class SettingOrigins {
    private final Editor editor;
    private final Map<String, Origin> origins = new HashMap<>();
    private boolean watching;
    private String script = "";
    private long line;

    private record Origin(String script, long line) {}

    SettingOrigins(Editor editor) {
        this.editor = editor;
    }

    /** Starts to take notes. That waits for the first script of the user's, so a plain start pays nothing. */
    void watch() {
        if (!watching) {
            watching = true;
            editor.get(Events.class)
                    .subscribe("OptChanged", event -> origins.put(event.subject(), new Origin(script, line)));
        }
    }

    /** Runs a line of a script. */
    void at(String name, long number, Runnable work) {
        String outerScript = script;
        long outerLine = line;
        script = name;
        line = number;
        try {
            work.run();
        } finally {
            script = outerScript;
            line = outerLine;
        }
    }

    /** Says where each option that a {@code :set} asks about got its value, if that was in a script. */
    void tellOf(String argument) {
        for (String word : argument.split("[ \t]+", -1)) {
            editor.extensions()
                    .find(Option.class, word.replaceFirst("\\?$", ""))
                    .map(option -> origins.get(option.name()))
                    .filter(origin -> !origin.script().isEmpty())
                    .ifPresent(origin -> editor.get(Messages.class)
                            .print("        Last set from " + origin.script() + " line " + origin.line()));
        }
    }
}
