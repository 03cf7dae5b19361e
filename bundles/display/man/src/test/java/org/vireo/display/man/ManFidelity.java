package org.vireo.display.man;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.vireo.testkit.Platform;
import org.vireo.testkit.product.Product;

/**
 * Measures how many of groff's words the mode man shows in the same order, on a random sample of the installed pages.
 * Arguments: the random seed, how many pages, and optionally a pattern for names to leave out. See docs/man.md.
 */
public final class ManFidelity {
    private static final double BAR = 0.97;
    private static final Path MANUAL = Path.of("/usr/share/man");

    /** Hyphenation stays off even if a page asks for it, and there is one head and one foot. */
    private static final String PRELUDE = ".nh\n.de hy\n..\n";

    private ManFidelity() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> pages = installed(arguments.length > 2 ? arguments[2] : "");
        Collections.shuffle(pages, new Random(Long.parseLong(arguments[0])));
        Path folder = Files.createTempDirectory("vireo-fidelity");
        List<Double> shares = new ArrayList<>();
        for (Iterator<Path> next = pages.iterator();
                next.hasNext() && shares.size() < Integer.parseInt(arguments[1]); ) {
            Path page = next.next();
            byte[] source = unpack(page);
            if (!new String(source, UTF_8).matches("(?s)(\\.\\\\\"[^\\n]*\\n)?\\.so .*")) {
                shares.add(measure(page, source, folder));
            }
        }
        try (Stream<Path> made = Files.walk(folder)) {
            made.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
        System.out.printf(
                "%d of %d pages (from %d) have %.0f%% of groff's words; %d have all; mean %.2f%%, least %.2f%%%n",
                shares.stream().filter(share -> share >= BAR).count(),
                shares.size(),
                pages.size(),
                100 * BAR,
                shares.stream().filter(share -> share == 1).count(),
                100 * shares.stream().mapToDouble(share -> share).average().orElse(0),
                100 * Collections.min(shares));
        System.exit(0);
    }

    private static List<Path> installed(String unwanted) throws IOException {
        try (Stream<Path> files = Files.walk(MANUAL, 2)) {
            return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .filter(file -> MANUAL.relativize(file).toString().matches("man\\d/.*\\.gz"))
                    .filter(file -> !file.getFileName().toString().matches(unwanted))
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private static byte[] unpack(Path page) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(page))) {
            return in.readAllBytes();
        }
    }

    private static double measure(Path page, byte[] source, Path folder) throws IOException {
        Files.write(folder.resolve("page.man"), source);
        List<String> expected = words(groff(folder));
        List<String> shown = words(vireo(folder));
        double share = expected.isEmpty() ? 1 : (double) inCommon(expected, shown) / expected.size();
        if (share < 0.995 || shown.size() > 1.01 * expected.size()) {
            int at = Math.max(0, Arrays.mismatch(expected.toArray(), shown.toArray()) - 2);
            System.out.printf(
                    "%.1f%% %s, %d words for %d%n  groff: %s%n  vireo: %s%n",
                    100 * share,
                    page.getFileName(),
                    shown.size(),
                    expected.size(),
                    near(expected, at),
                    near(shown, at));
        }
        return share;
    }

    /** What groff shows in 80 columns, without the head and the foot, which the mode leaves to the printer. */
    private static String groff(Path folder) throws IOException {
        Files.writeString(folder.resolve("prelude"), PRELUDE);
        Process groff = new ProcessBuilder(
                        "groff -Kutf8 -t -mandoc -Tutf8 -P-cbou -rLL=80n -rHY=0 -rcR=1 prelude page.man".split(" "))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> rows = new String(groff.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .filter(row -> !row.isBlank())
                .toList();
        return String.join("\n", rows.size() < 2 ? rows : rows.subList(1, rows.size() - 1));
    }

    private static String vireo(Path folder) throws IOException {
        String script = "set lptype=dumb nolpheader lplines=0 lpcolumns=80\nlpr! out.txt\nq\n";
        Files.deleteIfExists(folder.resolve("out.txt"));
        Platform.Outcome outcome = Product.batch(folder, script, "-u", "NONE", "page.man");
        return outcome.status() == 0 ? Product.read(folder.resolve("out.txt")) : outcome.err();
    }

    /**
     * The blank-separated words, punctuation and all. Quotes, hyphens and angle brackets count as their ASCII forms,
     * and the lines of tables as blanks. Since groff may end a row within a word, after a hyphen, a dash or the slash
     * of an address, those end a word wherever they stand.
     */
    private static List<String> words(String text) {
        String plain = text.replaceAll("[“”]", "\"")
                .replaceAll("[‘’]", "'")
                .replaceAll("[‐−]", "-")
                .replace('⟨', '<')
                .replace('⟩', '>')
                .replaceAll("[\\u2500-\\u257f\\u00a0]", " ");
        return Stream.of(plain.split("\\s+|(?<=[-—/])"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The length of the longest common subsequence, by Myers's count of the insertions and deletions between. */
    private static int inCommon(List<String> one, List<String> other) {
        int most = one.size() + other.size();
        int[] furthest = new int[2 * most + 3];
        for (int edits = 0; ; edits++) {
            for (int diagonal = -edits; diagonal <= edits; diagonal += 2) {
                int slot = most + 1 + diagonal;
                boolean inserts = diagonal == -edits || (diagonal != edits && furthest[slot - 1] < furthest[slot + 1]);
                int x = inserts ? furthest[slot + 1] : furthest[slot - 1] + 1;
                while (x < one.size()
                        && x - diagonal < other.size()
                        && one.get(x).equals(other.get(x - diagonal))) {
                    x++;
                }
                furthest[slot] = x;
                if (x >= one.size() && x - diagonal >= other.size()) {
                    return (most - edits) / 2;
                }
            }
        }
    }

    private static String near(List<String> words, int at) {
        return String.join(" ", words.subList(Math.min(at, words.size()), Math.min(at + 12, words.size())));
    }
}
