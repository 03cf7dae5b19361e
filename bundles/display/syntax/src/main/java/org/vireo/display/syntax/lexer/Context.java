package org.vireo.display.syntax.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** The rules in force at some place. Contexts refer to each other, so each is made empty, and defined once. */
public final class Context {
    private final AtomicReferenceArray<Rule[]> candidates = new AtomicReferenceArray<>(LinePattern.KEYS);
    private List<Rule> rules = List.of();
    private @Nullable Vocabulary vocabulary;

    /** Sets the rules, in the order of trying, and how to read what none matches: as code, or else not at all. */
    public void define(List<Rule> ordered, @Nullable Vocabulary words) {
        rules = List.copyOf(ordered);
        vocabulary = words;
    }

    @Nullable
    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The rules that might match at a {@linkplain LinePattern#FIRST key}. */
    Rule[] candidates(int key) {
        Rule[] known = candidates.get(key);
        if (known == null) {
            List<Rule> possible = new ArrayList<>();
            for (Rule rule : rules) {
                if (rule.pattern().mayStartWith(key)) {
                    possible.add(rule);
                }
            }
            known = possible.toArray(new Rule[0]);
            candidates.set(key, known);
        }
        return known;
    }
}
