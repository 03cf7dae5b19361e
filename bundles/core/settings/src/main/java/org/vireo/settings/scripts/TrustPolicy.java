package org.vireo.settings.scripts;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Permission;
import org.vireo.api.core.PluginScope;
import org.vireo.api.core.Trust;
import org.vireo.api.option.Option;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Rated;
import org.vireo.api.platform.Risk;

/** Holds {@code safer} and {@code secure}, and compares risks with them. */
final class TrustPolicy implements Trust {
    private static final List<String> LEVELS = List.of("normal", "safer", "restricted");
    /**
     * What {@code security=restricted} allows beyond the harmless: going among the files that were named, and saving
     * them.
     */
    private static final List<String> FOR_NAMED_FILES = List.of(
            "Writing a file",
            ":write",
            ":wq",
            ":xit",
            ":exit",
            ":update",
            ":wall",
            ":wqall",
            ":xall",
            ":wnext",
            ":backup",
            ":edit",
            ":next",
            ":previous",
            ":Next",
            ":rewind",
            ":first",
            ":last",
            ":args",
            ":buffer",
            ":bnext",
            ":bprevious");

    private final Editor editor;
    private boolean confined;
    private boolean safer;
    private boolean secure;

    TrustPolicy(Editor editor) {
        this.editor = editor;
    }

    static List<Option> options() {
        return Risk.HARMLESS.of(List.of(
                Option.oneOf(
                                "security sec",
                                GLOBAL,
                                LEVELS,
                                "Elvis's view of safer. With restricted, the files of the command line can be written, and no other can be opened or asked about. It cannot be lowered.")
                        .viewing(in -> of(in).level(), (in, level) -> of(in).raise((String) level)),
                Option.flag(
                                "safer trapunsafe",
                                GLOBAL,
                                false,
                                "Whether only harmless commands, options and functions work, and no wildcards. It cannot be turned off.")
                        .viewing(in -> of(in).safer, (in, on) -> of(in).safer = latched("safer", of(in).safer, on)),
                Option.flag(
                                "secure restricted",
                                GLOBAL,
                                false,
                                "Whether no program may be started. It cannot be turned off.")
                        .viewing(in -> of(in).secure, (in, on) -> of(in).secure = latched("secure", of(in).secure, on))
                        .rated(Risk.CONTAINED)));
    }

    private static TrustPolicy of(Settings settings) {
        return (TrustPolicy) settings.owner(Editor.class).get(Trust.class);
    }

    private String level() {
        return confined ? "restricted" : safer ? "safer" : "normal";
    }

    private void raise(String wanted) {
        if (wanted.equals(level())) {
            return;
        }
        if (!level().equals("normal")) {
            throw new EditorException("security cannot be changed from " + level());
        }
        confined = wanted.equals("restricted");
        secure |= confined;
        safer = !confined;
    }

    private static boolean latched(String name, boolean was, Object wanted) {
        if (was && !(Boolean) wanted) {
            throw new EditorException(name + " cannot be turned off");
        }
        return (Boolean) wanted;
    }

    @Override
    public void require(Risk risk, String what) {
        if (safer && risk != Risk.HARMLESS) {
            throw new EditorException(what + " is not allowed under safer");
        }
        if ((secure && risk == Risk.UNKNOWN)
                || (confined && risk != Risk.HARMLESS && !FOR_NAMED_FILES.contains(what))) {
            throw new EditorException(what + " is not allowed in restricted mode");
        }
    }

    @Override
    public void safely(Runnable work) {
        boolean before = safer;
        safer = true;
        try {
            work.run();
        } finally {
            safer = before;
        }
    }

    @Override
    public void require(Permission permission, String what) {
        Optional<PluginScope> lacking = editor.actors().authority().lacking(permission);
        if (lacking.isPresent()) {
            throw new EditorException("The plugin " + lacking.get().name() + " lacks the permission \""
                    + permission.word() + "\": " + what);
        }
    }

    @Override
    public void requireUse(Rated<?> extension, String what) {
        require(extension.risk(), what);
        if (editor.actors().authority().isLimited()) {
            PluginLimits.neededFor(editor, extension).stream()
                    .sorted()
                    .forEach(permission -> require(permission, what));
        }
    }

    @Override
    public void requireReadable(Path file) {
        Authority authority = editor.actors().authority();
        if (!authority.has(Permission.FILES) && !PluginLimits.mayRead(editor, authority, file)) {
            require(Permission.FILES, editor.nameOf(file));
        }
    }
}
