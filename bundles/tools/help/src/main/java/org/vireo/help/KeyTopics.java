package org.vireo.help;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vireo.help.Topic.Kind;

/** Finds keys in the manual, however they are spelt: {@code ^W}, {@code CTRL-W} and {@code <C-w>} are one. */
record KeyTopics(Manual manual) {
    private static final Pattern CONTROL =
            Pattern.compile("(?i)<C-(.)>_?|(?:CTRL|\\bC)-(.)_?|\\^([a-z])|([\\x00-\\x1f])");
    /** A mode, a register and a count, before the keys themselves. */
    private static final Pattern PARTS = Pattern.compile("(?s)([icv]_(?=.))?(?:\".(?=.))?(?:[1-9]\\d*(?=\\D))?(.+)");

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("^M", "Enter"),
            Map.entry("<CR>", "Enter"),
            Map.entry("<Return>", "Enter"),
            Map.entry("^I", "Tab"),
            Map.entry("<S-Tab>", "Shift-Tab"),
            Map.entry("^H", "Backspace"),
            Map.entry("<BS>", "Backspace"),
            Map.entry("^[", "Esc"),
            Map.entry("<Up>", "arrows"),
            Map.entry("<Down>", "arrows"),
            Map.entry("<Left>", "arrows"),
            Map.entry("<Right>", "arrows"));

    /** A key that the manual has a row for. */
    Optional<Topic> exact(String asked) {
        return manual.find(Kind.KEY, asked).or(() -> manual.find(Kind.KEY, spelt(asked)));
    }

    /** A key that the manual mentions, or the one that a whole command such as {@code 3dw} starts with. */
    Optional<Topic> within(String asked) {
        Matcher parts = PARTS.matcher(spelt(asked));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String mode = Objects.toString(parts.group(1), "");
        String keys = parts.group(2);
        if (mode.isEmpty() && keys.matches("[1-9]\\d*")) {
            // The page starts by telling of counts.
            return manual.find(Kind.PAGE, "keys");
        }
        // What a selection does with a key is mostly told with the key itself.
        return command(mode, keys).or(() -> mode.equals("v_") ? command("", keys) : Optional.empty());
    }

    private Optional<Topic> command(String mode, String keys) {
        Optional<Topic> found = known(mode + keys)
                .or(() -> known(mode + NAMES.getOrDefault(keys, keys.replaceFirst("^<(\\w+)>$", "$1"))));
        for (int end = Math.min(keys.length() - 1, "^W^W".length()); found.isEmpty() && end > 0; end--) {
            String rest = keys.substring(end).replaceFirst("^[1-9]\\d*", "");
            if (rest.length() == 1
                    || rest.equals(keys.substring(0, end))
                    || known(rest).isPresent()
                    || rest.matches("\\^.|[fFtT'`ia].")) {
                found = known(mode + keys.substring(0, end));
            }
        }
        return found.or(() -> manual.topics(Kind.KEY)
                .filter(key -> key.name().startsWith(mode + keys))
                .findFirst());
    }

    /** The manual writes an x for the mark or register that a key takes. */
    private Optional<Topic> known(String key) {
        return manual.find(Kind.KEY, key)
                .or(() -> key.matches("['`\"@q]")
                        ? manual.find(Kind.KEY, key + "x").or(() -> manual.find(Kind.MENTIONED_KEY, key + "x"))
                        : Optional.empty())
                .or(() -> manual.find(Kind.MENTIONED_KEY, key));
    }

    private static String spelt(String asked) {
        return CONTROL.matcher(asked.replaceFirst("(?i)(?<=^[icv]_)C-", "CTRL-"))
                .replaceAll(control -> {
                    String key = Stream.of(1, 2, 3, 4)
                            .map(control::group)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow();
                    char letter =
                            key.charAt(0) < ' ' ? (char) (key.charAt(0) ^ 0x40) : Character.toUpperCase(key.charAt(0));
                    return Matcher.quoteReplacement("^" + letter);
                });
    }
}
