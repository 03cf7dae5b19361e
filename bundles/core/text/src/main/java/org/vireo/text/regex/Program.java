package org.vireo.text.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.joni.Regex;

/** A pattern that Joni cannot run whole, as steps for the {@link Backtracker}. Joni still matches each atom. */
final class Program {
    enum Action {
        ATOM,
        PLACE,
        AGAIN,
        /** Runs the steps that follow on their own, and then goes to the target. */
        LOOK,
        /** Goes on, and to the target should that fail. */
        FORK,
        JUMP,
        /** Keeps the position in a register. */
        SAVE,
        /** Makes a group's bounds those from the position in the register to here. */
        CAPTURE,
        /** Starts a repeat, whose count is in one register and whose last position is in the next. */
        RESET,
        /** Goes round again, or to the target. */
        LOOP,
        COUNT,
        DONE
    }

    static final class Step {
        final Action action;
        final Term term;
        /** A register, or the index of an atom. */
        final int slot;

        int target;

        Step(Action action, Term term, int slot) {
            this.action = action;
            this.term = term;
            this.slot = slot;
        }
    }

    final List<Step> steps = new ArrayList<>();
    final List<Regex> atoms = new ArrayList<>();
    final int groups;
    final boolean spansLines;
    private final Function<String, Regex> compiler;
    private final Map<String, Integer> atomIndexes = new HashMap<>();
    private int registers;

    Program(Translation translation, Function<String, Regex> compiler) {
        this.compiler = compiler;
        groups = translation.captures() + 1;
        spansLines = translation.spansLines();
        registers = 2 * groups;
        compile(translation.root());
        add(Action.DONE, translation.root(), 0);
    }

    /** How many it needs. The first hold the start and the end of each group. */
    int registers() {
        return registers;
    }

    private void compile(Term term) {
        if (term instanceof Term.Atom atom) {
            add(Action.ATOM, atom, atomIndexes.computeIfAbsent(atom.syntax(), syntax -> {
                atoms.add(compiler.apply(syntax));
                return atoms.size() - 1;
            }));
        } else if (term instanceof Term.Group group) {
            group(group);
        } else if (term instanceof Term.Repeat repeat) {
            int counter = registers;
            registers += 2;
            add(Action.RESET, repeat, counter);
            int top = steps.size();
            Step loop = add(Action.LOOP, repeat, counter);
            add(Action.COUNT, repeat, counter);
            compile(repeat.term());
            add(Action.JUMP, repeat, 0).target = top;
            loop.target = steps.size();
        } else if (term instanceof Term.Look look) {
            Step start = add(Action.LOOK, look, look.term().longest());
            compile(look.term());
            add(Action.DONE, look, 0);
            start.target = steps.size();
        } else {
            add(term instanceof Term.Again ? Action.AGAIN : Action.PLACE, term, 0);
        }
    }

    private void group(Term.Group group) {
        int opened = registers++;
        if (group.number() > 0) {
            add(Action.SAVE, group, opened);
        }
        List<Step> exits = new ArrayList<>();
        int last = group.branches().size() - 1;
        for (List<Term> branch : group.branches().subList(0, last)) {
            Step fork = add(Action.FORK, group, 0);
            branch.forEach(this::compile);
            exits.add(add(Action.JUMP, group, 0));
            fork.target = steps.size();
        }
        group.branches().get(last).forEach(this::compile);
        exits.forEach(exit -> exit.target = steps.size());
        if (group.number() > 0) {
            add(Action.CAPTURE, group, opened);
        }
    }

    private Step add(Action action, Term term, int slot) {
        Step step = new Step(action, term, slot);
        steps.add(step);
        return step;
    }
}
