package org.vireo.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the table of characters to Debian's {@code unicode-data}. With {@code -Dvireo.rewrite=true}, makes it anew. */
class CharacterDataTest {
    private static final Path DATA = Path.of("/usr/share/unicode");
    private static final String VERSION = "15.0.0";
    private static final Path TABLE = Path.of("src/main/java/org/vireo/api/text/CharacterData.java");
    private static final int SIZE = Character.MAX_CODE_POINT + 1;

    @BeforeEach
    void needsTheData() throws IOException {
        Path scripts = DATA.resolve("Scripts.txt");
        assumeTrue(
                Files.exists(scripts) && Files.readString(scripts).startsWith("# Scripts-" + VERSION),
                "no Unicode " + VERSION);
    }

    @Test
    void theTableIsUnicodes() throws IOException {
        int[] properties = properties();
        if (Boolean.getBoolean("vireo.rewrite")) {
            Files.writeString(TABLE, source(properties));
        } else {
            assertThat(IntStream.range(0, SIZE)
                            .filter(c -> Unicode.propertiesOf(c) != properties[c])
                            .limit(9))
                    .isEmpty();
        }
    }

    /** A carriage return is a character of its own here, since lines end in a newline alone. */
    @Test
    void charactersEndWhereUnicodesOwnCasesSay() throws IOException {
        for (String line : Files.readAllLines(DATA.resolve("auxiliary/GraphemeBreakTest.txt"))) {
            String sample = line.replaceFirst("#.*", "").strip();
            if (!sample.isEmpty() && !sample.contains("000D × 000A")) {
                List<String> clusters = Stream.of(sample.substring(1).split("÷"))
                        .map(cluster -> Stream.of(cluster.split("×"))
                                .map(hex -> Character.toString(Integer.parseInt(hex.strip(), 16)))
                                .collect(Collectors.joining()))
                        .toList();
                Text text = Text.of(String.join("", clusters) + "\n");
                long start = 0;
                for (String cluster : clusters) {
                    long end = start + Utf8.encode(cluster).length;
                    assertThat(List.of(Chars.next(text, start), Chars.previous(text, end)))
                            .as(sample)
                            .containsExactly(end, start);
                    start = end;
                }
            }
        }
    }

    /** Widths follow glibc's rules. */
    private static int[] properties() throws IOException {
        int[] widths = new int[SIZE];
        Arrays.fill(widths, 1);
        mark("EastAsianWidth.txt", Set.of("W", "F"), widths, 2);
        Arrays.fill(widths, 0x3248, 0x3250, 2);
        Arrays.fill(widths, 0x4DC0, 0x4E00, 2);
        String categories = "extracted/DerivedGeneralCategory.txt";
        mark(categories, Set.of("Mn", "Me"), widths, 0);
        mark("HangulSyllableType.txt", Set.of("V", "T"), widths, 0);
        mark(categories, Set.of("Cc", "Cf", "Cs", "Zl", "Zp"), widths, Unicode.ESCAPED);
        mark("PropList.txt", Set.of("Prepended_Concatenation_Mark"), widths, 1);
        mark("PropList.txt", Set.of("Join_Control"), widths, 0);
        int[] words = new int[SIZE];
        mark("DerivedCoreProperties.txt", Set.of("Alphabetic"), words, Unicode.WORD);
        mark(categories, Set.of("Mn", "Mc", "Me", "Nd", "Pc"), words, Unicode.WORD);
        int[] joinings = new int[SIZE];
        mark("emoji/emoji-data.txt", Set.of("Extended_Pictographic"), joinings, Unicode.Joining.PICTURE.ordinal());
        for (Map.Entry<String, String> kind : Words.pairs(
                        "CR CONTROL LF CONTROL Control CONTROL Extend EXTEND ZWJ EXTEND "
                                + "SpacingMark SPACING_MARK Prepend PREPEND Regional_Indicator REGIONAL_INDICATOR L L V V T T "
                                + "LV SYLLABLE LVT SYLLABLE")
                .entrySet()) {
            mark(
                    "auxiliary/GraphemeBreakProperty.txt",
                    Set.of(kind.getKey()),
                    joinings,
                    Unicode.Joining.valueOf(kind.getValue()).ordinal());
        }
        // These stand for invalid bytes.
        mark(categories, Set.of("Cs"), joinings, Unicode.Joining.CONTROL.ordinal());
        return IntStream.range(0, SIZE)
                .map(c -> widths[c] | words[c] | joinings[c] << Unicode.JOINING_SHIFT)
                .toArray();
    }

    private static void mark(String file, Set<String> values, int[] table, int value) throws IOException {
        for (String line : Files.readAllLines(DATA.resolve(file))) {
            String[] fields = line.replaceFirst("#.*", "").split(";");
            if (fields.length == 2 && values.contains(fields[1].strip())) {
                String[] ends = fields[0].strip().split("\\.\\.");
                Arrays.fill(
                        table, Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16) + 1, value);
            }
        }
    }

    private static String source(int[] properties) {
        StringBuilder ranges = new StringBuilder();
        for (int c = 0, last = 0; c < SIZE; c++) {
            if (c == 0 || properties[c] != properties[c - 1]) {
                ranges.append(Integer.toString(c - last, 36) + "." + Integer.toString(properties[c], 36) + " ");
                last = c;
            }
        }
        return String.join(
                "\n",
                "package org.vireo.api.text;\n",
                "/** Made by {@code CharacterDataTest} from the Unicode Character Database " + VERSION
                        + ". Do not edit it. */",
                "final class CharacterData {",
                "    /** For each range: its distance from the one before, a dot, and its properties, in base 36. */",
                "    static final String RANGES = \"\"\"",
                ranges.toString().replaceAll("(.{1,104}) ", " ".repeat(12) + "$1\n") + " ".repeat(12) + "\"\"\";\n",
                "    private CharacterData() {}",
                "}\n");
    }
}
