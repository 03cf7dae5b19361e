package org.vireo.oldoptions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.option.Options;

/** While {@code mesg} is off, keeps {@code write} and {@code talk} from the terminal, as {@code mesg n} does. */
final class TerminalAccess implements Subscription {
    private final Editor editor;
    private @Nullable Before before;

    private record Before(Path terminal, Set<PosixFilePermission> permissions) {}

    TerminalAccess(Editor editor) {
        this.editor = editor;
        editor.onClose(this::close);
    }

    void follow() {
        close();
        if (!editor.get(Options.class).global().flag("mesg")) {
            Stream.of(0, 1, 2)
                    .flatMap(stream -> editor.host().terminalAt(stream).stream())
                    .findFirst()
                    .ifPresent(this::shut);
        }
    }

    @Override
    public void close() {
        Before saved = before;
        before = null;
        try {
            if (saved != null) {
                Files.setPosixFilePermissions(saved.terminal(), saved.permissions());
            }
        } catch (IOException hungUp) {
            // The terminal is gone, and its permissions with it.
        }
    }

    private void shut(Path terminal) {
        try {
            Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(terminal));
            before = new Before(terminal, Set.copyOf(permissions));
            permissions.removeAll(Set.of(PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE));
            Files.setPosixFilePermissions(terminal, permissions);
        } catch (IOException e) {
            throw EditorException.of("Cannot turn messages off", e);
        }
    }
}
