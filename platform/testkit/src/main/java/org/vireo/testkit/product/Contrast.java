package org.vireo.testkit.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.Style;
import org.vireo.testkit.Headless;
import org.vireo.testkit.Platform;

/**
 * A row of a bundle's {@code option-effects.txt}: one trial, which must come out two ways.
 *
 * <pre>setting ║ way ║ trial ║ result without the setting ║ result with it</pre>
 *
 * <p>The setting is made at §, or else first. A row for {@code name?} leaves out what is in «…» instead.
 *
 * @param subject a setting, as {@code :set} takes it; or a name and {@code ?}, for an option that tells of something
 * @param way how the trial is run
 */
public record Contrast(String subject, Way way, String trial, String without, String with) {
    private static final String FILE = "option-effects.txt";
    private static final int COLUMNS = 32;
    private static final int ROWS = 8;

    /** How a trial is run. */
    public enum Way {
        /** The trial is a script, with ¶ for a newline, and the result is what it prints. */
        EX,
        /** It is typed at a small screen. In the result ‸ is the cursor, ⟦…⟧ is in some face, and … is a run of blanks. */
        KEYS,
        /** As keys, but the setting is made before a file is read. */
        EARLY,
        /** It names a test that does the same job. */
        SEE
    }

    /** The rows of every bundle. */
    public static List<Contrast> all() throws IOException {
        List<Contrast> rows = new ArrayList<>();
        for (Path file : testFiles(FILE)) {
            rows.addAll(parseAll(Product.read(file)));
        }
        return rows;
    }

    /** The rows that lie beside a test. */
    static List<Contrast> beside(Class<?> test) throws IOException {
        try (InputStream in = requireNonNull(test.getResourceAsStream(FILE))) {
            return parseAll(new String(in.readAllBytes(), UTF_8));
        }
    }

    private static List<Contrast> parseAll(String table) {
        return table.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Contrast::parse)
                .toList();
    }

    private static List<Path> testFiles(String name) throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : List.of("bundles", "platform/acceptance")) {
            try (Stream<Path> modules =
                    Files.find(Product.HOME.resolve(folder), 4, (file, kind) -> file.endsWith("src/test"))) {
                for (Path tests : modules.toList()) {
                    try (Stream<Path> files = Files.walk(tests)) {
                        files.filter(file -> file.endsWith(name)).forEach(found::add);
                    }
                }
            }
        }
        return found;
    }

    private static Contrast parse(String line) {
        List<String> cells =
                Stream.of((line + "║║").split("║", -1)).map(String::strip).toList();
        Way way = Way.valueOf(cells.get(1).toUpperCase(Locale.ROOT));
        return new Contrast(cells.get(0), way, cells.get(2), cells.get(3), cells.get(4));
    }

    /** Whether the trial reads the option, rather than sets it. */
    public boolean tells() {
        return subject.matches("\\w+\\?");
    }

    /** The subject's name, with any {@code no} before it. */
    public String word() {
        return subject.replaceFirst("\\W.*", "");
    }

    /** The source of the method that a {@code see} row names, with its annotations; empty if there is none. */
    public String testSource() throws IOException {
        String[] parts = trial.split("#", 2);
        String source = Product.read(testFiles(parts[0] + ".java").get(0));
        return Stream.of(source.split("\n    }\n", -1))
                .filter(member -> member.contains("void " + parts[1] + "("))
                .findFirst()
                .orElse("");
    }

    /** What is printed or shown, in a folder that is not there yet. */
    public String run(Path folder, boolean changed) throws IOException {
        furnish(folder);
        String setting = changed && !tells() ? "set " + subject : "";
        String steps = trial.replaceAll("«(.*?)»", changed ? "$1" : "");
        String marked = steps.contains("§") ? steps : "§" + steps;
        String seen =
                switch (way) {
                    case EX -> printed(folder, marked.replace("§", setting.isEmpty() ? "" : setting + "\n"));
                    case KEYS ->
                        shown(folder, "", marked.replace("§", ":" + setting.replace("<", "<lt>") + "<CR><C-L>"));
                    case EARLY -> shown(folder, setting, steps);
                    case SEE -> throw new IllegalStateException(trial + " is a test of its own");
                };
        return seen.strip().replace(folder.toString(), "DIR").replace('\n', '¶');
    }

    @Override
    public String toString() {
        return subject + ": " + trial;
    }

    private static String printed(Path folder, String script) {
        Platform.Outcome outcome = Product.batch(folder, script.replace('¶', '\n') + "\nqa!\n", "f.txt");
        StringBuilder out = new StringBuilder();
        (outcome.out() + outcome.err())
                .chars()
                .forEach(c -> out.append(c < ' ' && c != '\n' ? "^" + (char) (c + '@') : (char) c));
        return out + (outcome.err().isEmpty() && outcome.status() != 0 ? "status " + outcome.status() : "");
    }

    private static String shown(Path folder, String first, String keys) {
        try (Headless editor = Product.PLATFORM.open(folder, "-C", "--cmd", "set shm=F", "--cmd", first, "f.txt")) {
            Grid grid = editor.resize(COLUMNS, ROWS).type(keys).grid();
            return IntStream.range(0, grid.rows())
                            .mapToObj(row -> row(grid, row))
                            .filter(row -> !row.matches("⟦?~[⟦~⟧|… ]*"))
                            .collect(Collectors.joining("\n"))
                            .strip()
                    + (editor.title().isEmpty() ? "" : "\nnamed " + editor.title());
        }
    }

    private static String row(Grid grid, int row) {
        StringBuilder out = new StringBuilder();
        Style last = Style.PLAIN;
        for (int column = 0; column <= grid.columns(); column++) {
            Style style = grid.style(column, row);
            if (!style.equals(last)) {
                out.append(last.equals(Style.PLAIN) ? "" : "⟧").append(style.equals(Style.PLAIN) ? "" : "⟦");
                last = style;
            }
            out.append(row == grid.cursorRow() && column == grid.cursorColumn() ? "‸" : "")
                    .append(grid.glyph(column, row));
        }
        return out.toString().stripTrailing().replaceAll(" {9,}", " … ");
    }

    /** The text and the folders that trials of options share. */
    public static void furnishBarely(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("sub/deep"));
        Files.writeString(folder.resolve("f.txt"), "one-two one\nBirch aab\nlast\n");
        Files.writeString(folder.resolve("sub/g.txt"), "in sub\n");
    }

    private static void furnish(Path folder) throws IOException {
        furnishBarely(folder);
        Files.writeString(folder.resolve("c.c"), "int add(int a)\nadd\n");
        Files.writeString(folder.resolve("h.html"), "a <b>b</b>\n");
        Files.writeString(folder.resolve("words"), "birch\nlast\none\ntwo\n");
        Files.writeString(folder.resolve("ctl"), "a\bb\té\n");
        Files.write(
                folder.resolve("n"),
                IntStream.range(1, 100).mapToObj(String::valueOf).toList());
        Files.writeString(folder.resolve("sub/tags"), "add\t../c.c\t/^int add(int a)$/;\"\tf\nlast\t../f.txt\t3\n");
        Files.writeString(folder.resolve("sub/elvis.msg"), "hello:bonjour\n");
    }
}
