package org.vireo.text.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;

/** A pattern, compiled: at once for plain text, and when it is first needed for text that takes more care. */
final class JoniPattern implements Pattern {

    final Translator.Translation translation;
    private final String source;
    private final Supplier<String> carefulSyntax;
    private final Regex plain;
    private final Cancellation cancellation;
    private @Nullable Regex careful;

    JoniPattern(
            String source,
            Translator.Translation translation,
            Supplier<String> carefulSyntax,
            Cancellation cancellation) {
        this.source = source;
        this.translation = translation;
        this.carefulSyntax = carefulSyntax;
        this.cancellation = cancellation;
        plain = compile(source, translation.syntax(), translation.ignoreCase() ? Option.IGNORECASE : Option.NONE);
    }

    static JoniPattern of(
            String source, Translator.Dialect dialect, @Nullable String lastReplacement, Cancellation cancellation) {
        Translator.Translation translation = new Translator(source, dialect, lastReplacement, false).translate();
        Translator.Dialect settled = new Translator.Dialect(
                dialect.special(), translation.ignoreCase(), dialect.perl(), dialect.keyword(), dialect.overstrike());
        return new JoniPattern(
                source,
                translation,
                () -> new Translator(source, settled, lastReplacement, true)
                        .translate()
                        .syntax(),
                cancellation);
    }

    Regex regexFor(boolean beyondAscii, boolean hasClusters) {
        boolean folds =
                translation.ignoreCase() && (beyondAscii || source.chars().anyMatch(c -> c >= 0x80));
        return hasClusters || folds ? careful() : plain;
    }

    /** Only then may a match start within a character. */
    boolean startsWithMark() {
        return !source.isEmpty() && Chars.isMark(source.codePointAt(0));
    }

    private synchronized Regex careful() {
        if (careful == null) {
            careful = compile(source, carefulSyntax.get(), Option.NONE);
        }
        return careful;
    }

    private static Regex compile(String source, String translated, int options) {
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
        return new ChunkMatcher(this, text, cancellation);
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
