package org.vireo.workbench.colors;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringTokenizer;
import org.vireo.api.core.EditorException;
import org.vireo.api.ui.Color;
import org.vireo.api.ui.Style;

/**
 * A face's own attributes, as {@code :color} takes them.
 *
 * @param like the face that it inherits from; empty for none
 * @param foregrounds the colours to choose among, by name
 * @param background empty for none
 */
record Look(String like, List<String> foregrounds, String background, List<String> flags) {
    static final Look NOTHING = new Look("", List.of(), "", List.of());

    /** In the order in which they are written. */
    static final List<String> FLAGS =
            List.of("bold", "italic", "underlined", "boxed", "graphic", "fixed", "proportional");

    private static final List<String> PREFIXES = List.of("light", "bright", "dark");

    /** Stands for any colour after {@code -=}. */
    private static final String ANY = "color";

    static Look parse(String attributes, boolean removing) {
        String like = "";
        String background = "";
        List<String> foregrounds = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        StringTokenizer words = new StringTokenizer(attributes, " \t,");
        while (words.hasMoreTokens()) {
            String word = words.nextToken().toLowerCase(Locale.ROOT);
            switch (word) {
                case "like" -> like = after(word, words);
                case "on" -> background = colour(after(word, words), words, removing);
                case "or" -> foregrounds.add(colour(after(word, words), words, removing));
                case "underline" -> flags.add("underlined");
                case "reverse" -> flags.add("boxed");
                default -> {
                    if (FLAGS.contains(word)) {
                        flags.add(word);
                    } else {
                        foregrounds.add(colour(word, words, removing));
                    }
                }
            }
        }
        return new Look(like, List.copyOf(foregrounds), background, List.copyOf(flags));
    }

    Look plus(Look more) {
        List<String> both = new ArrayList<>(flags);
        both.addAll(more.flags);
        return new Look(
                more.like.isEmpty() ? like : more.like,
                more.foregrounds.isEmpty() ? foregrounds : more.foregrounds,
                more.background.isEmpty() ? background : more.background,
                both.stream().distinct().toList());
    }

    Look minus(Look less) {
        return new Look(
                less.like.isEmpty() ? like : "",
                foregrounds.stream()
                        .filter(colour -> !less.foregrounds.contains(colour) && !less.foregrounds.contains(ANY))
                        .toList(),
                less.background.isEmpty() ? background : "",
                flags.stream().filter(flag -> !less.flags.contains(flag)).toList());
    }

    /** This look over another. Of its colours it takes the one that stands out most from the background. */
    Style over(Style under, double lightnessOfDefault) {
        Color behind = background.isEmpty() ? under.background() : ColorNames.parse(background);
        double ground = ColorNames.lightness(behind, lightnessOfDefault);
        Color best = under.foreground();
        double most = -1;
        for (String name : foregrounds) {
            Color color = ColorNames.parse(name);
            double contrast = Math.abs(ColorNames.lightness(color, 1 - lightnessOfDefault) - ground);
            best = contrast > most ? color : best;
            most = Math.max(most, contrast);
        }
        Set<Style.Attribute> attributes = new HashSet<>(under.attributes());
        for (String flag : flags) {
            if (flag.equals("boxed")) {
                attributes.add(Style.Attribute.REVERSE);
            } else if (FLAGS.indexOf(flag) < FLAGS.indexOf("boxed")) {
                attributes.add(Style.Attribute.valueOf(flag.toUpperCase(Locale.ROOT)));
            }
        }
        return new Style(best, behind, Set.copyOf(attributes));
    }

    String foreground() {
        return String.join(" or ", foregrounds);
    }

    /** The attributes, as {@link #parse} reads them. */
    String written() {
        List<String> words = new ArrayList<>(List.of(like.isEmpty() ? "" : "like " + like));
        words.addAll(FLAGS.stream().filter(flags::contains).toList());
        words.add(foreground());
        words.add(background.isEmpty() ? "" : "on " + background);
        words.removeIf(String::isEmpty);
        return String.join(" ", words);
    }

    private static String colour(String first, StringTokenizer words, boolean removing) {
        String name = PREFIXES.contains(first) ? first + " " + after(first, words) : first;
        if (!removing || !name.equals(ANY)) {
            ColorNames.parse(name);
        }
        return name;
    }

    private static String after(String word, StringTokenizer words) {
        if (!words.hasMoreTokens()) {
            throw new EditorException("A word is missing after \"" + word + "\"");
        }
        return words.nextToken().toLowerCase(Locale.ROOT);
    }
}
