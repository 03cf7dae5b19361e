package org.vireo.make;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Words;

/** Finds the places that tools name. Only files that exist count, which keeps times of day and the like out of the places. */
final class OutputReader {
    private static final String FILE = "((?:[A-Za-z]:[\\\\/])?[^:(]+|[^:]+)";

    private static final Form COLONS =
            new Form("\\s*+" + FILE + ":(\\d{1,12}):(?:(\\d{1,9})(?::| -|$))?\\s*(.*)", ColumnUnit.BYTES);
    private static final Form MAVEN =
            new Form("(?:\\[\\w+] )?" + FILE + ":\\[(\\d{1,12}),(\\d{1,9})]\\s*(.*)", ColumnUnit.UTF_16_AND_TABS);
    private static final Form MICROSOFT =
            new Form(FILE + "\\((\\d{1,12})(?:,(\\d{1,9}))?\\) ?:\\s*(.*)", ColumnUnit.UTF_16);
    private static final Form RUST = new Form("\\s*--> " + FILE + ":(\\d{1,12}):(\\d{1,9})()", ColumnUnit.CODE_POINTS);

    private static final Form RUST_PANIC = new Form(
            "thread '.*' (?:\\(\\d+\\) )?panicked at (?:'.*', )?" + FILE + ":(\\d{1,12}):(\\d{1,9}):?()",
            ColumnUnit.CELLS_AND_SHORT_TABS);

    /** A frame of a goroutine that has panicked. */
    private static final Form GO_FRAME =
            new Form("\\t([^\\t]+\\.go):(\\d{1,12})(\\d{1,9})?(?: \\+0x\\p{XDigit}+)?()", ColumnUnit.BYTES);

    /** Python's, and that of old Unix compilers. */
    private static final Form QUOTED =
            new Form("\\s*(?:File )?\"([^\"]+)\", line (\\d{1,12})(?:\\.(\\d{1,9}))?[:,]?\\s*(.*)", ColumnUnit.BYTES);

    /** A line of the list's own window. */
    private static final Form BARS =
            new Form("([^|]+)\\|(\\d{1,12})(?:-\\d+)?(?: col (\\d{1,9}))?[^|]*\\| ?(.*)", ColumnUnit.BYTES);

    private static final Pattern JAVAC_CARET = Pattern.compile("[ \\t]*\\^");
    private static final Pattern RULED_CARET = Pattern.compile(" +\\| ([ ~]*\\^).*");
    private static final Pattern GCC_MESSAGE = Pattern.compile("(fatal error|error|warning|note): .*");

    private final List<String> output;
    private final Path directory;
    private final Deque<String> entered = new ArrayDeque<>(List.of("."));

    private final List<Diagnostic> found = new ArrayList<>();

    /** Maven says each error twice. */
    private final Set<Diagnostic> seen = new HashSet<>();

    /** Its groups are the file, the line, the column and the message. */
    private record Form(Pattern pattern, ColumnUnit unit) {
        Form(String pattern, ColumnUnit unit) {
            this(Pattern.compile(pattern), unit);
        }
    }

    private OutputReader(List<String> output, Path directory) {
        this.output = output;
        this.directory = directory;
    }

    /** The lines that name no place are kept as text. */
    static List<Diagnostic> read(List<String> output, Path directory, Cancellation cancellation) {
        return new OutputReader(output, directory).readAll(cancellation);
    }

    private List<Diagnostic> readAll(Cancellation cancellation) {
        for (int index = 0; index < output.size(); index++) {
            cancellation.check(index, output.size());
            String line = output.get(index);
            if (line.contains(": Entering directory ")) {
                entered.push(line.replaceFirst(".*? directory .(.*)'", "$1"));
            } else if (line.contains(": Leaving directory ") && entered.size() > 1) {
                entered.pop();
            }
            found.add(at(index).filter(seen::add).orElseGet(() -> Diagnostic.text(line)));
            if (line.equals("Traceback (most recent call last):")) {
                index = readTraceback(index + 1);
            } else if (isGosOwnFrame(line) && lineAt(index + 1).startsWith("\t")) {
                // The next line places this frame.
                found.add(Diagnostic.text(lineAt(++index)));
            }
        }
        return found;
    }

    private static boolean isGosOwnFrame(String line) {
        return line.startsWith("panic(") || line.matches("(created by )?(runtime|testing)[./]\\S*(\\(.*| in .*)?");
    }

    /** The innermost frame comes first, with the exception that the traceback ends in. Returns that line's index. */
    private int readTraceback(int from) {
        Deque<Diagnostic> frames = new ArrayDeque<>();
        int end = from;
        for (; lineAt(end).startsWith(" "); end++) {
            at(end).ifPresent(frames::push);
        }
        if (!frames.isEmpty() && !lineAt(end).isEmpty()) {
            frames.push(frames.pop().saying(lineAt(end)));
        }
        found.addAll(frames);
        return end;
    }

    private Optional<Diagnostic> at(int index) {
        for (Form form : List.of(RUST_PANIC, GO_FRAME, COLONS, MAVEN, MICROSOFT, RUST, QUOTED, BARS)) {
            Matcher parts = form.pattern().matcher(output.get(index));
            Optional<Path> file = parts.matches() ? fileNamed(parts.group(1), index) : Optional.empty();
            if (file.isPresent()) {
                long column = parts.group(3) == null ? 0 : Long.parseLong(parts.group(3));
                Diagnostic said =
                        new Diagnostic(file.get(), Long.parseLong(parts.group(2)), column, form.unit(), parts.group(4));
                return Optional.of(completed(said, form, index));
            }
        }
        return Optional.empty();
    }

    /** Some tools give the message, or the column, on a line of its own. */
    private Diagnostic completed(Diagnostic said, Form form, int index) {
        if (form.equals(RUST) || form.equals(GO_FRAME)) {
            return said.saying(lineAt(index - 1));
        }
        if (form.equals(RUST_PANIC)) {
            return said.saying(lineAt(index).endsWith(":") ? lineAt(index + 1) : lineAt(index));
        }
        return form.equals(COLONS) ? pointedAt(said, index) : said;
    }

    /** Many tools share one form. Javac names no column, and gcc and clang disagree; but all point into a quoted line. */
    private Diagnostic pointedAt(Diagnostic said, int index) {
        String caret = lineAt(index + 2);
        if (said.column() == 0) {
            return JAVAC_CARET.matcher(caret).matches() ? said.inColumn(caret.length(), ColumnUnit.UTF_16) : said;
        }
        Matcher ruled = RULED_CARET.matcher(caret);
        if (ruled.matches() || JAVAC_CARET.matcher(caret).matches()) {
            return said.inColumn(
                    ruled.matches() ? ruled.group(1).length() : caret.length(),
                    caret.contains("\t") ? ColumnUnit.CODE_POINTS : ColumnUnit.CELLS);
        }
        if (String.valueOf(said.file()).endsWith(".rs") && said.message().matches("(error|warning)[\\[:].*")) {
            return said.inColumn(said.column(), ColumnUnit.CODE_POINTS);
        }
        return GCC_MESSAGE.matcher(said.message()).matches() ? said.inColumn(said.column(), ColumnUnit.CELLS) : said;
    }

    /** {@code go test} gives a file's bare name, and later its package, whose name ends in the folder's. */
    private Optional<Path> fileNamed(String name, int index) {
        Optional<Path> file = existing(name);
        if (file.isPresent() || !name.endsWith(".go")) {
            return file;
        }
        String verdict = output.stream()
                .skip(index)
                .filter(line -> line.startsWith("FAIL\t"))
                .findFirst()
                .orElse("");
        String folder = "/" + Words.first(Words.rest(verdict));
        for (int slash = 0; slash >= 0 && file.isEmpty(); slash = folder.indexOf('/', slash + 1)) {
            file = existing(folder.substring(slash + 1) + "/" + name);
        }
        return file;
    }

    private Optional<Path> existing(String name) {
        try {
            return Optional.of(
                            directory.resolve(entered.getFirst()).resolve(name).normalize())
                    .filter(Files::isRegularFile);
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    private String lineAt(int index) {
        return index >= 0 && index < output.size() ? output.get(index) : "";
    }
}
