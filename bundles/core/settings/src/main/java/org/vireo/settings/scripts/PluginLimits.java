package org.vireo.settings.scripts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.vireo.api.buffer.OpenFileCheck;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.ex.Library;
import org.vireo.api.platform.Rated;
import org.vireo.api.platform.Risk;

/** What a plugin needs its permissions for. */
final class PluginLimits {
    private static final Set<Permission> ALL = Collections.unmodifiableSet(EnumSet.allOf(Permission.class));

    private PluginLimits() {}

    static Set<Permission> neededFor(Editor editor, Rated<?> extension) {
        return extension.risk() == Risk.UNKNOWN ? ALL : Set.of();
    }

    /** Links are followed, so that one in a plugin's folder does not lead it out. */
    static boolean mayRead(Editor editor, Authority authority, Path file) {
        Path home = editor.get(Library.class).home();
        return editor.service(OpenFileCheck.class).isOpen(editor, file)
                || Stream.of("lib", "docs").anyMatch(folder -> isWithin(file, home.resolve(folder)))
                || authority.plugins().stream()
                        .allMatch(plugin -> plugin.permissions().contains(Permission.FILES)
                                || plugin.folder()
                                        .filter(folder -> isWithin(file, folder))
                                        .isPresent());
    }

    private static boolean isWithin(Path file, Path folder) {
        Path existing = file;
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        try {
            return existing != null && existing.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException unreadable) {
            return false;
        }
    }
}
