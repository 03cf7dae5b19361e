package org.vireo.settings.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.event.Veto;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Words;

/** {@code :set} and {@code :setlocal}. */
final class SetCommand {
    static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                            "se[t]",
                            ExCommand.Range.NONE,
                            "Show or change options, here and for buffers and windows made later.",
                            call -> run(call, true),
                            ExCommand.Takes.BANG,
                            ExCommand.Takes.KEYS)
                    .completing(SetCompletion::of),
            ExCommand.of(
                            "setl[ocal]",
                            ExCommand.Range.NONE,
                            "Like :set, for this buffer and window alone.",
                            call -> run(call, false),
                            ExCommand.Takes.KEYS)
                    .completing(SetCompletion::of));

    /** Names that are variables of elvis's in expressions, and short for Vim's options here. */
    static final Map<String, String> VIM_NAMES = Map.of("ww", "whichwrap");

    /** Switches of nvi's and Vim's whose names take a value in elvis. */
    private static final Map<String, String> FOREIGN_WORDS = Map.of(
            "verbose",
            "verboseerrors",
            "noverbose",
            "verbose=0 noverboseerrors",
            "nomodelines",
            "nomodeline",
            "nocp",
            "nocompatible");

    /** Anything shorter is more likely to be Vim's short name for an option that Vireo lacks. */
    private static final int SHORTEST_START = 4;

    private static final List<String> PREFIXES = List.of("no", "neg", "inv");

    private final Editor editor;
    private final Settings settings;
    private final boolean lasting;
    private final List<String> shown = new ArrayList<>();

    SetCommand(Editor editor, Settings settings, boolean lasting) {
        this.editor = editor;
        this.settings = settings;
        this.lasting = lasting;
    }

    private static void run(ExCall call, boolean lasting) {
        Options options = call.get(Options.class);
        options.apply(options.current(), call.argument(), lasting);
    }

    void run(String argument) {
        List<String> words = SetWords.of(argument);
        if (words.isEmpty()) {
            // An option whose bundle has not started cannot have been changed.
            list(
                    editor.extensions().active(Option.class),
                    option -> option.view() == null
                            && !settings.get(option.name()).equals(store().defaultOf(option)));
        }
        // One setting from another editor must not cost the rest of its line.
        List<String> refusals = new ArrayList<>();
        for (String word : words) {
            try {
                if (!listGroup(word)) {
                    String meant = meaningOf(word);
                    (meant.equals(word) ? List.of(word) : Words.of(meant)).forEach(this::apply);
                }
            } catch (Cancelled | Veto stop) {
                throw stop;
            } catch (EditorException refusal) {
                refusals.add(refusal.getMessage());
            }
        }
        if (!shown.isEmpty()) {
            editor.get(Messages.class).print(String.join(" ", shown));
        }
        if (!refusals.isEmpty()) {
            throw new EditorException(String.join("; ", refusals));
        }
    }

    /** Nvi's :mkexrc writes {@code set lock}, and nobody wants elvis's on the first file of every run. */
    private String meaningOf(String word) {
        boolean nviLock = (word.equals("lock") || word.equals("nolock")) && settings.get(OptionKeys.INITIALIZING);
        return nviLock ? word.replace("lock", "filelock") : FOREIGN_WORDS.getOrDefault(word, word);
    }

    /** Takes {@code all} and {@code GROUP?}. Where an option has a group's name, it is the option that is meant. */
    private boolean listGroup(String word) {
        boolean every = List.of("all", "all?", "everything").contains(word);
        String group = word.endsWith("?") ? word.substring(0, word.length() - 1) : "";
        if (!every && (group.isEmpty() || exists(group))) {
            return false;
        }
        return list(
                editor.extensions().all(Option.class),
                option -> every || option.group().equals(group));
    }

    private void apply(String word) {
        int end = 0;
        while (end < word.length() && Chars.isWord(word.charAt(end))) {
            end++;
        }
        String name = word.substring(0, end);
        String rest = word.substring(end);
        for (String prefix : PREFIXES) {
            if (name.startsWith(prefix) && !exists(name) && exists(name.substring(prefix.length()))) {
                switchFlag(option(name.substring(prefix.length())), prefix, rest);
                return;
            }
        }
        Optional<String> whole = exists(name) ? Optional.empty() : completed(name);
        if (whole.isPresent()) {
            apply(whole.get() + rest);
            return;
        }
        Option option = option(name.isEmpty() ? word : name);
        boolean flag = option.type() instanceof OptionType.Flag
                || (option.type() instanceof OptionType.FlagOrText && !rest.startsWith("="));
        if (rest.equals("?") || (rest.isEmpty() && !flag)) {
            shown.add(Listing.describe(option, settings));
        } else if (rest.equals("&")) {
            store().reset(settings, option, lasting);
        } else if (flag) {
            switchFlag(option, rest.equals("!") ? "inv" : "", rest.equals("!") ? "" : rest);
        } else if (rest.startsWith("=") || rest.startsWith(":")) {
            assign(option, rest.substring(1));
        } else if (rest.startsWith("=", 1) && "+-^".indexOf(rest.charAt(0)) >= 0) {
            assign(option, combined(option, rest.charAt(0), rest.substring(2)));
        } else {
            throw new EditorException("Bad setting: " + word);
        }
    }

    /** As in nvi, any start of a name will do if no other has it. */
    private Optional<String> completed(String start) {
        String prefix = PREFIXES.stream().filter(start::startsWith).findFirst().orElse("");
        List<String> names = editor.extensions().all(Option.class).stream()
                .map(option -> (option.initial() instanceof Boolean ? prefix : "") + option.name())
                .filter(name -> name.startsWith(start))
                .toList();
        return names.size() == 1 && start.length() - prefix.length() >= SHORTEST_START && !names.contains(start)
                ? Optional.of(names.get(0))
                : Optional.empty();
    }

    private void switchFlag(Option option, String prefix, String rest) {
        if (!(option.initial() instanceof Boolean)) {
            throw new EditorException(option.name() + " takes a value; it is not on or off");
        }
        if (!rest.isEmpty()) {
            throw new EditorException(option.name() + " is on or off; it takes no value");
        }
        assign(
                option,
                prefix.isEmpty()
                        || (!prefix.equals("no") && settings.get(option.name()).equals(false)));
    }

    private Object combined(Option option, char operator, String operand) {
        Object old = settings.get(option.name());
        if (old instanceof Long number) {
            if (!operand.matches("-?\\d{1,9}")) {
                throw new EditorException(option.name() + " must be a number");
            }
            long other = Long.parseLong(operand);
            return operator == '+' ? number + other : operator == '-' ? number - other : number * other;
        }
        if (option.type() instanceof OptionType.Free
                && !option.initial().toString().contains(",")) {
            String text = old.toString();
            int at = text.indexOf(operand);
            String without = at < 0 ? text : text.substring(0, at) + text.substring(at + operand.length());
            return operator == '+' ? text + operand : operator == '^' ? operand + text : without;
        }
        List<String> items = new ArrayList<>(List.of(old.toString().split(",", -1)));
        items.removeIf(String::isEmpty);
        items.removeAll(option.type().items(operand));
        if (operator != '-') {
            items.add(operator == '+' ? items.size() : 0, operand);
        }
        return String.join(",", items);
    }

    private void assign(Option option, Object value) {
        editor.get(Options.class).assign(settings, option.name(), value, lasting);
    }

    private OptionStore store() {
        return (OptionStore) editor.get(Options.class);
    }

    /** Returns whether there were any. */
    private boolean list(List<Option> options, Predicate<Option> wanted) {
        List<Option> chosen = options.stream().filter(wanted).toList();
        new Listing(editor.get(Messages.class), settings).print(chosen);
        return !chosen.isEmpty();
    }

    private boolean exists(String name) {
        return editor.extensions().find(Option.class, name).isPresent();
    }

    private Option option(String name) {
        return editor.get(Options.class)
                .variable(VIM_NAMES.getOrDefault(name, name))
                .option();
    }
}
