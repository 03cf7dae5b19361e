package org.vireo.text.buffers;

import java.util.function.Supplier;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Events;
import org.vireo.api.ex.Library;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.script.ScriptRunner;

/** Runs the four hook scripts and fires a buffer's events, with that buffer current even if no window shows it. */
record BufferHooks(Editor editor) {
    /** Each is found under our name or under elvis's. */
    enum Script {
        BEFORE_READ("before-read.ex", "elvis.brf"),
        AFTER_READ("after-read.ex", "elvis.arf"),
        BEFORE_WRITE("before-write.ex", "elvis.bwf"),
        AFTER_WRITE("after-write.ex", "elvis.awf");

        private final String name;
        private final String elvisName;

        Script(String name, String elvisName) {
            this.name = name;
            this.elvisName = elvisName;
        }
    }

    void fire(Buffer buffer, String event, String subject) {
        editor.service(BufferFocus.class)
                .within(editor, buffer, () -> editor.get(Events.class).fire(event, subject));
    }

    /** The command that an autocommand has just put in {@code readfilter} or {@code writefilter}. It serves once. */
    String takeFilter(String option) {
        Settings settings = editor.get(Options.class).global();
        String command = settings.string(option);
        settings.set(option, "");
        return command;
    }

    /** Does work that a filter is not meant for, and leaves the filter for the next. */
    <T> T withoutFilter(String option, Supplier<T> work) {
        String command = takeFilter(option);
        try {
            return work.get();
        } finally {
            editor.get(Options.class).global().set(option, command);
        }
    }

    /** Runs a script whose failure stops what was about to happen. */
    void require(Buffer buffer, Script script) {
        editor.get(Library.class)
                .find(script.name, script.elvisName)
                .ifPresent(file -> editor.service(BufferFocus.class)
                        .within(
                                editor,
                                buffer,
                                () -> editor.actors()
                                        .alone(
                                                Authority.USER,
                                                () -> editor.service(ScriptRunner.class)
                                                        .source(editor, file))));
    }

    /** Runs a script whose failure is only reported: a broken hook must not keep a file from opening. */
    void attempt(Buffer buffer, Script script) {
        try {
            require(buffer, script);
        } catch (EditorException e) {
            editor.get(Messages.class).error(e.getMessage());
        }
    }
}
