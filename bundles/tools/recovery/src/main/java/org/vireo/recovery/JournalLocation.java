package org.vireo.recovery;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Option;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.PathSyntax;
import org.vireo.recovery.store.JournalWriter;
import org.vireo.recovery.store.Store;

/** This editor's place in the store, and its session. The store is chosen at first need, after the start-up files. */
final class JournalLocation {
    private final Editor editor;
    private @Nullable Store store;
    private @Nullable JournalWriter writer;
    private String path;
    private String session = "";
    private boolean resumed;

    JournalLocation(Editor editor) {
        this.editor = editor;
        path = editor.host().variable("SESSIONPATH").orElse(usual().toString());
    }

    static List<Option> options() {
        return List.of(
                Option.string(
                                "sessionpath spath recdir",
                                GLOBAL,
                                "",
                                "Folders for journals, with colons between; the first that can be written is used. Set it before a file is read.")
                        .viewing(in -> of(in).path, (in, folders) -> of(in).setPath((String) folders)),
                Option.string(
                                "session ses",
                                GLOBAL,
                                "",
                                "The name under which retained buffers are kept, for --session.")
                        .viewing(in -> of(in).session(), (in, name) -> of(in).setSession((String) name)),
                Option.flag("newsession newses", GLOBAL, true, "Whether no retained buffer has been brought back.")
                        .reporting(in -> !of(in).resumed));
    }

    private static JournalLocation of(Settings settings) {
        return settings.owner(Editor.class).get(JournalLocation.class);
    }

    Store store() {
        if (store == null) {
            Set<Path> folders = new LinkedHashSet<>();
            for (String folder : PathSyntax.NATIVE.split(path, "")) {
                if (!folder.isEmpty()) {
                    folders.add(editor.resolve(folder.replaceFirst(
                            "^~(?=/|$)",
                            Matcher.quoteReplacement(editor.host().home().toString()))));
                }
            }
            folders.add(usual());
            store = new Store(List.copyOf(folders));
        }
        return store;
    }

    JournalWriter writer() {
        if (writer == null) {
            writer = new JournalWriter(store());
        }
        return writer;
    }

    void markResumed() {
        resumed = true;
    }

    void close() {
        if (writer != null) {
            writer.close();
        }
    }

    private String session() {
        if (session.isEmpty()) {
            session = "s" + Long.toString(editor.host().clock().millis(), Character.MAX_RADIX);
        }
        return session;
    }

    private void setSession(String name) {
        if (!name.matches("[\\w.-]+")) {
            throw new EditorException("A session's name is letters, digits, dots and dashes");
        }
        session = name;
    }

    private void setPath(String folders) {
        if (writer != null && !folders.equals(path)) {
            throw new EditorException("sessionpath cannot be changed once a file is open");
        }
        path = folders;
        store = writer == null ? null : store;
    }

    private Path usual() {
        return editor.host().stateFolder().resolve("recovery");
    }
}
