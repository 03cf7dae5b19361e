package org.vireo.vi;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.vireo.api.input.KeyNames;
import org.vireo.api.text.Glyphs;
import org.vireo.testkit.product.Product;

/**
 * Types random commands at Vireo and at Vim, and prints the shortest form of each sequence on which their text or
 * cursor differs. Arguments: the first random seed, how many sequences and, to try only some kinds, a pattern that they
 * must hold. See docs/testing.md.
 */
public final class Differential {
    private static final String ENDING = "<Esc><Esc>i@<Esc>:wq!<CR>";
    private static final List<String> TEXTS = List.of(
            """
            The tram stops at nine.  Rain falls on the square (and the 12 statues).
            A vendor calls, "Hot tea!" and nobody turns; it's late.
              Pigeons crowd the ledge, -3 of them asleep.

            Is the clock slow?  It is.  The caf\u00e9 shuts at 0x1f past ten,
            the lamps go out
            one by one.


            <p>So <b>ends</b> the day</p> in \u6771\u4eac.
            x
            last words here
            """,
            """
            #include "stack.h"

            int pop(struct stack *s, int slots[8])
            {
            \tif (s->top == 0) {
            \t\treturn fail("the stack is empty", (1 + 41));
            \t}
            \ts->top -= 1;\t/* one less */
                return slots[s->top];
            }

            void reset(struct stack *s) { s->top = 007; }
            """,
            "one line of text, alone\n",
            IntStream.rangeClosed(1, 70)
                    .mapToObj(n -> n % 9 == 0 ? "\n" : " ".repeat(n % 4) + "row " + n + " is the one\n")
                    .collect(Collectors.joining()),
            """
            /* The first of the notes, which is long enough to be broken. {{{
             * It goes on here.
             */
            // one more thing {{{
            //   and the rest of it }}}

            1. Take the tram to the square, and wait there.
            2. Buy tea. }}}
              - a bullet with some words after it
                and its second line
            > > quoted twice, in the old way
            > quoted once
            """);

    private Differential() {}

    public static void main(String[] arguments) {
        long first = Long.parseLong(arguments[0]);
        long total = Long.parseLong(arguments[1]);
        Pattern wanted = Pattern.compile(arguments.length > 2 ? arguments[2] : "");
        long differing = LongStream.iterate(first, seed -> seed + 1)
                .mapToObj(Trial::of)
                .filter(trial ->
                        wanted.matcher(String.join(" ", trial.commands())).find())
                .limit(total)
                .toList()
                .parallelStream()
                .filter(Differential::differs)
                .count();
        System.out.printf("%d of %d agree (%.2f%%)%n", total - differing, total, 100.0 * (total - differing) / total);
        System.exit(0);
    }

    private record Trial(long seed, int text, List<String> commands) {
        static Trial of(long seed) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int text = new int[] {0, 0, 0, 1, 1, 1, 2, 3, 4, 4}[random.nextInt(10)];
            return new Trial(seed, text, new RandomKeys(random).commands());
        }
    }

    private static boolean differs(Trial trial) {
        int text = trial.text();
        List<String> commands = trial.commands();
        String difference = difference(TEXTS.get(text), commands);
        for (int index = commands.size() - 1; index >= 0 && !difference.isEmpty(); index--) {
            List<String> fewer = new ArrayList<>(commands);
            fewer.remove(index);
            String remaining = difference(TEXTS.get(text), fewer);
            commands = remaining.isEmpty() ? commands : fewer;
            difference = remaining.isEmpty() ? difference : remaining;
        }
        if (!difference.isEmpty()) {
            System.out.println(trial.seed() + " text " + text + ": "
                    + String.join(" ", commands).replace("<Nop>", "") + "\n" + difference);
        }
        return !difference.isEmpty();
    }

    /** The stretch where the two results differ; empty if they agree. */
    private static String difference(String text, List<String> commands) {
        try {
            Path folder = Files.createTempDirectory("vireo-differential");
            Path file = Files.writeString(folder.resolve("f.txt"), text);
            Product.type(folder, KeyNames.parse(String.join("", commands) + ENDING));
            String ours = Product.read(file);
            Files.writeString(file, text);
            runVim(folder);
            String vims = Product.read(file);
            try (Stream<Path> all = Files.walk(folder)) {
                all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
            int at = Arrays.mismatch(ours.toCharArray(), vims.toCharArray());
            return at < 0 ? "" : "  vim   " + excerpt(vims, at) + "\n  vireo " + excerpt(ours, at);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Cannot compare", e);
        }
    }

    /** The keys are fed as typed, since Vim makes all the changes of a {@code -s} file one undo step. */
    private static void runVim(Path folder) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                "vim",
                "-u",
                "NONE",
                "-i",
                "NONE",
                "-N",
                "-n",
                "--not-a-term",
                "--cmd",
                "set noshowmode | call feedkeys(join(readfile('keys', 'b'), \"\\n\"), 't')",
                "f.txt");
        builder.environment().putAll(Map.of("TERM", "dumb", "LINES", "24", "COLUMNS", "80", "LC_ALL", "C.UTF-8"));
        Process vim = builder.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        vim.waitFor(20, TimeUnit.SECONDS);
        vim.destroyForcibly();
    }

    private static String excerpt(String text, int at) {
        String near = text.substring(Math.max(0, at - 14), Math.min(text.length(), at + 36));
        int cursor = text.indexOf('@');
        return Glyphs.printable(near).replace("^J", "\u00b6") + "  [cursor "
                + (text.substring(0, cursor + 1).lines().count()) + "," + (cursor - text.lastIndexOf('\n', cursor))
                + "]";
    }
}
