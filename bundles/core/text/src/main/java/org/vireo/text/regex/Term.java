package org.vireo.text.regex;

import java.util.List;
import java.util.regex.MatchResult;

/** A part of a parsed pattern. */
sealed interface Term {
    /** Stands for no limit on a count or a length. */
    int ANY = Integer.MAX_VALUE;

    /** Writes it in Joni's syntax, which has none for a {@link Place} or for looking behind. */
    void write(StringBuilder out);

    /** The most characters that it can match. */
    int longest();

    /** What can match in one way only, such as a character or the start of a line, in Joni's syntax. */
    record Atom(String syntax, int longest) implements Term {
        @Override
        public void write(StringBuilder out) {
            out.append(syntax);
        }
    }

    /** Alternatives. If the number is 0, what they match is not kept. */
    record Group(int number, List<List<Term>> branches) implements Term {
        static Group of(List<Term> sequence) {
            return new Group(0, List.of(List.copyOf(sequence)));
        }

        @Override
        public void write(StringBuilder out) {
            out.append(number == 0 ? "(?:" : "(");
            for (int index = 0; index < branches.size(); index++) {
                out.append(index == 0 ? "" : "|");
                for (Term term : branches.get(index)) {
                    term.write(out);
                }
            }
            out.append(')');
        }

        @Override
        public int longest() {
            long most = 0;
            for (List<Term> branch : branches) {
                most = Math.max(most, branch.stream().mapToLong(Term::longest).sum());
            }
            return (int) Math.min(ANY, most);
        }
    }

    record Repeat(Term term, int least, int most, boolean lazy) implements Term {
        @Override
        public void write(StringBuilder out) {
            term.write(out.append("(?:"));
            String count = "{" + least + "," + (most == ANY ? "" : String.valueOf(most)) + "}";
            out.append(')')
                    .append(
                            switch (count) {
                                case "{0,}" -> "*";
                                case "{1,}" -> "+";
                                case "{0,1}" -> "?";
                                default -> count;
                            });
            out.append(lazy ? "?" : "");
        }

        @Override
        public int longest() {
            return (int) Math.min(ANY, (long) most * term.longest());
        }
    }

    /** What a group matched, again. */
    record Again(int group, boolean eitherCase) implements Term {
        @Override
        public void write(StringBuilder out) {
            out.append(eitherCase ? "(?i:" : "(?:").append("\\k<").append(group).append(">)");
        }

        @Override
        public int longest() {
            return ANY;
        }
    }

    /**
     * A match that is tried on its own, and never given up in part.
     *
     * @param operator {@code =} or {@code !} to look ahead, the same after {@code <} to look behind, or {@code >} to take
     *     what it matches
     * @param reach how many bytes it may look behind
     */
    record Look(Term term, String operator, int reach) implements Term {
        boolean isBehind() {
            return operator.startsWith("<");
        }

        boolean isNegative() {
            return operator.endsWith("!");
        }

        boolean takes() {
            return operator.equals(">");
        }

        @Override
        public void write(StringBuilder out) {
            term.write(out.append("(?").append(operator));
            out.append(')');
        }

        @Override
        public int longest() {
            return takes() ? term.longest() : 0;
        }
    }

    /**
     * A test of where in the buffer the match has got to.
     *
     * @param kind the character that names it: one of {@code l c v ' # V ^ $}
     * @param side negative for before, positive for after, and 0 for at
     * @param value a number or a mark's name, or {@link #CURSORS}
     */
    record Place(char kind, int side, long value) implements Term {
        static final long CURSORS = -1;

        /** How one with a number or a mark is written, after the {@code \%}. */
        static final String NUMBERED = "([<>]?)(?:(\\d{1,18}|\\.)([lcv])|'(.))";

        static Place of(MatchResult written) {
            int side = written.group(1).isEmpty() ? 0 : written.group(1).equals("<") ? -1 : 1;
            String number = written.group(2);
            return number == null
                    ? new Place('\'', side, written.group(4).charAt(0))
                    : new Place(
                            written.group(3).charAt(0), side, number.equals(".") ? CURSORS : Long.parseLong(number));
        }

        @Override
        public void write(StringBuilder out) {
            throw new IllegalStateException("Joni cannot test a place");
        }

        @Override
        public int longest() {
            return 0;
        }
    }
}
