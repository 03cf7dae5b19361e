package org.vireo.editor.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.shell.ShellSyntax;
import org.vireo.api.text.Words;

/**
 * How a command is put to a shell. It is pure, so that the rules for Windows can be tested anywhere.
 *
 * @param program the shell and its own flags; the other strings are the options that {@link ShellOptions} declares
 */
record Invocation(
        List<String> program,
        PathSyntax system,
        String flags,
        String quote,
        String outerQuote,
        String pipe,
        String redirection) {
    static final String TEE = "2>&1| tee";
    static final String TO_FILE = ">%s 2>&1";

    private static final String OUT_FILE = "2>&1 | Out-File -Encoding default";
    private static final Set<String> CATCHING_ALL = Set.of("", TEE, TO_FILE, "|& tee", ">&");

    static String usualShell(Map<String, String> environment, PathSyntax system) {
        for (String name : system == PathSyntax.WINDOWS ? List.of("SHELL", "COMSPEC", "ComSpec") : List.of("SHELL")) {
            String shell = environment.getOrDefault(name, "");
            if (!shell.isEmpty()) {
                return shell;
            }
        }
        return system == PathSyntax.WINDOWS ? "cmd.exe" : "/bin/sh";
    }

    static Invocation usual(List<String> program, PathSyntax system) {
        String whole = system == PathSyntax.WINDOWS ? "\"" : "";
        return switch (ShellSyntax.of(program.get(0))) {
            case SH, FISH -> new Invocation(program, system, "-c", "", whole, TEE, TO_FILE);
            case CSH -> new Invocation(program, system, "-c", "", whole, "|& tee", ">&");
            case CMD -> new Invocation(program, system, "/c", "", "\"", TO_FILE, TO_FILE);
            case POWERSHELL -> new Invocation(program, system, "-Command", "", "\"", OUT_FILE, OUT_FILE);
            case PWSH -> new Invocation(program, system, "-c", "", "\"", TO_FILE, TO_FILE);
        };
    }

    /** Splits at blanks that are not within double quotes. There is always a word, if only an empty one. */
    static List<String> words(String text) {
        List<String> words = Pattern.compile("(?:\"[^\"]*\"?|[^\\s\"]+)++")
                .matcher(text)
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
        return words.isEmpty() ? List.of("") : words;
    }

    /** Whether a redirection asks only for all the output, which a pipe gives with no file and no waiting. */
    static boolean isPlain(String redirection) {
        return CATCHING_ALL.contains(redirection);
    }

    ShellSyntax syntax() {
        return ShellSyntax.of(program.get(0));
    }

    List<String> of(String command) {
        return arguments(quote + command + quote);
    }

    /** The command as a whole goes through a redirection, in which {@code %s}, or else the end, stands for the file. */
    List<String> redirected(String command, String how, String file) {
        String quoted = quote + command + quote;
        String group =
                switch (syntax()) {
                    case POWERSHELL, PWSH -> "& { " + quoted + " }";
                    case FISH -> "begin; " + quoted + "; end";
                    default -> "(" + quoted + ")";
                };
        String name = syntax().quote(file);
        return arguments(group + " " + (how.contains("%s") ? how.replace("%s", name) : how + " " + name));
    }

    /** A command that is to read the shell's input. PowerShell hands that on only if it is told to. */
    String reading(String command, boolean grouped) {
        boolean told = syntax().isMicrosoft() && syntax() != ShellSyntax.CMD;
        return told ? (grouped ? "[Console]::In.ReadToEnd().TrimEnd() | " : "$input | ") + command : command;
    }

    /** What follows {@code :!start}. Only cmd has windows to open, or to keep shut. */
    List<String> started(String rest) {
        String flag =
                List.of("/min", "/b").contains(Words.first(rest).toLowerCase(Locale.ROOT)) ? Words.first(rest) : "";
        String command = flag.isEmpty() ? rest : Words.rest(rest);
        if (command.isBlank()) {
            throw new EditorException("Start which program?");
        }
        // The empty title keeps a quoted name from being taken for one.
        return of(syntax() == ShellSyntax.CMD ? "start \"\" " + rest : command);
    }

    private List<String> arguments(String line) {
        List<String> arguments = new ArrayList<>(program);
        if (!flags.isBlank()) {
            arguments.addAll(words(flags));
        }
        boolean whole = outerQuote.startsWith("\"");
        String bracket = outerQuote.substring(whole ? 1 : 0);
        String inner = bracket + line + (bracket.equals("(") ? ")" : bracket);
        // Only Windows makes one string of the arguments, in which a command needs quotes to stay whole.
        arguments.add(whole && system == PathSyntax.WINDOWS ? '"' + guarded(inner) + '"' : inner);
        return arguments;
    }

    /** Cmd only drops the first and last quotes. Other programs part their arguments as CommandLineToArgvW does. */
    private String guarded(String line) {
        return syntax() == ShellSyntax.CMD
                ? line
                : line.replaceAll("\\\\+(?=\"|\\z)", "$0$0").replace("\"", "\\\"");
    }
}
