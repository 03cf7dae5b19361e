package org.vireo.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Chars;
import org.vireo.api.window.Windows;

/** {@code :set} and {@code :setlocal}. */
final class SetCommand {
    static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                            "se[t]",
                            ExCommand.Range.NONE,
                            "Show or change options, here and for buffers and windows made later.",
                            call -> new SetCommand(call, true).run(),
                            ExCommand.Takes.BANG,
                            ExCommand.Takes.KEYS)
                    .completing(SetCommand::complete),
            ExCommand.of(
                            "setl[ocal]",
                            ExCommand.Range.NONE,
                            "Like :set, for this buffer and window alone.",
                            call -> new SetCommand(call, false).run(),
                            ExCommand.Takes.KEYS)
                    .completing(SetCommand::complete));

    /** Names that are variables of elvis's in expressions, and short for Vim's options here. */
    static final Map<String, String> VIM_NAMES = Map.of("ww", "whichwrap");

    /** Switches of nvi's that are numbers in elvis. */
    private static final Map<String, String> NVI_WORDS =
            Map.of("verbose", "verbose=1", "noverbose", "verbose=0", "nomodelines", "nomodeline");

    private final ExCall call;
    private final Settings settings;
    private final boolean lasting;
    private final List<String> shown = new ArrayList<>();

    private SetCommand(ExCall call, boolean lasting) {
        this.call = call;
        this.settings = call.window().settings();
        this.lasting = lasting;
    }

    private void run() {
        List<String> words = words(call.argument());
        if (words.isEmpty()) {
            // An option whose bundle has not started cannot have been changed.
            list(
                    call.editor().extensions().active(Option.class),
                    option -> option.view() == null
                            && !settings.get(option.name()).equals(store().defaultOf(option)));
        }
        for (String word : words) {
            if (!listGroup(word)) {
                apply(NVI_WORDS.getOrDefault(word, word));
            }
        }
        if (!shown.isEmpty()) {
            call.get(Messages.class).print(String.join(" ", shown));
        }
    }

    /** Takes {@code all} and {@code GROUP?}. Where an option has a group's name, it is the option that is meant. */
    private boolean listGroup(String word) {
        boolean every = List.of("all", "all?", "everything").contains(word);
        String group = word.endsWith("?") ? word.substring(0, word.length() - 1) : "";
        if (!every && (group.isEmpty() || exists(group))) {
            return false;
        }
        return list(
                call.editor().extensions().all(Option.class),
                option -> every || option.group().equals(group));
    }

    private void apply(String word) {
        int end = 0;
        while (end < word.length() && Character.isLetterOrDigit(word.charAt(end))) {
            end++;
        }
        String name = word.substring(0, end);
        String rest = word.substring(end);
        for (String prefix : List.of("no", "neg", "inv")) {
            if (name.startsWith(prefix) && !exists(name) && exists(name.substring(prefix.length()))) {
                switchFlag(option(name.substring(prefix.length())), prefix, rest);
                return;
            }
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
        List<String> items = new ArrayList<>(List.of(old.toString().split(",", -1)));
        items.removeIf(String::isEmpty);
        items.removeAll(option.type().items(operand));
        if (operator != '-') {
            items.add(operator == '+' ? items.size() : 0, operand);
        }
        return String.join(",", items);
    }

    private void assign(Option option, Object value) {
        call.get(Options.class).assign(settings, option.name(), value, lasting);
    }

    private OptionStore store() {
        return (OptionStore) call.get(Options.class);
    }

    /** Returns whether there were any. */
    private boolean list(List<Option> options, Predicate<Option> wanted) {
        List<Option> chosen = options.stream().filter(wanted).toList();
        new Listing(call).print(chosen);
        return !chosen.isEmpty();
    }

    private boolean exists(String name) {
        return call.editor().extensions().find(Option.class, name).isPresent();
    }

    private Option option(String name) {
        return call.get(Options.class)
                .variable(VIM_NAMES.getOrDefault(name, name))
                .option();
    }

    /** Splits at blanks. A value may be in double quotes; any other quote starts a comment. */
    private static List<String> words(String argument) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < argument.length(); at++) {
            char c = argument.charAt(at);
            if (c == '\\' && at + 1 < argument.length() && " \t\\\"".indexOf(argument.charAt(at + 1)) >= 0) {
                word.append(argument.charAt(++at));
            } else if (c == '"') {
                if (!quoted && (at == 0 || argument.charAt(at - 1) != '=')) {
                    break;
                }
                quoted = !quoted;
            } else if (Chars.isBlank(c) && !quoted) {
                words.add(word.toString());
                word.setLength(0);
            } else {
                word.append(c);
            }
        }
        words.add(word.toString());
        words.removeIf(String::isEmpty);
        return words;
    }

    private static List<String> complete(Editor editor, String word) {
        int equals = word.indexOf('=');
        List<String> candidates = new ArrayList<>();
        if (equals >= 0) {
            editor.extensions().find(Option.class, word.substring(0, equals)).ifPresent(option -> {
                Object now = editor.get(Windows.class).current().settings().get(option.name());
                List<String> values = option.type().words().isEmpty()
                        ? List.of(now.toString().replace(" ", "\\ "))
                        : option.type().words();
                values.forEach(value -> candidates.add(word.substring(0, equals + 1) + value));
            });
        } else {
            for (Option option : editor.extensions().all(Option.class)) {
                boolean negated = word.startsWith("no") && option.type() instanceof OptionType.Flag;
                if (option.hasEffect()) {
                    candidates.add((negated ? "no" : "") + option.name());
                }
            }
        }
        candidates.removeIf(candidate -> !candidate.startsWith(word));
        return candidates;
    }
}
