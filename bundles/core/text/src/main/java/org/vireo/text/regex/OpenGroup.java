package org.vireo.text.regex;

import java.util.ArrayList;
import java.util.List;

/** A group, or a whole pattern, whose end has not been read yet. */
final class OpenGroup {
    /** In place of a number: {@code \%[ ]}, of which as much is matched as can be. */
    static final int OPTIONAL_SEQUENCE = -1;

    private final int number;
    private final List<List<Term>> branches = new ArrayList<>();
    private List<Term> terms = new ArrayList<>();

    OpenGroup(int number) {
        this.number = number;
    }

    boolean isOptionalSequence() {
        return number == OPTIONAL_SEQUENCE;
    }

    /** How many terms its latest branch has. */
    int size() {
        return terms.size();
    }

    void add(Term term) {
        terms.add(term);
    }

    Term takeLast() {
        return terms.remove(terms.size() - 1);
    }

    void branch() {
        branches.add(terms);
        terms = new ArrayList<>();
    }

    /** What the branch has so far must match where the rest of it does. */
    void also() {
        terms = new ArrayList<>(List.of(new Term.Look(Term.Group.of(terms), "=", 0)));
    }

    Term close() {
        if (!isOptionalSequence()) {
            branches.add(terms);
            return new Term.Group(number, branches);
        }
        Term rest = new Term.Repeat(takeLast(), 0, 1, false);
        while (!terms.isEmpty()) {
            rest = new Term.Repeat(Term.Group.of(List.of(takeLast(), rest)), 0, 1, false);
        }
        return rest;
    }
}
