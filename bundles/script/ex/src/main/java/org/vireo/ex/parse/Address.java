package org.vireo.ex.parse;

import java.util.List;

/**
 * A line address: steps that start from the current line.
 *
 * @param setsCurrent whether a semicolon follows it, so that later addresses start from here
 */
public record Address(List<Step> steps, boolean setsCurrent) {
    /** One part of an address. */
    public sealed interface Step {}

    /** A line by its number. */
    public record Numbered(long line) implements Step {}

    /** {@code =name} or {@code =(expression)}. */
    public record Computed(String expression) implements Step {}

    /** {@code $}. */
    public record Last() implements Step {}

    /** {@code 'a}. */
    public record Marked(char name) implements Step {}

    /** {@code /pattern/} or {@code ?pattern?}. */
    public record Found(String pattern, boolean forward) implements Step {}

    /** {@code +n} or {@code -n}; {@code .} is an offset of nothing. */
    public record Offset(long lines) implements Step {}
}
