package org.vireo.display.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vireo.testkit.product.Product;

/**
 * Compares the mode {@code html} with {@code w3m -dump} on the pages under some folders. A page's score is the share of
 * w3m's words, taken as runs of letters and digits, that {@code :lpr} gives: in the same order, and in any,
 * since columns that stand side by side interleave differently at the least difference in their widths.
 */
final class W3mComparison {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final int PAGES = 200;
    private static final long LARGEST = 1 << 20;
    private static final double GOOD = 0.97;

    private W3mComparison() {}

    public static void main(String[] folders) throws IOException {
        List<Path> pages = new ArrayList<>();
        for (String folder : folders) {
            try (Stream<Path> files = Files.find(
                    Path.of(folder),
                    20,
                    (file, facts) -> facts.isRegularFile()
                            && facts.size() < LARGEST
                            && file.toString().endsWith(".html"))) {
                files.sorted().forEach(pages::add);
            }
        }
        Collections.shuffle(pages, new Random(1));
        Path scratch = Files.createTempDirectory("vireo-w3m");
        List<Double> inOrder = new ArrayList<>();
        List<Double> inAnyOrder = new ArrayList<>();
        for (Path page : pages.subList(0, Math.min(PAGES, pages.size()))) {
            List<String> theirs = words(w3m(page));
            List<String> ours = words(printed(page, scratch));
            inOrder.add(share(theirs, ours));
            double score = share(
                    theirs.stream().sorted().toList(), ours.stream().sorted().toList());
            inAnyOrder.add(score);
            if (score < GOOD) {
                System.out.printf("%.3f %s%n", score, page);
            }
        }
        report(inOrder, "in order");
        report(inAnyOrder, "in any order");
        Files.delete(scratch);
        Product.PLATFORM.close();
    }

    private static void report(List<Double> scores, String how) {
        long good = scores.stream().filter(score -> score >= GOOD).count();
        System.out.printf("%d of %d pages have %.0f%% of w3m's words %s%n", good, scores.size(), GOOD * 100, how);
    }

    private static String w3m(Path page) throws IOException {
        Process w3m = new ProcessBuilder("w3m", "-dump", "-cols", "80", "-O", "UTF-8", page.toString()).start();
        return new String(w3m.getInputStream().readAllBytes(), UTF_8);
    }

    private static String printed(Path page, Path scratch) throws IOException {
        String script = "set lptype=dumb nolpheader lplines=0 lpcolumns=80 lpwrap\nlpr out\nq\n";
        Product.batch(scratch, script, "-u", "NONE", page.toString());
        String printed = Product.read(scratch.resolve("out"));
        Files.delete(scratch.resolve("out"));
        return printed;
    }

    private static List<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    /** The length of the longest common subsequence, found a bit to a word, over that of the first list. */
    private static double share(List<String> theirs, List<String> ours) {
        Map<String, BigInteger> places = new HashMap<>();
        for (int index = 0; index < theirs.size(); index++) {
            places.put(
                    theirs.get(index),
                    places.getOrDefault(theirs.get(index), BigInteger.ZERO).setBit(index));
        }
        BigInteger all = BigInteger.ONE.shiftLeft(theirs.size()).subtract(BigInteger.ONE);
        BigInteger unmatched = all;
        for (String word : ours) {
            BigInteger hits = unmatched.and(places.getOrDefault(word, BigInteger.ZERO));
            unmatched = unmatched.add(hits).or(unmatched.subtract(hits)).and(all);
        }
        return theirs.isEmpty() ? 1 : 1 - (double) unmatched.bitCount() / theirs.size();
    }
}
