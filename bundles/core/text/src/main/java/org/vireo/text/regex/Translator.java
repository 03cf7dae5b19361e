package org.vireo.text.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;
import org.vireo.text.regex.Translation.Trait;

/** Parses a vi pattern, with the extras of elvis and those of Vim that elvis leaves free. */
final class Translator {
    /** What follows the {@code @} of a look-around. */
    static final String LOOK = "(\\d{0,9})([=!>]|<[=!])";

    /** All that comes before the last character struck in one place. */
    private static final String STRUCK_OVER = "(?<!\\x08)(?:.\\x08)*+";

    private static final int DEEPEST = 200;
    private static final int LONGEST_QUOTED = 80;

    private final String source;
    private final Dialect dialect;
    private final @Nullable String lastReplacement;
    private final List<Integer> groups = new ArrayList<>(List.of(0));
    private final Deque<OpenGroup> openGroups = new ArrayDeque<>(List.of(new OpenGroup(0)));
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Translation.Markers markers =
            new Translation.Markers(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final MatchShape outline = new MatchShape();

    /** Whether the text may have characters of several code points, or letters whose other case is two. */
    private final boolean careful;

    private String special;
    private boolean ignoreCase;
    private int stacked;
    private int at;
    private boolean repeatable;
    private boolean branchStart = true;
    private boolean repeated;
    private int captures;

    Translator(String source, Dialect dialect, @Nullable String lastReplacement, boolean careful) {
        this.careful = careful;
        this.source = source;
        this.dialect = dialect;
        this.lastReplacement = lastReplacement;
        ignoreCase = dialect.ignoreCase();
        special = dialect.special();
    }

    Translation translate() {
        while (at < source.length()) {
            boolean escaped = source.charAt(at) == '\\' && at + 1 < source.length();
            at += escaped ? 1 : 0;
            int c = source.codePointAt(at);
            at += Character.charCount(c);
            if (c == ']' && !escaped && group().isOptionalSequence()) {
                closeOptionalSequence();
            } else if (Dialect.VERY_MAGIC.indexOf(c) >= 0 && escaped != (special.indexOf(c) >= 0)) {
                operator((char) c);
            } else if (escaped && c < 0x80 && (c == '_' || Character.isLetterOrDigit(c))) {
                escape((char) c);
            } else if (c != '@' || !(escaped || special.equals(Dialect.VERY_MAGIC)) || !look()) {
                character(c);
            }
        }
        if (openGroups.size() > 1) {
            throw problem(group().isOptionalSequence() ? "Unmatched \\%[" : "Unmatched \\(");
        }
        RequiredBytes required =
                dialect.overstrike() ? null : outline.sieve(ignoreCase, traits.contains(Trait.SPANS_LINES));
        return new Translation(group().close(), required, ignoreCase, traits, captures, groups, markers);
    }

    private void operator(char c) {
        if (group().isOptionalSequence() && "*+?={()|&".indexOf(c) >= 0) {
            throw problem("Only single atoms can be in \\%[ ]");
        }
        switch (c) {
            case '^' -> {
                if (branchStart) {
                    anchor("^");
                } else {
                    character(c);
                }
            }
            case '$' -> {
                if (isBranchEnd()) {
                    anchor("$");
                } else {
                    character(c);
                }
            }
            case '.' -> oneOf(careful ? WholeCharacters.ANY : ".", new BitSet());
            case '[' -> bracket(false);
            case '~' -> replacement();
            case '*' -> {
                if (!repeatable) {
                    character(c);
                } else {
                    repeat(0, Term.ANY, false);
                }
            }
            case '+' -> repeat(1, Term.ANY, false);
            case '?' -> optional();
            case '=' -> {
                if (special.equals(Dialect.VERY_MAGIC)) {
                    repeat(0, 1, false);
                } else {
                    marker(markers.cursor());
                }
            }
            case '{' -> interval();
            case '(' -> {
                groups.add(++captures);
                open(captures);
            }
            case '%' -> percent();
            case ')' -> close();
            case '|' -> {
                group().branch();
                outline.branch();
                startBranch();
            }
            case '&' -> {
                group().also();
                outline.dropBranch();
                startBranch();
            }
            case '<' -> anchor(edge("\\b(?=\\w)", "(?<!K)(?=K)"));
            default -> anchor(edge("\\b(?!\\w)", "(?<=K)(?!K)"));
        }
    }

    /** Joni's own test for an edge is the quicker, where it will do. */
    private String edge(String usual, String general) {
        return dialect.keyword().equals(Dialect.WORD) ? usual : general.replace("K", dialect.keyword());
    }

    private void escape(char c) {
        String members = "afhH".indexOf(c) >= 0 ? null : Classes.syntax(c, dialect.keyword());
        if (members != null) {
            oneOf(whole(members), Classes.few(c));
            return;
        }
        if (dialect.perl() && (c == 'b' || c == 'B')) {
            anchor("\\" + c);
            return;
        }
        switch (c) {
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> {
                if (c - '0' >= groups.size()) {
                    throw problem("No group " + c);
                }
                add(new Term.Again(groups.get(c - '0'), ignoreCase && careful), true);
                outline.oneOf(new BitSet());
            }
            case '0', 'a', 'b', 'e', 'f', 'r', 't' -> character("\0\007\b\033\f\r\t".charAt("0abefrt".indexOf(c)));
            case 'n' -> {
                character('\n');
                branchStart = true;
            }
            case '_' -> orNewline();
            case 'h' -> anchor("\\b");
            case 'H' -> anchor("\\B");
            case 'c', 'C' -> ignoreCase = careful ? ignoreCase : c == 'c';
            case 'v' -> special = Dialect.VERY_MAGIC;
            case 'm', 'V' -> special = Dialect.MAGIC;
            case 'M' -> special = Dialect.NO_MAGIC;
            case 'Q' -> special = "";
            case 'E' -> special = dialect.special();
            case 'z' -> matchBound();
            default -> character(c);
        }
    }

    private void orNewline() {
        char c = at < source.length() ? source.charAt(at++) : ' ';
        if (c == '^' || c == '$') {
            anchor(String.valueOf(c));
        } else if (c == '[') {
            bracket(true);
        } else {
            String members = c == '.' ? "." : Classes.afterUnderscore(c, dialect.keyword());
            if (members == null) {
                throw problem("\\_ must be followed by a class, or by one of . [ ^ $");
            }
            oneOf("(?:\\n|" + (c == '.' && careful ? WholeCharacters.ANY : whole(members)) + ")", new BitSet());
            traits.add(Trait.SPANS_LINES);
            traits.add(c == '.' ? Trait.REACHES_FAR : Trait.SPANS_LINES);
        }
    }

    private void percent() {
        CharacterCode code = CharacterCode.at(source, at);
        char c = at < source.length() ? source.charAt(at) : ' ';
        if (code != null) {
            at = code.end();
            character(code.checked());
        } else if (c == '(' || c == '[') {
            at++;
            open(c == '(' ? 0 : OpenGroup.OPTIONAL_SEQUENCE);
        } else if (at <= 2 && ahead("#=[012]") != null) {
            // Vim's choice of an engine.
            branchStart = true;
        } else if ("^$#V".indexOf(c) >= 0) {
            at++;
            place(new Term.Place(c, 0, 0));
        } else {
            Matcher written = ahead(Term.Place.NUMBERED);
            if (written == null) {
                throw problem("Bad character after \\%");
            }
            place(Term.Place.of(written));
        }
    }

    private void place(Term.Place place) {
        add(place, false);
        outline.literal("");
        traits.add(Trait.TESTS_PLACES);
    }

    /** Reads what follows an {@code @}, and returns whether that is a look-around. */
    private boolean look() {
        Matcher written = group().size() == 0 ? null : ahead(LOOK);
        if (written == null) {
            return false;
        }
        int reach = written.group(1).isEmpty() ? 0 : Integer.parseInt(written.group(1));
        Term.Look look = new Term.Look(operand(), written.group(2), reach == 0 ? Term.ANY : reach);
        add(look, false);
        if (!look.takes()) {
            outline.dropAtom();
        }
        if (look.isBehind()) {
            traits.add(Trait.LOOKS_BEHIND);
        }
        return true;
    }

    /** Takes what comes next, if it has a form. */
    private @Nullable Matcher ahead(String form) {
        Matcher matcher = Pattern.compile(form).matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }

    private void matchBound() {
        if (source.startsWith("s", at)) {
            marker(markers.start());
        } else if (source.startsWith("e", at)) {
            marker(markers.end());
        } else {
            throw problem("\\z must be followed by s or e");
        }
        at++;
    }

    private boolean isBranchEnd() {
        return at == source.length()
                || source.startsWith(special.contains(")") ? ")" : "\\)", at)
                || source.startsWith(special.contains("|") ? "|" : "\\|", at)
                || source.startsWith(special.contains("&") ? "&" : "\\&", at)
                || source.startsWith("\\n", at);
    }

    private void bracket(boolean orNewline) {
        int end = Bracket.end(source, at);
        if (end < 0) {
            character('[');
            return;
        }
        String body = source.substring(at, end);
        if (orNewline || body.contains("\\n") || body.contains("\n")) {
            traits.add(Trait.SPANS_LINES);
            traits.add(orNewline ? Trait.REACHES_FAR : Trait.SPANS_LINES);
        }
        String one = whole(Bracket.translate(body, dialect.keyword(), careful && ignoreCase));
        oneOf(orNewline ? "(?:\\n|" + one + ")" : one, orNewline ? new BitSet() : Bracket.members(body));
        at = end + 1;
    }

    private void replacement() {
        if (lastReplacement == null) {
            throw problem("No previous replacement for ~");
        }
        text(lastReplacement, "");
    }

    private void interval() {
        int end = source.indexOf('}', at);
        if (end < 0) {
            throw problem("Unmatched \\{");
        }
        String bounds = source.substring(at, source.charAt(end - 1) == '\\' ? end - 1 : end);
        at = end + 1;
        Count count = Count.of(bounds).orElseThrow(() -> problem("Bad count in \\{ \\}"));
        repeat(count.least(), count.most(), count.lazy());
    }

    private void optional() {
        if (!repeated) {
            repeat(0, 1, false);
            return;
        }
        Term.Repeat last = (Term.Repeat) operand();
        // After a lazy count, this makes it optional.
        add(
                last.lazy()
                        ? new Term.Repeat(last, 0, 1, false)
                        : new Term.Repeat(last.term(), last.least(), last.most(), true),
                true);
        outline.repeat(0, false);
    }

    private void repeat(int least, int most, boolean lazy) {
        if (!repeatable) {
            throw problem("Nothing to repeat");
        }
        add(new Term.Repeat(operand(), least, most, lazy), true);
        outline.repeat(least, least == most);
        repeated = true;
    }

    private void open(int number) {
        requireShallow(openGroups.size());
        openGroups.push(new OpenGroup(number));
        outline.open();
        startBranch();
    }

    private void startBranch() {
        repeatable = false;
        repeated = false;
        branchStart = true;
    }

    private void close() {
        if (openGroups.size() == 1) {
            throw problem("Unmatched \\)");
        }
        add(openGroups.pop().close(), true);
        outline.close();
    }

    private void closeOptionalSequence() {
        if (group().size() == 0) {
            throw problem("Empty \\%[ ]");
        }
        requireShallow(group().size());
        close();
        outline.repeat(0, false);
    }

    private void marker(List<Integer> ofKind) {
        ofKind.add(++captures);
        add(new Term.Group(captures, List.of(List.of())), false);
        outline.literal("");
    }

    /** A letter and the marks that are written after it are one atom. */
    private void character(int codePoint) {
        StringBuilder written = new StringBuilder().appendCodePoint(codePoint);
        for (; at < source.length() && Chars.isMark(source.codePointAt(at)); at = source.offsetByCodePoints(at, 1)) {
            written.appendCodePoint(source.codePointAt(at));
        }
        // Within a word, the next letter rules a mark out.
        boolean inWord = at + 1 < source.length()
                && Character.isLetter(source.charAt(at))
                && Character.isLetter(source.charAt(at + 1));
        boolean guarded = careful && !inWord && codePoint >= ' ' && !Chars.isMark(codePoint);
        text(written.toString(), guarded ? WholeCharacters.ENDED : "");
    }

    private void text(String text, String guard) {
        StringBuilder syntax = new StringBuilder();
        text.codePoints().forEach(part -> syntax.append(letter(part)));
        add(atom(syntax + guard, text.length()), true);
        outline.literal(text);
        if (text.contains("\n")) {
            traits.add(Trait.SPANS_LINES);
        }
    }

    private String letter(int codePoint) {
        return careful && ignoreCase && Character.isLetter(codePoint)
                ? WholeCharacters.inEitherCase(codePoint)
                : Classes.literal(codePoint);
    }

    private String whole(String codePoint) {
        return careful ? "(?:" + codePoint + WholeCharacters.REST + ")" : codePoint;
    }

    private void requireShallow(int depth) {
        if (depth > DEEPEST) {
            throw problem("More than " + DEEPEST + " levels of nesting");
        }
    }

    private void oneOf(String syntax, BitSet members) {
        add(atom(syntax, 1), true);
        outline.oneOf(members);
    }

    private Term atom(String syntax, int characters) {
        return dialect.overstrike() ? new Term.Atom(STRUCK_OVER + syntax, Term.ANY) : new Term.Atom(syntax, characters);
    }

    /** Operators on operators are counted over the whole pattern, since groups add their depths together. */
    private Term operand() {
        Term last = group().takeLast();
        stacked += last instanceof Term.Repeat || last instanceof Term.Look ? 1 : 0;
        requireShallow(stacked);
        return last;
    }

    private void anchor(String syntax) {
        add(new Term.Atom(syntax, 0), false);
        outline.literal("");
    }

    private void add(Term term, boolean mayRepeat) {
        group().add(term);
        repeatable = mayRepeat;
        branchStart = false;
        repeated = false;
    }

    private OpenGroup group() {
        return openGroups.getFirst();
    }

    private EditorException problem(String what) {
        return new EditorException(what + " in pattern "
                + (source.length() > LONGEST_QUOTED ? source.substring(0, LONGEST_QUOTED) + "..." : source));
    }
}
