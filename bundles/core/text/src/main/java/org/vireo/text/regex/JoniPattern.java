package org.vireo.text.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jcodings.exception.JCodingsException;
import org.jcodings.specific.NonStrictUTF8Encoding;
import org.joni.Option;
import org.joni.Regex;
import org.joni.Syntax;
import org.joni.WarnCallback;
import org.joni.exception.JOniException;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** A pattern, compiled: at once for plain text, and when it is first needed for text that takes more care. */
final class JoniPattern implements Pattern {

    final Translation translation;
    private final String source;
    private final Supplier<Translation> carefulTranslation;
    private final Compiled plain;
    private final Function<Text, Function<Term.Place, LongPredicate>> places;
    private final Cancellation cancellation;
    private @Nullable Compiled careful;

    /** Starts an engine on an array. */
    interface Compiled {
        Engine on(byte[] bytes, int options, Function<Term.Place, IntPredicate> placeTests);
    }

    JoniPattern(
            String source,
            Translation translation,
            Supplier<Translation> carefulTranslation,
            Function<Text, Function<Term.Place, LongPredicate>> places,
            Cancellation cancellation) {
        this.source = source;
        this.translation = translation;
        this.carefulTranslation = carefulTranslation;
        this.places = places;
        this.cancellation = cancellation;
        plain = compile(translation, translation.ignoreCase() ? Option.IGNORECASE : Option.NONE);
    }

    static JoniPattern of(String source, Dialect dialect, @Nullable String lastReplacement, Editor editor) {
        Translation translation = new Translator(source, dialect, lastReplacement, false).translate();
        Dialect settled = new Dialect(
                dialect.special(), translation.ignoreCase(), dialect.perl(), dialect.keyword(), dialect.overstrike());
        return new JoniPattern(
                source,
                translation,
                () -> new Translator(source, settled, lastReplacement, true).translate(),
                text -> new Places(editor, text)::test,
                editor.cancellation());
    }

    Compiled compiledFor(boolean beyondAscii, boolean hasClusters) {
        // Only the careful form tells the backtracker that a group may come again in another case.
        boolean folds = translation.ignoreCase()
                && (beyondAscii || translation.isBeyondJoni() || source.chars().anyMatch(c -> c >= 0x80));
        return hasClusters || folds ? careful() : plain;
    }

    /** Only then may a match start within a character. */
    boolean startsWithMark() {
        return !source.isEmpty() && Chars.isMark(source.codePointAt(0));
    }

    private synchronized Compiled careful() {
        if (careful == null) {
            careful = compile(carefulTranslation.get(), Option.NONE);
        }
        return careful;
    }

    private Compiled compile(Translation parsed, int caseOption) {
        if (parsed.isBeyondJoni()) {
            Program program = new Program(parsed, atom -> compile(atom, caseOption));
            return (bytes, options, placeTests) -> new Backtracker(program, bytes, options, placeTests, cancellation);
        }
        StringBuilder syntax = new StringBuilder();
        parsed.root().write(syntax);
        Regex regex = compile(syntax.toString(), caseOption);
        return (bytes, options, placeTests) -> new JoniEngine(regex.matcher(bytes), options, cancellation);
    }

    private Regex compile(String translated, int options) {
        // (?u) makes \w and \b know letters beyond ASCII.
        byte[] syntax = ("(?u)" + translated).getBytes(UTF_8);
        try {
            return new Regex(
                    syntax, 0, syntax.length, options, NonStrictUTF8Encoding.INSTANCE, Syntax.RUBY, WarnCallback.NONE);
        } catch (JOniException | JCodingsException e) {
            throw new EditorException("Bad pattern " + source + ": " + e.getMessage());
        }
    }

    @Override
    public Matcher matcher(Text text) {
        return new ChunkMatcher(this, text, cancellation, places.apply(text));
    }

    @Override
    public boolean isLineByLine() {
        return !spansLines() && !translation.has(Translation.Trait.TESTS_PLACES);
    }

    @Override
    public boolean spansLines() {
        return translation.spansLines();
    }

    @Override
    public String toString() {
        return source;
    }
}
