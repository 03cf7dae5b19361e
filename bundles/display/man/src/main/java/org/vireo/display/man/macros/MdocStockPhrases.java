package org.vireo.display.man.macros;

import java.util.Map;
import org.vireo.display.man.roff.Font;
import org.vireo.display.man.roff.Phrase;
import org.vireo.display.man.roff.Roff;

/** The mdoc macros that stand for set words: systems, standards, libraries and the usual results. */
final class MdocStockPhrases {
    /** Each line has the names of a standard, its title, and the short name that it is known by. */
    private static final String STANDARDS = """
            -ansiC -ansiC-89 |ANSI X3.159-1989|ANSI C89
            -isoC -isoC-90 |ISO/IEC 9899:1990|ISO C90
            -isoC-amd1 |ISO/IEC 9899/AMD1:1995|ISO C90, Amendment 1
            -isoC-99 |ISO/IEC 9899:1999|ISO C99
            -isoC-2011 |ISO/IEC 9899:2011|ISO C11
            -p1003.1 |IEEE Std 1003.1|POSIX.1
            -p1003.1-88 |IEEE Std 1003.1-1988|POSIX.1
            -p1003.1-90 -iso9945-1-90 |ISO/IEC 9945-1:1990|POSIX.1
            -p1003.1-96 -iso9945-1-96 |ISO/IEC 9945-1:1996|POSIX.1
            -p1003.1b |IEEE Std 1003.1b|POSIX.1
            -p1003.1b-93 |IEEE Std 1003.1b-1993|POSIX.1
            -p1003.1c-95 |IEEE Std 1003.1c-1995|POSIX.1
            -p1003.1g-2000 |IEEE Std 1003.1g-2000|POSIX.1
            -p1003.1-2001 |IEEE Std 1003.1-2001|POSIX.1
            -p1003.1-2004 |IEEE Std 1003.1-2004|POSIX.1
            -p1003.1-2008 |IEEE Std 1003.1-2008|POSIX.1
            -p1003.1-2024 |IEEE Std 1003.1-2024|POSIX.1
            -p1003.2 |IEEE Std 1003.2|POSIX.2
            -p1003.2-92 |IEEE Std 1003.2-1992|POSIX.2
            -p1003.2a-92 |IEEE Std 1003.2a-1992|POSIX.2
            -susv2 |Version 2 of the Single UNIX Specification|SUSv2
            -susv3 |Version 3 of the Single UNIX Specification|SUSv3
            -susv4 |Version 4 of the Single UNIX Specification|SUSv4
            -svid4 |System V Interface Definition, Fourth Edition|SVID4
            -xpg3 |X/Open Portability Guide Issue 3|XPG3
            -xpg4 |X/Open Portability Guide Issue 4|XPG4
            -xpg4.2 |X/Open Portability Guide Issue 4, Version 2|XPG4.2
            -xsh5 |X/Open System Interfaces and Headers Issue 5|XSH5
            -ieee754 |IEEE Std 754-1985|
            -iso8601 |ISO 8601|
            """;

    private static final Map<String, String> LIBRARIES = Map.of(
            "libc", "Standard C Library",
            "libm", "Math Library",
            "libcrypt", "Crypt Library",
            "libcurses", "Curses Library",
            "libedit", "Command Line Editor Library",
            "libmagic", "Magic Number Recognition Library",
            "libpthread", "POSIX Threads Library",
            "libutil", "System Utilities Library",
            "libz", "Compression Library");

    private final Roff roff;
    private final MdocLine line;
    private final MdocNames names;

    MdocStockPhrases(Roff roff, MdocLine line, MdocNames names) {
        this.roff = roff;
        this.line = line;
        this.names = names;
    }

    void install() {
        Map.of("Bsx", "BSD/OS", "Dx", "DragonFly", "Fx", "FreeBSD", "Nx", "NetBSD", "Ox", "OpenBSD", "Ux", "UNIX")
                .forEach((macro, system) -> line.defineCallable(macro, (name, rest) -> line.generate(name, system)));
        line.defineCallable("Bx", this::berkeley);
        line.defineCallable("At", (name, rest) -> line.generate(name, research(optional(rest))));
        line.defineCallable("St", (name, rest) -> line.generate(name, standard(optional(rest))));
        line.defineCallable("Lb", (name, rest) -> line.generate(name, library(optional(rest))));
        line.define("Bt", (name, rest) -> line.generate(name, "is currently in beta test."));
        line.define("Ud", (name, rest) -> line.generate(name, "currently under development."));
        line.define("Ex", (name, rest) -> {
            boolean several = subjects(name, rest, "") > 1;
            line.word(Phrase.of(
                    (several ? "utilities exit" : "utility exits") + "\\~0 on success, and\\~>0 if an error occurs."));
        });
        line.define("Rv", (name, rest) -> {
            boolean several = subjects(name, rest, "()") > 1;
            line.word(Phrase.of((several ? "functions return" : "function returns")
                    + " the value\\~0 if successful; otherwise the value\\~-1 is returned"
                    + " and the global variable \\fIerrno\\fP is set to indicate the error."));
        });
    }

    private String optional(Arguments rest) {
        return line.hasWord(rest) ? rest.next().text() : "";
    }

    private void berkeley(Phrase name, Arguments rest) {
        String version = optional(rest);
        String variant = version.isEmpty() ? "" : optional(rest);
        line.generate(name, version + "BSD" + (variant.isEmpty() ? "" : "-" + variant));
    }

    private static String research(String version) {
        if (version.startsWith("V") || version.equals("III")) {
            return "AT&T System " + version.replace(".", " Release ") + " UNIX";
        }
        String number = version.equals("32v") ? "32V" : version.replace("v", "");
        return number.isEmpty() ? "AT&T UNIX" : "Version " + number + " AT&T UNIX";
    }

    private static String standard(String name) {
        return STANDARDS
                .lines()
                .map(entry -> entry.split("\\|", -1))
                .filter(fields -> name.startsWith("-") && fields[0].contains(name + " "))
                .map(fields -> fields[1] + (fields[2].isEmpty() ? "" : " (\\(lq" + fields[2] + "\\(rq)"))
                .findFirst()
                .orElse(name);
    }

    private static String library(String name) {
        String title = LIBRARIES.get(name);
        return title == null
                ? "library \\(lq" + name + "\\(rq"
                : title + " (" + name + ", -l" + name.substring("lib".length()) + ")";
    }

    /** Starts a sentence about some names, or else about the page's own, and returns how many were given. */
    private int subjects(Phrase macro, Arguments rest, String suffix) {
        if (rest.peek().is("-std")) {
            rest.next();
        }
        int count = rest.remaining().size();
        roff.output().endRow();
        line.generate(macro, "The");
        if (count == 0) {
            line.recall(macro, names.pageName() + "\\fR" + suffix, Font.BOLD);
        }
        for (int left = count - 1; left >= 0; left--) {
            line.word(rest.next(), Font.BOLD);
            String after = suffix + (count > 2 && left > 0 ? "," : "") + (left == 1 ? " and" : "");
            roff.print(Phrase.of(after));
        }
        return count;
    }
}
