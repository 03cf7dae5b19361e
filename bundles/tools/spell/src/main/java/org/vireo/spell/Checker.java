package org.vireo.spell;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.ex.Tags;

/** Judges words by the dictionary and by the tags as they were when it was made. */
record Checker(Dictionary dictionary, FaceRules rules, Set<String> tags) {
    /** Stands for the blank in a suggestion of two words, since blanks part suggestions. */
    static final char GAP = '/';

    private static final int SHORTEST_HALF = 3;

    static Checker of(Editor editor) {
        boolean tagged =
                editor.extensions().find(Part.class, Tags.class.getName()).isPresent();
        return new Checker(
                editor.get(Dictionary.class),
                editor.get(FaceRules.class),
                tagged ? editor.get(Tags.class).names() : Set.of());
    }

    /** Where there is nothing to check against, every word would be wrong, so none is. */
    Level levelOf(String face) {
        Level level = rules.of(face);
        return tags.isEmpty() && level == Level.TAGS ? Level.NOTHING : level;
    }

    boolean isRight(String written, Level level) {
        if (level == Level.NOTHING || tags.contains(written) || Spellings.isExempt(written)) {
            return level != Level.WORDS_AND_TAGS || !dictionary.isBanned(written);
        }
        return level == Level.WORDS_AND_TAGS && dictionary.knows(Spellings.plain(written));
    }

    /** The likeliest first. */
    List<String> suggest(String written, Level level) {
        if (level == Level.TAGS) {
            return Suggestions.nearest(written, tags.stream());
        }
        String word = Spellings.plain(written);
        Stream<String> single = Suggestions.nearest(word, Stream.concat(dictionary.words(), tags.stream())).stream()
                .filter(near -> !dictionary.isBanned(near))
                .map(near -> dictionary.knows(near) ? Suggestions.casedLike(word, near) : near);
        Stream<String> pairs = IntStream.range(1, word.length() - 1)
                .filter(at -> isHalf(word.substring(0, at)) && isHalf(word.substring(at)))
                .mapToObj(at -> word.substring(0, at) + GAP + word.substring(at));
        return Stream.concat(single, pairs)
                .filter(near -> !near.equals(word))
                .distinct()
                .toList();
    }

    /** Word lists are full of abbreviations, which would split almost anything. */
    private boolean isHalf(String part) {
        boolean plausible = part.length() >= SHORTEST_HALF
                || " a an as at be by do he if in is it me my no of on or so to up we "
                        .contains(" " + Spellings.lower(part) + " ");
        return plausible && dictionary.knows(part);
    }
}
