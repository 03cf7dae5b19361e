package org.vireo.api.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Rated;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.TabStops;

/**
 * Declares an option.
 *
 * @param initial its value until it is set: a Boolean, Long, String or {@link TabStops}, as its type says
 * @param view how to read and write it, if it is a view of other state rather than a stored value
 * @param usual what gives its value until it is set, in place of {@code initial}: see {@link #following}
 * @param group what {@code :set GROUP?} lists it under: see {@link #in}
 * @param hasEffect false if it is only accepted: see {@link #withoutEffect}
 */
public record Option(
        String name,
        List<String> aliases,
        Scope scope,
        OptionType type,
        Object initial,
        String help,
        @Nullable View view,
        @Nullable Function<Settings, Object> usual,
        Risk risk,
        String group,
        boolean hasEffect)
        implements Rated<Option> {
    /** Who has a value of their own. */
    public enum Scope {
        GLOBAL,
        /** Each buffer; a new one starts with the last value given by {@code :set}. */
        BUFFER,
        /** Each buffer, as a fact about its file that new buffers do not inherit. */
        FILE,
        WINDOW
    }

    /** Reads and writes an option whose value lives elsewhere. */
    public record View(Function<Settings, Object> read, BiConsumer<Settings, Object> write) {}

    /** Declares a boolean. In all these factories, {@code names} is the name and its aliases, with blanks between. */
    public static Option flag(String names, Scope scope, boolean initial, String help) {
        return of(names, scope, new OptionType.Flag(), initial, help);
    }

    public static Option flagOrText(String names, Scope scope, String help) {
        return of(names, scope, new OptionType.FlagOrText(), false, help);
    }

    public static Option number(String names, Scope scope, long initial, long least, long most, String help) {
        return of(names, scope, new OptionType.Range(least, most), initial, help);
    }

    public static Option string(String names, Scope scope, String initial, String help) {
        return of(names, scope, new OptionType.Free(), initial, help);
    }

    /** Declares a comma list of any strings, to which {@code :set +=} adds an item rather than mere text. */
    public static Option list(String names, Scope scope, String initial, String help) {
        return of(names, scope, new OptionType.Checked(any -> {}), initial, help);
    }

    /** Declares a choice among words, of which the first is the initial one. */
    public static Option oneOf(String names, Scope scope, List<String> words, String help) {
        return of(names, scope, new OptionType.OneOf(words), words.get(0), help);
    }

    /** Declares a comma list, whose items must be among some words. */
    public static Option someOf(String names, Scope scope, List<String> words, String initial, String help) {
        return of(names, scope, new OptionType.SomeOf(words), initial, help);
    }

    public static Option stops(String names, Scope scope, int initial, String help) {
        return of(names, scope, new OptionType.Stops(), TabStops.every(initial), help);
    }

    public Option viewing(Function<Settings, Object> read, BiConsumer<Settings, Object> write) {
        return new Option(
                name, aliases, scope, type, initial, help, new View(read, write), usual, risk, group, hasEffect);
    }

    /** This global option with a default that is worked out, from the environment or from other options. */
    public Option following(Function<Settings, Object> source) {
        return new Option(name, aliases, scope, type, initial, help, view, source, risk, group, hasEffect);
    }

    /** This option in a group such as {@code lp} or {@code x11}, rather than its scope's: global, buf or win. */
    public Option in(String other) {
        return new Option(name, aliases, scope, type, initial, help, view, usual, risk, other, hasEffect);
    }

    /** Some options, all in one group. */
    public static List<Option> in(String group, List<Option> options) {
        List<Option> grouped = new ArrayList<>();
        for (Option option : options) {
            grouped.add(option.in(group));
        }
        return grouped;
    }

    /** This option as one that is accepted only so that old files run. Its help must be the reason, in lower case. */
    public Option withoutEffect() {
        return new Option(
                name,
                aliases,
                scope,
                type,
                initial,
                "Has no effect: " + help,
                view,
                usual,
                Risk.HARMLESS,
                group,
                false);
    }

    /** This option, with the risk of letting a file set it. */
    @Override
    public Option rated(Risk rating) {
        return new Option(name, aliases, scope, type, initial, help, view, usual, rating, group, hasEffect);
    }

    /** This option as a view that cannot be set. */
    public Option reporting(Function<Settings, Object> read) {
        return viewing(read, (settings, value) -> {
            throw new EditorException(name + " cannot be set");
        });
    }

    /** Declares an option of any type. */
    public static Option of(String names, Scope scope, OptionType type, Object initial, String help) {
        List<String> all = List.of(names.split(" ", -1));
        String group = scope == Scope.GLOBAL ? "global" : scope == Scope.WINDOW ? "win" : "buf";
        return new Option(
                all.get(0),
                all.subList(1, all.size()),
                scope,
                type,
                initial,
                help,
                null,
                null,
                Risk.UNKNOWN,
                group,
                true);
    }
}
