package org.vireo.evaluator.expr;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.vireo.evaluator.expr.TextFunctions.pure;
import static org.vireo.evaluator.expr.TextFunctions.test;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.platform.PathSyntax;
import org.vireo.api.platform.Risk;
import org.vireo.api.shell.Shell;
import org.vireo.api.shell.ShellSyntax;
import org.vireo.api.text.Text;
import org.vireo.api.window.Workspace;

/** The functions on file names, files and programs. */
final class FileFunctions {
    private static final int PROBED_BYTES = 4096;

    static final List<ExFunction> ALL = List.of(
            pure("dirdir", "A path's folder; . if it has none.", FileFunctions::folder),
            pure("dirname", "The same as dirdir.", FileFunctions::folder),
            pure("dirfile", "A path's last part.", path -> path.substring(lastPart(path))),
            pure(
                    "basename",
                    "A path's last part, without its extension.",
                    path -> path.substring(lastPart(path), dot(path))),
            pure("dirext", "A path's extension, with its dot.", path -> path.substring(dot(path))),
            new ExFunction(
                    "absolute",
                    "The full path.",
                    (editor, path) -> editor.resolve(path).toString()),
            new ExFunction(
                    "getcwd",
                    "The working directory.",
                    (editor, none) -> editor.directory().toString()),
            test(
                    "exists",
                    "Whether a file exists.",
                    (editor, path) -> !path.isEmpty() && Files.exists(probed(editor, path))),
            new ExFunction(
                    "dirperm",
                    "badpath, new, directory, notfile, unreadable, readonly or readwrite.",
                    (editor, path) -> permission(probed(editor, path))),
            new ExFunction(
                    "fileeol",
                    "unix, dos, mac or binary, by a file's start; text if it cannot be read.",
                    (editor, path) -> lineEnds(probed(editor, path))),
            new ExFunction(
                    "time",
                    "The local time now, or of a file's last change, as YYYY-MM-DDThh:mm:ss.",
                    FileFunctions::time),
            new ExFunction(
                    "knownmode",
                    "The display mode that claims a file name's ending, or nothing.",
                    (editor, path) -> editor.extensions()
                            .find(
                                    DisplayMode.class,
                                    "."
                                            + path.substring(Math.min(path.length(), dot(path) + 1))
                                                    .toLowerCase(Locale.ROOT))
                            .map(DisplayMode::name)
                            .orElse("")),
            new ExFunction(
                    "shellquote", "The text as one word, for shell() or for :! under :eval.", FileFunctions::shellWord),
            new ExFunction(
                    "shell", "A command's output, without its last newline.", FileFunctions::shell, Risk.CONTAINED));

    private FileFunctions() {}

    /**
     * What {@code :!} would replace goes outside the quotes, behind a backslash that the shell and ex both take away.
     */
    private static String shellWord(Editor editor, String text) {
        if (text.contains("\n")) {
            throw new EditorException("A newline cannot be quoted for the shell");
        }
        ShellSyntax syntax = editor.get(Shell.class).syntax();
        return syntax.quote(text).replaceAll("[%#!]", syntax.isMicrosoft() ? "\\\\$0" : "'\\\\$0'");
    }

    /** A file that is open, such as a page of help, has no secrets left, and the hooks ask about it. */
    private static Path probed(Editor editor, String path) {
        Path file = editor.resolve(path);
        editor.get(Trust.class).requireReadable(file);
        // Finding a buffer looks at each one's file, so it comes second.
        return !Workspace.isOffLimits(editor, file)
                        || editor.get(Buffers.class).find(file).isPresent()
                ? file
                : Workspace.withinLimits(editor, file);
    }

    private static String folder(String path) {
        int last = lastPart(path);
        return last == 0 ? "." : path.substring(0, Math.max(PathSyntax.NATIVE.rootLength(path), last - 1));
    }

    private static int lastPart(String path) {
        return PathSyntax.NATIVE.lastPart(path);
    }

    private static int dot(String path) {
        return path.lastIndexOf('.') > lastPart(path) ? path.lastIndexOf('.') : path.length();
    }

    private static String permission(Path file) {
        if (!Files.exists(file)) {
            return Files.isDirectory(file.resolveSibling(".")) ? "new" : "badpath";
        }
        if (!Files.isRegularFile(file)) {
            return Files.isDirectory(file) ? "directory" : "notfile";
        }
        return !Files.isReadable(file) ? "unreadable" : Files.isWritable(file) ? "readwrite" : "readonly";
    }

    private static String lineEnds(Path file) {
        if (!Files.isRegularFile(file)) {
            return "text";
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(PROBED_BYTES), ISO_8859_1);
            return start.contains("\0")
                    ? "binary"
                    : start.contains("\r\n") ? "dos" : start.contains("\r") && !start.contains("\n") ? "mac" : "unix";
        } catch (IOException unreadable) {
            return "text";
        }
    }

    private static String time(Editor editor, String path) {
        try {
            Instant when = path.isEmpty()
                    ? editor.host().clock().instant()
                    : Files.getLastModifiedTime(probed(editor, path)).toInstant();
            return DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT)
                    .format(when.atZone(ZoneId.systemDefault()));
        } catch (IOException noSuchFile) {
            return "";
        }
    }

    private static String shell(Editor editor, String command) {
        StringJoiner output = new StringJoiner("\n");
        editor.get(Shell.class)
                .pipeLines(
                        command,
                        Text.EMPTY,
                        line -> Values.length(output.add(line).length()));
        return output.toString();
    }
}
