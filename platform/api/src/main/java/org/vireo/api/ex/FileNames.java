package org.vireo.api.ex;

import java.nio.file.Path;
import java.util.List;

/** Expands what users write for files: {@code % # ~ $NAME}, backquotes and wildcards. */
public interface FileNames {
    /** The files that some blank-separated names stand for. */
    List<Path> expand(String names);

    /** The one file that an argument stands for, blanks and all. */
    Path expandOne(String name);

    /** A shell command with {@code %}, {@code #} and {@code !} replaced. Each file name stays one word. */
    String expandCommand(String command);

    /** The file names that start so, written as {@link #expand} reads them. */
    List<String> complete(String start);
}
