package org.vireo.display.syntax.lexer;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vireo.api.text.Utf8;

/** A language's words: what they are made of, which are keywords, and what faces the others get. */
public final class Vocabulary {
    private final Map<String, Keyword> keywords = new LinkedHashMap<>();
    private final boolean[] startsWord = lettersAndDigits();
    private final boolean[] continuesWord = lettersAndDigits();
    private final Expectation[] afterMark = new Expectation[0x100];
    private final Set<Shape> others = EnumSet.noneOf(Shape.class);
    private final int[] folded = new int[0x100];
    private final Node[] roots = new Node[0x100];
    private int functionMark = -1;
    private String wordFace = "variable";
    private String numberFace = "number";

    /** The kinds of word that may get the face {@code other}. */
    public enum Shape {
        ALLCAPS,
        INITIALCAPS,
        MIXEDCAPS,
        INITIALPUNCT,
        FINAL_T
    }

    /** A place in the tree of the keywords' spellings. */
    private static final class Node {
        private final int letter;
        private final @Nullable Node sibling;
        private @Nullable Node child;
        private @Nullable Keyword keyword;

        Node(int letter, @Nullable Node sibling) {
            this.letter = letter;
            this.sibling = sibling;
        }

        @Nullable
        Node after(int next) {
            Node node = child;
            while (node != null && node.letter != next) {
                node = node.sibling;
            }
            return node;
        }

        Node grow(int next) {
            Node node = after(next);
            if (node == null) {
                node = new Node(next, child);
                child = node;
            }
            return node;
        }
    }

    public Vocabulary() {
        Arrays.fill(afterMark, Expectation.NOTHING);
    }

    /** The keyword with a spelling, which is added if it is new. */
    public Keyword keyword(String spelling) {
        return keywords.computeIfAbsent(spelling, Keyword::new);
    }

    public boolean isAnchored(String spelling) {
        Keyword keyword = keywords.get(spelling);
        return keyword != null && keyword.isAnchored();
    }

    /** Lets some marks be a word's first byte, or its later ones. */
    public void allowInWords(String marks, boolean first) {
        for (byte mark : Utf8.encode(marks)) {
            (first ? startsWord : continuesWord)[mark & 0xff] = true;
        }
    }

    public void allowAfter(String marks, Expectation next) {
        for (byte mark : Utf8.encode(marks)) {
            afterMark[mark & 0xff] = next;
        }
    }

    public void setFunctionMark(char mark) {
        functionMark = mark;
    }

    public void addOther(Shape shape) {
        others.add(shape);
    }

    /** Sets the face of the words that have no other, those that start with a digit included. */
    public void setMostly(String face) {
        wordFace = face;
        numberFace = face;
    }

    /** Ends the describing. From now on nothing changes, and any thread may read. */
    public void seal(boolean ignoreCase) {
        for (int value = 0; value < roots.length; value++) {
            roots[value] = new Node(value, null);
            folded[value] = ignoreCase && isCapital(value) ? value - 'A' + 'a' : value;
        }
        for (Keyword keyword : keywords.values()) {
            Node node = roots[folded[keyword.byteAt(0)]];
            for (int i = 1; i < keyword.length(); i++) {
                node = node.grow(folded[keyword.byteAt(i)]);
            }
            node.keyword = keyword;
        }
    }

    /** Where the word that starts at an index ends; that index, if none does. */
    int wordEnd(Piece piece, int start) {
        if (!startsWord[piece.byteAt(start)]) {
            return start;
        }
        int at = start + 1;
        while (at < piece.end() && continuesWord[piece.byteAt(at)]) {
            at++;
        }
        return at;
    }

    /** The longest keyword at an index, unless a shorter one is preferred. */
    @Nullable
    Keyword keywordAt(Piece piece, int start, int wordEnd) {
        Keyword best = null;
        Node node = roots[folded[piece.byteAt(start)]];
        for (int at = start + 1; node != null; at++) {
            Keyword found = node.keyword;
            if (found != null && found.fits(piece, start, wordEnd)) {
                best = best == null || found.isPreferred() || !best.isPreferred() ? found : best;
            }
            node = at < piece.end() ? node.after(folded[piece.byteAt(at)]) : null;
        }
        return best;
    }

    Expectation afterMark(int mark) {
        return afterMark[mark];
    }

    /** The face of a word that is no keyword. */
    String faceOf(Piece piece, int start, int end) {
        int first = piece.byteAt(start);
        if (first >= '0' && first <= '9') {
            return numberFace;
        }
        int next = piece.skipBlanks(end);
        if (next < piece.end() && piece.byteAt(next) == functionMark) {
            return "function";
        }
        return isOther(piece, start, end) ? "other" : wordFace;
    }

    private boolean isOther(Piece piece, int start, int end) {
        boolean capitals = false;
        boolean smalls = false;
        for (int at = start; at < end; at++) {
            capitals |= isCapital(piece.byteAt(at));
            smalls |= isSmall(piece.byteAt(at));
        }
        int first = piece.byteAt(start);
        boolean finalT = end - start > 2 && piece.byteAt(end - 2) == '_' && piece.byteAt(end - 1) == 't';
        return (capitals && !smalls && end - start > 1 && others.contains(Shape.ALLCAPS))
                || (isCapital(first) && smalls && others.contains(Shape.INITIALCAPS))
                || (isSmall(first) && capitals && others.contains(Shape.MIXEDCAPS))
                || (!isLetterOrDigit(first) && others.contains(Shape.INITIALPUNCT))
                || (finalT && others.contains(Shape.FINAL_T));
    }

    /** All that is not ASCII counts as letters. */
    static boolean isLetterOrDigit(int value) {
        return value >= 0x80 || Character.isLetterOrDigit(value);
    }

    private static boolean isCapital(int value) {
        return value >= 'A' && value <= 'Z';
    }

    private static boolean isSmall(int value) {
        return value >= 'a' && value <= 'z';
    }

    private static boolean[] lettersAndDigits() {
        boolean[] table = new boolean[0x100];
        for (int value = 0; value < table.length; value++) {
            table[value] = isLetterOrDigit(value);
        }
        return table;
    }
}
