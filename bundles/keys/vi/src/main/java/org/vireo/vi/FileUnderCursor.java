package org.vireo.vi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.FileNames;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Workspace;
import org.vireo.vi.core.Vi;

/**
 * The file that {@code gf} goes to.
 *
 * @param line the number that follows its name, as in a compiler's message; 0 if none does
 */
record FileUnderCursor(Vi vi, Path file, long line) {
    private static final int LONGEST_NAME = 4096;
    private static final Pattern LINE_NUMBER = Pattern.compile("(?: line |[^\\w\\n]{1,3})(\\d{1,15})");

    /** The name is looked for along {@code path}, then beside the current file, in the working directory and among C's headers. */
    static FileUnderCursor find(Vi vi, long count) {
        Optional<String> selected = VisualMode.takeSelectedText(vi);
        Span span = nameAt(vi.text(), vi.cursor());
        String name = selected.orElseGet(() -> vi.text().string(span.from(), span.to()));
        if (name.isEmpty() || name.indexOf(0) >= 0) {
            throw new EditorException("No file name under the cursor");
        }
        Path plain = selected.isPresent()
                ? vi.editor().resolve(name)
                : vi.get(FileNames.class).expandOne(name);
        Path found = vi.get(FileNames.class)
                .find(selected.isEmpty() && name.matches("~.*|.*\\$.*") ? plain.toString() : name, count)
                .or(() -> Stream.concat(
                                vi
                                        .buffer()
                                        .file()
                                        .map(file -> file.resolveSibling(name).normalize())
                                        .stream(),
                                Stream.of(plain, Path.of("/usr/include").resolve(name)))
                        .filter(file -> count == 1 && Files.isRegularFile(file))
                        .findFirst())
                .orElseThrow(() -> new EditorException("No such file: " + name));
        Matcher number = LINE_NUMBER.matcher(
                vi.text().string(span.to(), Math.min(vi.text().length(), span.to() + 24)));
        return new FileUnderCursor(vi, found, number.lookingAt() ? Long.parseLong(number.group(1)) : 0);
    }

    void visit(boolean atLine) {
        vi.get(Workspace.class).visit(file, false);
        if (atLine && line > 0) {
            vi.moveToLine(vi.text().startOfLine(line));
        }
    }

    /** A full stop after the name ends the sentence, not the name. */
    private static Span nameAt(Text text, long cursor) {
        LongPredicate inName = at ->
                text.byteAt(at) >= 0x80 || Chars.isWord(text.byteAt(at)) || "/.-+~$".indexOf(text.byteAt(at)) >= 0;
        long start = cursor;
        while (!inName.test(start) && text.byteAt(start) != '\n') {
            start++;
        }
        long end = start;
        while (inName.test(start - 1) && end - start < LONGEST_NAME) {
            start--;
        }
        while (inName.test(end) && end - start < LONGEST_NAME) {
            end++;
        }
        return new Span(start, end > start && text.byteAt(end - 1) == '.' ? end - 1 : end);
    }
}
