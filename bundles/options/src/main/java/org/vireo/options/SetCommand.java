package org.vireo.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    private static final int LIST_COLUMN = 26;
    private static final Map<String, Set<Option.Scope>> GROUPS = Map.of(
            "global?",
            Set.of(Option.Scope.GLOBAL),
            "buf?",
            Set.of(Option.Scope.BUFFER, Option.Scope.FILE),
            "win?",
            Set.of(Option.Scope.WINDOW));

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
        if (words.isEmpty() || words.equals(List.of("all")) || words.equals(List.of("everything"))) {
            list(option -> !words.isEmpty()
                    || (option.view() == null && !settings.get(option.name()).equals(option.initial())));
            return;
        }
        Set<Option.Scope> group = words.size() == 1 ? GROUPS.get(words.get(0)) : null;
        if (group != null) {
            list(option -> group.contains(option.scope()));
            return;
        }
        words.forEach(this::apply);
        if (!shown.isEmpty()) {
            call.get(Messages.class).print(String.join(" ", shown));
        }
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
            shown.add(describe(option));
        } else if (rest.equals("&")) {
            assign(option, option.initial());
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

    private void list(Predicate<Option> wanted) {
        int width = Math.max(LIST_COLUMN, call.window().area().width());
        StringBuilder row = new StringBuilder();
        for (Option option : call.editor().extensions().all(Option.class)) {
            if (wanted.test(option)) {
                String item = describe(option);
                int gap = row.isEmpty() ? 0 : LIST_COLUMN - row.length() % LIST_COLUMN;
                if (gap > 0 && row.length() + gap + item.length() >= width) {
                    call.get(Messages.class).print(row.toString());
                    row.setLength(0);
                    gap = 0;
                }
                row.append(" ".repeat(gap)).append(item);
            }
        }
        call.get(Messages.class).print(row.toString());
    }

    private String describe(Option option) {
        Object value = settings.get(option.name());
        return value instanceof Boolean on ? (on ? "" : "no") + option.name() : option.name() + "=" + value;
    }

    private boolean exists(String name) {
        return call.editor().extensions().find(Option.class, name).isPresent();
    }

    private Option option(String name) {
        return call.get(Options.class).variable(name).option();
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
                candidates.add((negated ? "no" : "") + option.name());
            }
        }
        candidates.removeIf(candidate -> !candidate.startsWith(word));
        return candidates;
    }
}
