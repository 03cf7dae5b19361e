package org.vireo.keys.tvx;

import java.nio.file.Path;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;

/** Runs a file of commands, up to the first that fails. A log is such a file. */
record CommandFile(Tvx tvx) {
    static final String VERSION = "1";

    void ask() {
        run(tvx.files.askForFile("Command file: "));
    }

    void run(Path path) {
        UserFile file = UserFile.find(tvx.editor, path);
        KeySet keys = tvx.interpreter.keys();
        int page = tvx.display.loggedPage;
        file.obey(content -> {
            try {
                AtEncoding.decode(content).forEach(this::obey);
            } catch (Cancelled e) {
                throw e;
            } catch (EditorException e) {
                String prefix = file.name() + ": ";
                throw e.getMessage().startsWith(prefix)
                        ? e
                        : new EditorException(
                                prefix + (e.getMessage().isEmpty() ? "a command failed" : e.getMessage()));
            } finally {
                tvx.interpreter.use(keys);
                tvx.display.loggedPage = page;
            }
        });
    }

    private void obey(AtEncoding.Item item) {
        if (!item.isFact()) {
            tvx.interpreter.runAll(item.text());
            return;
        }
        tvx.editor.cancellation().check();
        String[] parts = item.text().split(" ", 2);
        String value = parts.length > 1 ? parts[1] : "";
        switch (parts[0]) {
            case "version" -> require(value.equals(VERSION), "this Vireo does not know version " + value);
            case "length" ->
                require(
                        value.equals(String.valueOf(tvx.cursor.text().length())),
                        "it is the log of another text, which had " + value + " bytes");
            case "edit" -> edit(value.split(" ", 3));
            default -> new ReplayState(tvx).set(parts[0], value);
        }
    }

    private void edit(String[] parts) {
        require(parts.length == 3, "an edit needs two offsets and a text");
        long to = ReplayState.number(parts[1], tvx.cursor.text().length());
        tvx.cursor.buffer().replace(ReplayState.number(parts[0], to), to, Text.of(parts[2]));
    }

    private static void require(boolean holds, String complaint) {
        if (!holds) {
            throw new EditorException(complaint);
        }
    }
}
