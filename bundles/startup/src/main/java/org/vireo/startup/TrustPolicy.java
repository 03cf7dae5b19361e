package org.vireo.startup;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.option.Option;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;

/** Holds {@code safer} and {@code secure}, and compares risks with them. */
final class TrustPolicy implements Trust {
    private boolean safer;
    private boolean secure;

    static List<Option> options() {
        return Risk.HARMLESS.of(List.of(
                Option.flag(
                                "safer trapunsafe",
                                GLOBAL,
                                false,
                                "Whether only harmless commands, options and functions work. It cannot be turned off.")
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
        if (secure && risk == Risk.UNKNOWN) {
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
}
