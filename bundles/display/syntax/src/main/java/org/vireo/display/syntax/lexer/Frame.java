package org.vireo.display.syntax.lexer;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/**
 * A region that is open, or the whole text.
 *
 * @param rule what opened it; null for the whole text, and for a line's comment
 * @param level how many times it has been opened again within itself
 * @param embeds whether it holds another language, so that it ends even if a region of that is still open
 */
record Frame(
        Region region,
        @Nullable Rule rule,
        Context context,
        @Nullable LinePattern closer,
        @Nullable LinePattern nester,
        int level,
        boolean embeds,
        @Nullable Frame parent) {
    private static final Template SAME_BRACKET = new Template("\\1", 1);

    static Frame outermost(Context context) {
        return plain(new Region("normal", "normal", null, null, -1, Set.of(), context, null), null);
    }

    static Frame plain(Region region, @Nullable Frame parent) {
        return new Frame(region, null, region.inside(), null, null, 0, false, parent);
    }

    static Frame opened(Rule rule, Region region, MatchResult opener, @Nullable Frame parent) {
        String delimiter = region.traits().contains(Region.Trait.MIRROR) ? opener.group(1) : null;
        boolean bracketed = delimiter != null && !Template.mirror(delimiter).equals(delimiter);
        Template nester = bracketed ? SAME_BRACKET : region.nester();
        Optional<Context> embedded =
                region.embedded() == null ? Optional.empty() : region.embedded().find(opener);
        return new Frame(
                region,
                rule,
                embedded.orElse(region.inside()),
                region.closer() == null ? null : region.closer().resolve(opener, bracketed),
                nester == null ? null : nester.resolve(opener, false),
                0,
                embedded.isPresent(),
                parent);
    }

    String face() {
        return embeds ? "normal" : region.face();
    }

    Frame within(Frame outer) {
        return new Frame(region, rule, context, closer, nester, level, embeds, outer);
    }

    Frame deeper(int levels) {
        return new Frame(region, rule, context, closer, nester, level + levels, embeds, parent);
    }

    /** Written out, since the generated method takes milliseconds to link, on the way to the first screen. */
    @Override
    @SuppressWarnings("ReferenceEquality") // A region is made once, by its rule.
    public boolean equals(@Nullable Object other) {
        return other instanceof Frame that
                && region == that.region
                && level == that.level
                && context.equals(that.context)
                && Objects.equals(closer, that.closer)
                && Objects.equals(nester, that.nester)
                && Objects.equals(parent, that.parent);
    }

    @Override
    public int hashCode() {
        return Objects.hash(level, context, closer, nester, parent);
    }

    int depth() {
        return parent == null ? 0 : parent.depth() + 1;
    }
}
