package org.vireo.api.shell;

import java.util.List;
import java.util.Locale;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.PathSyntax;

/** The families of shells, and how each is kept from reading a meaning into text. */
public enum ShellSyntax {
    SH,
    CSH,
    FISH,
    CMD,
    /** The PowerShell that comes with Windows. */
    POWERSHELL,
    /** PowerShell Core. */
    PWSH;

    private static final String PLAIN = "_-./+:";
    /** PowerShell takes the curly ones for straight ones. */
    private static final String SINGLE_QUOTES = "'\u2018\u2019\u201a\u201b";

    /** The family of a program, by its name. One that is unknown counts as sh. */
    public static ShellSyntax of(String program) {
        String name = program.substring(PathSyntax.WINDOWS.lastPart(program)).toLowerCase(Locale.ROOT);
        if (name.contains("powershell") || name.contains("pwsh")) {
            return name.contains("pwsh") ? PWSH : POWERSHELL;
        }
        if (List.of("cmd", "cmd.exe", "command.com").contains(name)) {
            return CMD;
        }
        return name.contains("csh") ? CSH : name.contains("fish") ? FISH : SH;
    }

    /** Whether it is one of Microsoft's, to which a backslash is an ordinary character. */
    public boolean isMicrosoft() {
        return this == CMD || this == POWERSHELL || this == PWSH;
    }

    /** A word that the shell takes as just this text, and no program as an option. */
    public String quote(String text) {
        return quoteAfter("", text);
    }

    /** Like {@link #quote}, for text that is added to the start of a command, which may have left a quote open. */
    public String quoteAfter(String start, String text) {
        String safe = text.startsWith("-") || (isMicrosoft() && text.startsWith("@")) ? "./" + text : text;
        char open = openQuote(start);
        if (this == CMD) {
            return forCmd(safe, open != 0);
        }
        if (isMicrosoft()) {
            return forPowerShell(safe, open);
        }
        String word = isPlain(safe, ",@") ? safe : inSingleQuotes(safe);
        return open == 0 ? word : open + word + open;
    }

    /** The quote that is open at the end of the start of a command; 0 if none is. */
    public char openQuote(String start) {
        char escape = this == CMD ? '^' : isMicrosoft() ? '`' : '\\';
        char open = 0;
        for (int at = 0; at < start.length(); at++) {
            char c = start.charAt(at);
            if (c == escape && (open == 0 || this == FISH || (open == '"' && this != CMD && this != CSH))) {
                at++;
            } else if (c == open) {
                open = 0;
            } else if (open == 0 && (c == '"' || (c == '\'' && this != CMD))) {
                open = c;
            }
        }
        return open;
    }

    private String inSingleQuotes(String text) {
        StringBuilder word = new StringBuilder("'");
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean stillSpecial = this == CSH ? c == '!' || c == '\n' : this == FISH && c == '\\';
            word.append(c == '\'' ? "'\\''" : stillSpecial ? "\\" + c : c);
        }
        return word.append('\'').toString();
    }

    /** Variables are expanded even within quotes, so each percent sign goes outside them, behind a caret. */
    private static String forCmd(String text, boolean withinQuotes) {
        if (text.contains("\"") || text.contains("\n") || text.contains("\r")) {
            throw new EditorException("A double quote or a newline cannot be quoted for cmd");
        }
        if (isPlain(text, "\\")) {
            return text;
        }
        // Programs halve the backslashes before a quote.
        String inside = text.replaceAll(withinQuotes ? "\\\\+(?=%)" : "\\\\+(?=%|$)", "$0$0")
                .replace("%", "\"^%\"");
        return withinQuotes ? inside : '"' + inside + '"';
    }

    /** Not in quotes of its own, since what follows a quoted string is no part of the same word. */
    private static String forPowerShell(String text, char open) {
        StringBuilder word = new StringBuilder();
        text.codePoints().forEach(c -> {
            String character = Character.toString(c);
            if (open == '\'') {
                word.append(character.repeat(SINGLE_QUOTES.indexOf(c) >= 0 ? 2 : 1));
            } else {
                word.append(isPlain(character, "\\") ? character : c == '\n' ? "`n" : "`" + character);
            }
        });
        return word.isEmpty() && open == 0 ? "''" : word.toString();
    }

    private static boolean isPlain(String text, String more) {
        return !text.isEmpty()
                && text.chars()
                        .allMatch(c -> Character.isLetterOrDigit(c) || PLAIN.indexOf(c) >= 0 || more.indexOf(c) >= 0);
    }
}
