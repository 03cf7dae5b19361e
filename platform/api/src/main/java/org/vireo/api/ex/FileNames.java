package org.vireo.api.ex;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.EditorException;
import org.vireo.api.expr.Expressions;

/** Expands what users write for files: {@code % # ~ $NAME}, backquotes and wildcards. */
@ProviderType
public interface FileNames {
    /** The files that some blank-separated names stand for. */
    List<Path> expand(String names);

    /** The one file that an argument stands for, blanks and all. */
    Path expandOne(String name);

    /** A shell command with {@code %}, {@code #} and {@code !} replaced. Each file name stays one word. */
    String expandCommand(String command);

    /**
     * Looks for a file along {@code path}, with the endings of {@code suffixesadd}. Nothing in the name is expanded.
     *
     * @param count which of those that are found is wanted, from 1
     */
    Optional<Path> find(String name, long count);

    /** The file names that start so, written as {@link #expand} reads them. */
    List<String> complete(String start);

    /** The argument of an ex command that stands for just this name, with nothing in it expanded. */
    static String quote(String name) {
        if (name.contains("\n")) {
            throw new EditorException("Bad file name: it has a newline");
        }
        // Where a backslash separates folders, it cannot quote.
        return File.separatorChar == '\\'
                ? "(" + Expressions.literal(name) + ")"
                : name.replaceAll("[^\\w./:\\P{ASCII}-]", "\\\\$0");
    }
}
