package org.vireo.editor.shell;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.vireo.api.platform.Programs;

/** Before Java 20, a child inherits SIGQUIT blocked, so that {@code ^\} would not end it. GNU's {@code env} unblocks it. */
final class QuitSignal {
    private static final List<String> UNBLOCKER = List.of("/usr/bin/env", "--default-signal=QUIT");
    private static final boolean WANTED = Runtime.version().feature() < 20 && isUnblockerInstalled();

    private QuitSignal() {}

    /** Only for a shell that is there: of any other program, {@code env} would hide that it could not be run. */
    static List<String> unblockedFor(List<String> words) {
        File program = new File(words.get(0));
        boolean fits = program.isAbsolute()
                && program.isFile()
                && program.canExecute()
                && !words.get(0).contains("=");
        return fits && WANTED
                ? Stream.concat(UNBLOCKER.stream(), words.stream()).toList()
                : words;
    }

    private static boolean isUnblockerInstalled() {
        try {
            Programs.ask(new ProcessBuilder(UNBLOCKER));
            return true;
        } catch (IOException another) {
            return false;
        }
    }
}
