package org.vireo.ex.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.vireo.api.buffer.FormOverride;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.ExCommand.Takes;
import org.vireo.api.search.Patterns;
import org.vireo.api.text.Chars;

/** Parses the first command of a line, by what its {@link ExCommand} says that it takes. */
public final class Parser {
    private static final char QUOTE = 0x16;

    private final Scanner in;
    private final Editor editor;
    private final CommandTable commands;

    public Parser(String line, Editor editor, CommandTable commands) {
        in = new Scanner(line);
        this.editor = editor;
        this.commands = commands;
    }

    /** A line's command as far as it has been typed, and where its name starts and ends. */
    public record Head(Optional<ExCommand> command, int nameStart, int nameEnd) {}

    public Head head() {
        addresses();
        int start = in.position();
        Optional<ExCommand> command = command();
        return new Head(command, start, in.position());
    }

    public Statement parse() {
        List<Address> addresses = addresses();
        if (in.atEnd() || in.sees("|\"")) {
            return new Statement(
                    addresses,
                    null,
                    false,
                    1,
                    Registers.UNNAMED,
                    OptionalLong.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    "",
                    FormOverride.NONE,
                    "",
                    "",
                    in.commandsAfter(),
                    new Memo());
        }
        int start = in.position();
        ExCommand command = command().orElseThrow(() -> {
            in.back(in.position() - start);
            return new EditorException("Not an editor command: " + in.rest());
        });
        Set<Takes> takes = command.takes();
        if (!addresses.isEmpty() && command.range() == ExCommand.Range.NONE) {
            throw new EditorException(":" + command.name() + " takes no address");
        }
        boolean bang = takes.contains(Takes.BANG) && in.accept('!');
        int repeats = takes.contains(Takes.REPEATS)
                ? 1 + in.takeWhile(c -> c == command.name().charAt(0)).length()
                : 1;
        boolean flagsAttached = command.name().equals("delete") && in.sees("lp");
        // A blank tells :! start from :!start.
        if (!command.name().equals("!")) {
            in.skipBlanks();
        }
        char register = takes.contains(Takes.REGISTER) && !flagsAttached ? register(takes) : Registers.UNNAMED;
        OptionalLong count =
                takes.contains(Takes.COUNT) && in.seesDigit() ? OptionalLong.of(in.number()) : OptionalLong.empty();
        Optional<String> targetBuffer =
                takes.contains(Takes.TARGET) && in.sees("(") ? Optional.of(in.bufferName()) : Optional.empty();
        Optional<Address> target = takes.contains(Takes.TARGET) ? Optional.of(target()) : Optional.empty();
        String flags = takes.contains(Takes.FLAGS)
                ? in.takeWhile(c -> "pl#+- \t".indexOf(c) >= 0).strip()
                : "";
        FormOverride form = form(command);
        String plus = takes.contains(Takes.PLUS) && in.accept('+') ? plusCommand() : "";
        String argument = register == '=' && takes.contains(Takes.TEXT) ? in.rest() : argument(takes);
        return new Statement(
                addresses,
                command,
                bang,
                repeats,
                register,
                count,
                targetBuffer,
                target,
                flags,
                form,
                plus,
                argument,
                in.commandsAfter(),
                new Memo());
    }

    private List<Address> addresses() {
        in.takeWhile(c -> c == ':' || Chars.isBlank(c));
        List<Address> addresses = new ArrayList<>();
        for (boolean more = true; more; ) {
            in.skipBlanks();
            List<Address.Step> steps;
            if (in.accept('%')) {
                addresses.add(new Address(List.of(new Address.Numbered(1)), false));
                steps = List.of(new Address.Last());
            } else {
                steps = steps();
            }
            boolean semicolon = in.accept(';');
            more = semicolon || in.accept(',');
            if (more || !steps.isEmpty() || !addresses.isEmpty()) {
                addresses.add(new Address(steps, semicolon));
            }
        }
        in.takeWhile(c -> c == ':' || Chars.isBlank(c));
        return addresses;
    }

    private List<Address.Step> steps() {
        List<Address.Step> steps = new ArrayList<>();
        for (in.skipBlanks(); ; in.skipBlanks()) {
            if (in.seesDigit()) {
                steps.add(steps.isEmpty() ? new Address.Numbered(in.number()) : new Address.Offset(in.number()));
            } else if (in.sees("+-")) {
                int sign = in.take() == '+' ? 1 : -1;
                steps.add(new Address.Offset(sign * (in.seesDigit() ? in.number() : 1)));
            } else if (in.sees("/?")) {
                char delimiter = in.take();
                steps.add(new Address.Found(in.pattern(editor.get(Patterns.class), delimiter), delimiter == '/'));
                in.accept(delimiter);
            } else if (steps.isEmpty() && in.seesComputedAddress()) {
                in.take();
                steps.add(new Address.Computed(in.sees("(") ? in.parenthesized() : in.takeWhile(Chars::isWord)));
            } else if (steps.isEmpty() && in.sees(".$'\\")) {
                steps.add(base(in.take()));
            } else {
                return steps;
            }
        }
    }

    private Address.Step base(char first) {
        if (first == '.' || first == '$') {
            return first == '.' ? new Address.Offset(0) : new Address.Last();
        }
        if (in.atEnd() || (first == '\\' && !in.sees("/?&"))) {
            throw new EditorException("Incomplete address: " + first);
        }
        return first == '\'' ? new Address.Marked(in.take()) : new Address.Found("", in.take() != '?');
    }

    private Address target() {
        List<Address.Step> steps = steps();
        if (steps.isEmpty()) {
            throw new EditorException("A destination line is needed");
        }
        return new Address(steps, false);
    }

    /**
     * POSIX lets a mark follow {@code k}, and print flags follow {@code delete} and {@code s}, with no blank between.
     */
    private Optional<ExCommand> command() {
        String name = in.takeWhile(c -> c < 0x80 && Character.isLetterOrDigit(c));
        Optional<ExCommand> own = commands.findDefined(name);
        if (own.isPresent()) {
            return own;
        }
        in.back(name.length());
        String word = in.takeWhile(c -> c < 0x80 && Character.isLetter(c));
        if (word.isEmpty()) {
            return in.atEnd() ? Optional.empty() : commands.find(String.valueOf(in.take()));
        }
        Optional<ExCommand> whole = commands.find(word);
        String stem = word.substring(0, word.length() - 1);
        boolean attached = stem.equals("k")
                || (stem.equals("s") && "gc".contains(word.substring(1)))
                || (!stem.isEmpty() && "delete".startsWith(stem) && "lp".contains(word.substring(stem.length())));
        if (whole.isPresent() || !attached) {
            return whole;
        }
        in.back(1);
        return commands.find(stem);
    }

    private char register(Set<Takes> takes) {
        boolean count = in.seesDigit() && takes.contains(Takes.COUNT);
        char name = !count && !in.atEnd() && Registers.isReadable(in.peek()) && !in.sees("#")
                ? in.take()
                : Registers.UNNAMED;
        in.skipBlanks();
        return name;
    }

    /** Taken as a name, Vim's {@code ++enc=utf-8} would send the text to a file that nobody looks for. */
    private FormOverride form(ExCommand command) {
        if (command.takes().contains(Takes.FORM) || command.takes().contains(Takes.PLUS)) {
            return FormArguments.read(in);
        }
        if (command.takes().contains(Takes.FILES) && in.seesFileOption()) {
            throw new EditorException(":" + command.name() + " takes no ++ arguments");
        }
        return FormOverride.NONE;
    }

    private String plusCommand() {
        StringBuilder command = new StringBuilder();
        boolean quoted = in.accept('"');
        while (!in.atEnd() && !(quoted ? in.accept('"') : Chars.isBlank(in.peek()))) {
            char c = in.take();
            command.append(c == '\\' && in.sees(" \t") ? in.take() : c);
        }
        in.skipBlanks();
        return command.isEmpty() ? "$" : command.toString();
    }

    private String argument(Set<Takes> takes) {
        if (takes.contains(Takes.LINE) || (takes.contains(Takes.SHELL) && in.sees("!"))) {
            return in.rest();
        }
        boolean keys = takes.contains(Takes.KEYS);
        if (!keys && !takes.contains(Takes.TEXT) && !takes.contains(Takes.FILES)) {
            return "";
        }
        StringBuilder text = new StringBuilder();
        int significant = 0;
        while (!in.atEnd() && !in.sees(keys ? "|" : "|\"")) {
            if (takes.contains(Takes.FILES) && in.seesParenthesized()) {
                significant = text.append(in.parenthesized()).length();
                continue;
            }
            char c = in.take();
            boolean escapes = (c == '\\' || c == QUOTE) && !in.atEnd();
            if (escapes && in.sees(keys ? "|" : "|\"")) {
                text.append(in.take());
            } else {
                text.append(c).append(escapes && (c == QUOTE || !keys) ? String.valueOf(in.take()) : "");
            }
            significant = keys || !Chars.isBlank(c) ? text.length() : significant;
        }
        return text.substring(0, significant);
    }
}
