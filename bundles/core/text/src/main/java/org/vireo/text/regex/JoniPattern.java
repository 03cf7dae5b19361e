package org.vireo.text.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.jcodings.exception.JCodingsException;
import org.jcodings.specific.NonStrictUTF8Encoding;
import org.joni.Option;
import org.joni.Regex;
import org.joni.Syntax;
import org.joni.WarnCallback;
import org.joni.exception.JOniException;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;
import org.vireo.api.search.Pattern;
import org.vireo.api.text.Text;

/** A translated pattern, compiled. */
final class JoniPattern implements Pattern {

    private final String source;
    private final Translator.Translation translation;
    private final Regex regex;
    private final Cancellation cancellation;

    JoniPattern(String source, Translator.Translation translation, Cancellation cancellation) {
        this.source = source;
        this.translation = translation;
        this.cancellation = cancellation;
        // (?u) makes \w and \b know letters beyond ASCII.
        byte[] syntax = ("(?u)" + translation.syntax()).getBytes(UTF_8);
        int options = translation.ignoreCase() ? Option.IGNORECASE : Option.NONE;
        try {
            regex = new Regex(
                    syntax, 0, syntax.length, options, NonStrictUTF8Encoding.INSTANCE, Syntax.RUBY, WarnCallback.NONE);
        } catch (JOniException | JCodingsException e) {
            throw new EditorException("Bad pattern " + source + ": " + e.getMessage());
        }
    }

    @Override
    public Matcher matcher(Text text) {
        return new ChunkMatcher(regex, translation, text, cancellation);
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
