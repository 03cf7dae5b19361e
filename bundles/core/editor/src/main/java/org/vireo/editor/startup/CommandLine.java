package org.vireo.editor.startup;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExMode;
import org.vireo.api.platform.Extensions;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.window.Windows;

/** Vim's command line, parsed. The parser sets the fields, and the start-up only reads them. */
final class CommandLine {
    private static final Map<Character, Map<String, Boolean>> SETTINGS = Map.of(
            'b', Map.of("binary", true),
            'l', Map.of("lisp", true, "showmatch", true),
            'R', Map.of("defaultreadonly", true),
            'm', Map.of("write", false),
            'M', Map.of("write", false, "modifiable", false),
            'Z', Map.of("restricted", true));

    /** The flags that each name of the program stands for. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("view", "R"),
            Map.entry("ex", "e"),
            Map.entry("exim", "e"),
            Map.entry("nex", "e"),
            Map.entry("gvim", "g"),
            Map.entry("gvireo", "g"),
            Map.entry("gview", "gR"),
            Map.entry("gex", "ge"),
            Map.entry("evim", "y"),
            Map.entry("eview", "yR"),
            Map.entry("vimdiff", "d"),
            Map.entry("vireodiff", "d"),
            Map.entry("gvimdiff", "gd"));

    private static final Set<String> REMOTE = Set.of(
            "--remote",
            "--remote-silent",
            "--remote-wait",
            "--remote-wait-silent",
            "--remote-send",
            "--remote-expr",
            "--serverlist");

    private static final int MOST_COMPARED = 4;
    private static final Map<Character, Windows.Split> SPLITS =
            Map.of('o', Windows.Split.STACKED, 'O', Windows.Split.SIDE_BY_SIDE, 'p', Windows.Split.TAB);
    private static final Set<String> UNSUPPORTED =
            Set.of("-A", "-F", "-H", "-nb", "--socketid", "--echo-wid", "--windowid");

    final List<String> files = new ArrayList<>();
    boolean pluginless;

    /** Values for options. */
    final Map<String, Object> settings = new LinkedHashMap<>();

    final List<String> bundlesToInstall = new ArrayList<>();
    final List<String> pluginsToInstall = new ArrayList<>();
    final List<String> earlyCommands = new ArrayList<>();
    final List<Consumer<Editor>> lateCommands = new ArrayList<>();
    /** The arguments of the flags that take one, by the flag's letter. */
    final Map<Character, String> values = new HashMap<>();

    /** The kind and the folder that {@code --new} was given, or nothing. */
    List<String> newProject = List.of();

    Optional<Boolean> compatible = Optional.empty();
    Optional<Windows.Split> split = Optional.empty();
    Optional<Function<Extensions, String>> answer = Optional.empty();
    Optional<String> verbosity = Optional.empty();
    Optional<String> timeFile = Optional.empty();
    int windows;
    boolean exMode;
    boolean batch;
    boolean invisible;
    boolean debugging;
    boolean textFromInput;
    boolean recovering;
    boolean listing;
    boolean encrypting;
    boolean unjournalled;
    boolean graphical;
    boolean comparing;
    boolean tutoring;
    boolean diagnosing;

    /** Whether the whole line is for another editor. It is then read no further. */
    boolean remote;

    Optional<String> session = Optional.empty();
    Optional<String> personality = Optional.empty();
    Optional<String> server = Optional.empty();

    private final Deque<String> words;

    CommandLine(String program, List<String> arguments) {
        words = new ArrayDeque<>(arguments);
        adoptName(program);
        boolean flagsEnded = false;
        while (!words.isEmpty() && !remote) {
            String word = words.pop();
            if (flagsEnded || !(word.startsWith("-") || word.startsWith("+"))) {
                files.add(word);
            } else if (word.equals("--")) {
                flagsEnded = true;
            } else {
                flag(word);
            }
        }
        if ((files.isEmpty() ? 0 : 1)
                        + (textFromInput ? 1 : 0)
                        + (tutoring ? 1 : 0)
                        + (values.containsKey('t') ? 1 : 0)
                        + (values.containsKey('q') ? 1 : 0)
                > 1) {
            throw new EditorException("give only one of files, -, -t" + (tutoring ? ", -q and --tutor" : " and -q"));
        }
        if (comparing && files.size() > MOST_COMPARED) {
            throw new EditorException("-d compares at most " + MOST_COMPARED + " files");
        }
        split = comparing
                ? split.filter(how -> how != Windows.Split.TAB).or(() -> Optional.of(Windows.Split.SIDE_BY_SIDE))
                : split;
        recovering |= listing;
        listing = recovering && files.isEmpty();
        // A report needs no screen.
        exMode |= listing || diagnosing;
    }

    /** Whether the editor will start on an empty buffer, with nothing asked of it. */
    boolean namesNothing() {
        return files.isEmpty()
                && !textFromInput
                && !tutoring
                && !values.containsKey('t')
                && !values.containsKey('q')
                && session.isEmpty();
    }

    Optional<String> value(char flag) {
        return Optional.ofNullable(values.get(flag));
    }

    private void adoptName(String program) {
        boolean restricted = program.startsWith("rvi") || program.startsWith("rex") || program.startsWith("rgvi");
        for (String rest = restricted
                        ? "Z" + NAMES.getOrDefault(program.substring(1), "")
                        : NAMES.getOrDefault(program, "");
                !rest.isEmpty(); ) {
            rest = letter(rest.charAt(0), rest.substring(1));
        }
    }

    private void flag(String word) {
        remote = REMOTE.contains(word);
        if (UNSUPPORTED.contains(word) || word.startsWith("-nb:")) {
            throw new EditorException(word + " is not supported");
        }
        switch (word) {
            case "-" -> {
                batch |= exMode;
                textFromInput = !exMode;
            }
            case "--cmd" -> earlyCommands.add(argumentOf(word));
            case "--install-bundle" -> bundlesToInstall.add(argumentOf(word));
            case "--install-plugin" -> pluginsToInstall.add(argumentOf(word));
            case "--noplugin", "--noplugins" -> pluginless = true;
            case "--new" ->
                newProject = List.of(words.isEmpty() ? "" : words.pop(), words.isEmpty() ? "" : words.pop());
            case "--session" -> session = Optional.of(argumentOf(word));
            case "--personality" -> personality = Optional.of(argumentOf(word));
            case "--servername" -> server = Optional.of(serverName(argumentOf(word)));
            case "--tutor" -> tutoring = true;
            case "--doctor" -> diagnosing = true;
            case "--not-a-term" -> invisible = true;
            case "--help" -> answer = Optional.of(extensions -> Usage.HELP);
            case "--version" -> answer = Optional.of(Usage::version);
            case "--startuptime" -> timeFile = Optional.of(argumentOf(word));
            case "--literal", "--nofork" -> {}
            default -> {
                if (remote) {
                    return;
                }
                if (word.startsWith("--")) {
                    throw unknown(word);
                }
                if (word.startsWith("+")) {
                    addLate(word.length() == 1 ? "$" : word.substring(1));
                }
                for (String rest = word.startsWith("+") ? "" : word.substring(1); !rest.isEmpty(); ) {
                    rest = letter(rest.charAt(0), rest.substring(1));
                }
            }
        }
    }

    /** Takes one letter of a cluster, and returns the letters that it leaves. */
    private String letter(char flag, String rest) {
        String afterDigits = rest.substring(
                (int) rest.chars().takeWhile(c -> c >= '0' && c <= '9').limit(4).count());
        String digits = rest.substring(0, rest.length() - afterDigits.length());
        switch (flag) {
            case 'e', 'E' -> exMode = true;
            case 'v' -> {
                exMode = false;
                graphical = false;
            }
            case 'g' -> graphical = true;
            case 'd' -> comparing = true;
            case 'y' -> personality = Optional.of("easy");
            case 'C', 'N' -> compatible = Optional.of(flag == 'C');
            case 'r' -> recovering = true;
            case 'L' -> listing = true;
            case 'n' -> unjournalled = true;
            case 'x' -> encrypting = true;
            case 'D' -> debugging = true;
            case 'f', 'X' -> {}
            case 'h', '?' -> answer = Optional.of(extensions -> Usage.HELP);
            case 'b', 'l', 'R', 'm', 'M', 'Z' -> settings.putAll(requireNonNull(SETTINGS.get(flag)));
            case 'V' -> {
                verbosity = Optional.of(digits.isEmpty() ? "10" : digits);
                return afterDigits;
            }
            case 'o', 'O', 'p' -> {
                split = Optional.ofNullable(SPLITS.get(flag));
                windows = digits.isEmpty() ? 0 : Integer.parseInt(digits);
                return afterDigits;
            }
            default -> {
                if (flag == 's' && (exMode || rest.startsWith("e") || (rest.isEmpty() && isExModeStillToCome()))) {
                    batch = true;
                    return rest;
                }
                takeArgument(flag, rest);
                return "";
            }
        }
        return rest;
    }

    /** Whether a flag follows where {@code -s} would have its file, and {@code -e} is among the rest. */
    private boolean isExModeStillToCome() {
        return !words.isEmpty()
                && words.getFirst().startsWith("-")
                && words.stream().anyMatch("-e"::equalsIgnoreCase);
    }

    private void takeArgument(char flag, String attached) {
        if ("csSuUitTwWq".indexOf(flag) < 0) {
            throw UNSUPPORTED.contains("-" + flag)
                    ? new EditorException("-" + flag + " is not supported")
                    : unknown("-" + flag);
        }
        boolean omitted = attached.isEmpty()
                && (flag == 'q' || flag == 'S')
                && (words.isEmpty() || words.getFirst().startsWith("-"));
        String value = omitted
                ? (flag == 'q' ? "errors.err" : "Session.vim")
                : attached.isEmpty() ? argumentOf("-" + flag) : attached;
        switch (flag) {
            case 'c' -> addLate(value);
            case 'S' ->
                lateCommands.add(editor -> editor.service(ScriptRunner.class).source(editor, editor.resolve(value)));
            default -> {
                if (flag == 'w' && value.matches("\\d+")) {
                    settings.put("window", value);
                } else {
                    values.put(flag, value);
                }
            }
        }
    }

    private static String serverName(String name) {
        if (!name.matches("[\\w.-]+")) {
            throw new EditorException("a server's name may have only letters, digits, dots, dashes and underscores");
        }
        return name;
    }

    private void addLate(String command) {
        lateCommands.add(editor -> editor.service(ExMode.class).runOnArrival(editor, command));
    }

    private String argumentOf(String flag) {
        if (words.isEmpty()) {
            throw new EditorException(flag + " needs an argument");
        }
        return words.pop();
    }

    private static EditorException unknown(String flag) {
        return new EditorException("unknown flag " + flag + " (-h lists them)");
    }
}
