package org.vireo.oldoptions;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Option;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.platform.Risk;

/** Options that have only one value here. Scripts ask for them, and written settings repeat them. */
final class FixedOptions {
    static final List<Option> ALL = Risk.HARMLESS.of(List.of(
            Option.string("os", GLOBAL, "unix", "The kind of system, in elvis's words: unix or Win32.")
                    .reporting(in -> PathSyntax.NATIVE == PathSyntax.WINDOWS ? "Win32" : "unix"),
            fixed(Option.string(
                    "version ver",
                    GLOBAL,
                    "2.2",
                    "The version of elvis whose scripts run here. :version gives Vireo's own.")),
            fixed(Option.number("bitsperchar bits", GLOBAL, 8, 8, 8, "The size of the units that bufchars counts.")),
            fixed(Option.flag(
                    "combined",
                    GLOBAL,
                    false,
                    "Whether combining marks get cells of their own, as nvi can have them. It cannot be turned on.")),
            fixed(Option.string(
                    "inputencoding",
                    GLOBAL,
                    "utf-8",
                    "Nvi's name for the character set that keys come in. It cannot be changed."))));

    private FixedOptions() {}

    /** It may be given the value that it has. */
    private static Option fixed(Option option) {
        return option.viewing(in -> option.initial(), (in, value) -> {
            if (!value.toString().equalsIgnoreCase(option.initial().toString())) {
                throw new EditorException(option.name() + " cannot be set");
            }
        });
    }
}
