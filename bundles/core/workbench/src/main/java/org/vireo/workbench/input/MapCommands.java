package org.vireo.workbench.input;

import static org.vireo.api.input.MapMode.COMMAND;
import static org.vireo.api.input.MapMode.HISTORY;
import static org.vireo.api.input.MapMode.INPUT;
import static org.vireo.api.input.MapMode.MOTION;
import static org.vireo.api.input.MapMode.SELECT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vireo.api.core.Authority;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.PluginScope;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.input.Binding;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;

/** {@code :map}, {@code :abbreviate} and their families. */
final class MapCommands {
    static final Set<MapMode> COMMANDS = Set.of(COMMAND, MOTION, SELECT);

    private static final Map<MapMode, String> LETTERS =
            Map.of(COMMAND, "n", MOTION, "o", SELECT, "v", INPUT, "i", HISTORY, "c");

    private final ExCall call;
    private final boolean abbreviation;
    private final MapArguments given;
    private final Set<MapMode> modes;
    private final int buffer;

    private MapCommands(ExCall call, Set<MapMode> usual, boolean abbreviation) {
        this.call = call;
        this.abbreviation = abbreviation;
        given = new MapArguments(
                call.argument(), abbreviation, call.window().settings().get(OptionKeys.MAPLEADER));
        buffer = given.has("<buffer>") ? call.buffer().id() : 0;
        if (!given.modes().isEmpty()) {
            modes = given.modes();
        } else if (call.bang()) {
            modes = abbreviation ? EnumSet.of(HISTORY) : EnumSet.of(INPUT, HISTORY);
        } else {
            modes = given.has("visual") ? EnumSet.allOf(MapMode.class) : EnumSet.copyOf(usual);
        }
    }

    static List<ExCommand> all() {
        List<ExCommand> commands = new ArrayList<>();
        family(commands, "map no[remap] unm[ap] mapc[lear]", COMMANDS, "map for commands, or with ! for typing");
        family(commands, "nm[ap] nn[oremap] nun[map] nmapc[lear]", Set.of(COMMAND), "map for normal mode");
        family(commands, "vm[ap] vn[oremap] vu[nmap] vmapc[lear]", Set.of(SELECT), "map for visual mode");
        family(commands, "xm[ap] xn[oremap] xu[nmap] xmapc[lear]", Set.of(SELECT), "map for visual mode");
        family(commands, "om[ap] ono[remap] ou[nmap] omapc[lear]", Set.of(MOTION), "map for after an operator");
        family(commands, "im[ap] ino[remap] iu[nmap] imapc[lear]", Set.of(INPUT), "map for insert mode");
        family(commands, "cm[ap] cno[remap] cu[nmap] cmapc[lear]", Set.of(HISTORY), "map for the command line");
        family(
                commands,
                "ab[breviate] norea[bbrev] una[bbreviate] abc[lear]",
                Set.of(INPUT),
                "word's expansion in insert mode, or with ! on the command line");
        family(
                commands,
                "ia[bbrev] inorea[bbrev] iuna[bbrev] iabc[lear]",
                Set.of(INPUT),
                "word's expansion in insert mode");
        family(
                commands,
                "cab[brev] cnorea[bbrev] cuna[bbrev] cabc[lear]",
                Set.of(HISTORY),
                "word's expansion on the command line");
        commands.add(command(
                "bre[ak]",
                "Make a map turn maptrace=run into step; with !, a map for typing.",
                call -> new MapCommands(call, COMMANDS, false).setBreakpoint(true)));
        commands.add(command(
                "unb[reak]",
                "Take a map's breakpoint away.",
                call -> new MapCommands(call, COMMANDS, false).setBreakpoint(false)));
        return commands;
    }

    private static void family(List<ExCommand> commands, String spellings, Set<MapMode> modes, String what) {
        String[] names = spellings.split(" ", -1);
        Function<ExCall, MapCommands> read = call -> new MapCommands(call, modes, spellings.contains("bbrev"));
        commands.add(command(
                names[0],
                "List or define a " + what + ".",
                call -> read.apply(call).define(true)));
        commands.add(command(
                names[1],
                "Define a " + what + ", not to be mapped again.",
                call -> read.apply(call).define(false)));
        commands.add(command(
                names[2], "Remove a " + what + ".", call -> read.apply(call).remove()));
        commands.add(command(
                names[3],
                "Remove every " + what + ".",
                call -> read.apply(call).removeIf(mapping -> !mapping.isBinding())));
    }

    private static ExCommand command(String spelling, String help, Consumer<ExCall> body) {
        return ExCommand.of(spelling, ExCommand.Range.NONE, help, body, ExCommand.Takes.BANG, ExCommand.Takes.KEYS);
    }

    private void define(boolean mappable) {
        Optional<String> replacement = given.replacement();
        if (replacement.isEmpty()) {
            list();
            return;
        }
        if (given.keys().isEmpty()) {
            throw new EditorException("A map needs some keys");
        }
        if (given.has("<unique>")
                && modes.stream()
                        .anyMatch(mode -> table(mode).find(given.keys()).isPresent())) {
            throw new EditorException(KeyNames.format(given.keys()) + " is mapped already");
        }
        Set<Mapping.Flag> flags = Stream.of(Mapping.Flag.values())
                .filter(flag -> given.has(flag.word) || (flag == Mapping.Flag.NOREMAP && !mappable))
                .collect(Collectors.toUnmodifiableSet());
        Authority author = call.editor().actors().authority();
        Mapping mapping = new Mapping(given.keys(), replacement.get(), flags, given.onlyIn(), buffer, author, null);
        List<MapTable> tables = modes.stream().map(this::table).toList();
        tables.forEach(table -> table.add(mapping));
        author.owner().ifPresent(owner -> owner.add(() -> tables.forEach(table -> table.removeIf(mapping::equals))));
    }

    private void remove() {
        List<String> spellings = MapTable.spellings(given.keys());
        Predicate<Mapping> named = mapping -> !Collections.disjoint(spellings, MapTable.spellings(mapping.keys()));
        // A plugin that removes its own map leaves the one that it hid.
        Optional<PluginScope> owner = call.editor().actors().authority().owner();
        // Typing the keys on the command line may have expanded them, so what they expand to names the map too.
        if (!removeIf(named.and(
                        mapping -> owner.isPresent() && mapping.author().owner().equals(owner)))
                && !removeIf(named)
                && !removeIf(mapping -> mapping.replacement().equals(given.keys()))
                // Only elvis has mode=, and its scripts count on removing a map that may not be there.
                && given.onlyIn().isEmpty()) {
            throw new EditorException(
                    "No such " + (abbreviation ? "abbreviation: " : "map: ") + KeyNames.format(given.keys()));
        }
    }

    private void setBreakpoint(boolean on) {
        List<Mapping> named = modes.stream()
                .flatMap(mode -> table(mode).all().stream())
                .filter(mapping ->
                        !Collections.disjoint(MapTable.spellings(given.keys()), MapTable.spellings(mapping.keys()))
                                && isInAskedMode(mapping))
                .toList();
        if (named.isEmpty()) {
            throw new EditorException(
                    given.keys().isEmpty()
                            ? "A breakpoint needs the keys of a map"
                            : "No such map: " + KeyNames.format(given.keys()));
        }
        Set<Mapping> breakpoints = call.get(Maps.class).breakpoints();
        named.forEach(on ? breakpoints::add : breakpoints::remove);
    }

    private boolean removeIf(Predicate<Mapping> unwanted) {
        boolean removed = false;
        for (MapMode mode : modes) {
            removed |= table(mode)
                    .removeIf(
                            mapping -> mapping.buffer() == buffer && isInAskedMode(mapping) && unwanted.test(mapping));
        }
        return removed;
    }

    private boolean isInAskedMode(Mapping mapping) {
        return given.onlyIn().isEmpty() || given.onlyIn().equals(mapping.onlyIn());
    }

    /** In the place of the keys, elvis takes a mode's name or {@code all}. */
    private void list() {
        boolean isWord =
                !abbreviation && (given.keys().equals("all") || MapArguments.MODE_FLAGS.containsKey(given.keys()));
        List<String> lines = new ArrayList<>();
        call.get(Maps.class)
                .byMapping(isWord ? MapArguments.MODE_FLAGS.getOrDefault(given.keys(), modes) : modes, abbreviation)
                .forEach((mapping, in) -> {
                    boolean isHere = mapping.isFor(call.buffer()) && (buffer == 0 || mapping.buffer() != 0);
                    if (isHere
                            && isInAskedMode(mapping)
                            && (isWord || mapping.keys().startsWith(given.keys()))) {
                        lines.add(describe(mapping, in)
                                + (call.get(Maps.class).breakpoints().contains(mapping) ? "  (break)" : ""));
                    }
                });
        if (lines.isEmpty()) {
            call.get(Messages.class).info(abbreviation ? "No abbreviation found" : "No map found");
        }
        lines.forEach(call.get(Messages.class)::print);
    }

    private static String describe(Mapping mapping, Set<MapMode> in) {
        Binding binding = mapping.binding();
        return String.format(
                "%-3s %-12s%s%s%s%s",
                in.stream().map(LETTERS::get).collect(Collectors.joining()),
                KeyNames.format(mapping.keys()),
                mapping.has(Mapping.Flag.NOREMAP) ? "*" : " ",
                mapping.buffer() == 0 ? " " : "@",
                binding != null
                        ? "(" + (binding.help().isEmpty() ? "an extension's action" : binding.help()) + ")"
                        : KeyNames.format(mapping.replacement()).replace("<Space>", " "),
                mapping.onlyIn().isEmpty() ? "" : "  (mode=" + mapping.onlyIn() + ")");
    }

    private MapTable table(MapMode mode) {
        return call.get(Maps.class).table(mode, abbreviation);
    }
}
