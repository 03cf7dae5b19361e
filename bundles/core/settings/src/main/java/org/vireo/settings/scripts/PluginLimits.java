package org.vireo.settings.scripts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.vireo.api.buffer.OpenFileCheck;
import org.vireo.api.bundle.Bundles;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Permission;
import org.vireo.api.core.PluginScope;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.Library;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Extension;
import org.vireo.api.platform.Rated;
import org.vireo.api.platform.Risk;

/** What a plugin needs its permissions for. */
final class PluginLimits {
    private static final Set<Permission> ALL = Collections.unmodifiableSet(EnumSet.allOf(Permission.class));

    /** These name programs, or say how one is run. */
    private static final Set<String> OPTIONS_FOR_PROGRAMS = words("""
            ccprg clipboard equalprg formatprg keywordprg makeprg previouscommand readfilter shell shellcmdflag shellpipe
            shellquote shellredir shellxquote stopshell tagprg writefilter""");

    /** These name files, or decide which are read and written. Their values are never evaluated. */
    private static final Set<String> OPTIONS_FOR_FILES = words("""
            complete dictionary thesaurus
            backupcopy cdpath directory filelock filenamerules historyfile home mkexrcfile path persist persistfile
            previousdir previousfile sessionpath shellmeta shellslash spelldict suffixesadd tags undodir undofile write writeany""");

    /** These are too much for a stranger's file to set, and yet lead to no file or program. */
    private static final Set<String> FREE_OPTIONS = words("""
            anyerror autoread autowrite beautify bufname cedit defaultreadonly diff diffopt edited eventerrors eventignore filec
            hidden history initialstate journal mapleader mapmode modeline modelines modified previousfileline
            previoustag remap retain sync taglength undolevels""");

    /** These are harmless in a file, but cannot be taken back when a plugin goes. */
    private static final Set<String> LATCHED_OPTIONS = words("safer security");

    /** These reach files by ways of their own. The rest are stopped at the buffers, or at the shell. */
    private static final Set<String> COMMANDS_FOR_FILES =
            words("backup cd chdir journal lcd lchdir mkexrc mksession tcd tchdir recover");

    /** These run code that no permission binds, or leave commands where their author is not kept. */
    private static final Set<String> UNBOUNDED_COMMANDS = words("gui serve tvx");

    private PluginLimits() {}

    private static Set<String> words(String list) {
        return Set.of(list.split("\\s+"));
    }

    static Set<Permission> neededFor(Editor editor, Rated<?> extension) {
        if (extension instanceof Option option) {
            // A plugin's option may well name what that plugin runs.
            return editor.pluginOf(option).map(PluginScope::permissions).orElseGet(() -> neededToSet(option));
        }
        boolean command = extension instanceof ExCommand;
        if (extension.risk() == Risk.UNKNOWN || (command && UNBOUNDED_COMMANDS.contains(extension.name()))) {
            return ALL;
        }
        boolean forFiles = (command && COMMANDS_FOR_FILES.contains(extension.name()))
                || (extension.risk() == Risk.CONTAINED && isInstalled(editor, extension));
        return forFiles ? Set.of(Permission.FILES) : Set.of();
    }

    /** One that is not known to be safe needs everything, so a new option is closed until it is judged. */
    private static Set<Permission> neededToSet(Option option) {
        String name = option.name();
        if (FREE_OPTIONS.contains(name) || (option.risk() == Risk.HARMLESS && !LATCHED_OPTIONS.contains(name))) {
            return Set.of();
        }
        return OPTIONS_FOR_PROGRAMS.contains(name)
                ? Set.of(Permission.PROGRAMS)
                : OPTIONS_FOR_FILES.contains(name) ? Set.of(Permission.FILES) : ALL;
    }

    /** Another's bundle has promised to start programs through the shell, but nothing about files. */
    private static boolean isInstalled(Editor editor, Extension extension) {
        return Bundles.of(editor.extensions()).isUsers(editor.extensions().providerOf(extension));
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
