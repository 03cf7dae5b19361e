package org.vireo.text.regex;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.joni.Matcher;
import org.joni.Region;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;

/** Runs a {@link Program}, for the patterns that look behind by any distance or test places, as Joni cannot. */
final class Backtracker implements Engine {
    private static final int FAILED = -1;
    private static final int ANYWHERE = -1;
    private static final int CHECK_EVERY = 1 << 12;
    private static final int LONGEST_TRAIL = 1 << 25;
    private static final int ASCII = 0x80;

    private final Program program;
    private final Program.Step[] steps;
    private final byte[] bytes;
    private final Text text;
    private final int options;
    private final Cancellation cancellation;
    private final Matcher[] atoms;
    private final IntPredicate[] places;
    private final int[] registers;

    /** For each atom and ASCII character: 1 if it matches, -1 if not, 0 until Joni has been asked. */
    private final byte[] answers;

    /** Pairs, latest last: a step and a position to try instead, or the complement of a register and its old value. */
    private int[] trail = new int[64];

    private int depth;
    private int taken;

    Backtracker(
            Program program,
            byte[] bytes,
            int options,
            Function<Term.Place, IntPredicate> placeTests,
            Cancellation cancellation) {
        this.program = program;
        this.bytes = bytes;
        this.options = options;
        this.cancellation = cancellation;
        text = Text.of(bytes);
        steps = program.steps.toArray(new Program.Step[0]);
        atoms = program.atoms.stream().map(atom -> atom.matcherNoRegion(bytes)).toArray(Matcher[]::new);
        answers = new byte[atoms.length * ASCII];
        registers = new int[program.registers()];
        places = new IntPredicate[steps.length];
        for (int index = 0; index < steps.length; index++) {
            if (steps[index].term instanceof Term.Place place) {
                places[index] = placeTests.apply(place);
            }
        }
    }

    @Override
    public int run(int from, int bound, boolean anchored) {
        Arrays.fill(registers, -1);
        depth = 0;
        for (int at = from; at < (anchored ? from + 1 : bound); at++) {
            int end = isContinuation(at) ? FAILED : match(0, at, ANYWHERE);
            if (end >= 0) {
                registers[0] = at;
                registers[1] = end;
                return at;
            }
        }
        return FAILED;
    }

    @Override
    public Region groups() {
        Region region = Region.newRegion(program.groups);
        for (int group = 0; group < program.groups; group++) {
            region.setBeg(group, registers[2 * group]);
            region.setEnd(group, registers[2 * group + 1]);
        }
        return region;
    }

    /** Where a match from a step and a position ends. If there is none, the registers are left as they were. */
    private int match(int firstStep, int from, int wantedEnd) {
        int floor = depth;
        int next = firstStep;
        int at = from;
        while (true) {
            if (++taken % CHECK_EVERY == 0) {
                cancellation.check();
            }
            Program.Step step = steps[next++];
            switch (step.action) {
                case ATOM -> at = atom(step, at);
                case PLACE -> at = places[next - 1].test(at) ? at : FAILED;
                case AGAIN -> at = again((Term.Again) step.term, at);
                case LOOK -> {
                    at = look(step, next, at);
                    next = step.target;
                }
                case FORK -> push(step.target, at);
                case JUMP -> next = step.target;
                case LOOP -> next = loop(step, next, at);
                case DONE -> {
                    if (wantedEnd == ANYWHERE || at == wantedEnd) {
                        return at;
                    }
                    at = FAILED;
                }
                default -> note(step, at);
            }
            if (at == FAILED) {
                if (!undoToChoice(floor)) {
                    return FAILED;
                }
                next = trail[depth];
                at = trail[depth + 1];
            }
        }
    }

    private void note(Program.Step step, int at) {
        switch (step.action) {
            case SAVE -> set(step.slot, at);
            case CAPTURE -> {
                int number = ((Term.Group) step.term).number();
                set(2 * number, registers[step.slot]);
                set(2 * number + 1, at);
            }
            case RESET -> {
                set(step.slot, 0);
                set(step.slot + 1, -1);
            }
            default -> {
                set(step.slot, registers[step.slot] + 1);
                set(step.slot + 1, at);
            }
        }
    }

    private int atom(Program.Step step, int at) {
        // Only a mark after it could make one character's answer differ from the last time.
        boolean simple = step.term.longest() == 1 && at + 1 < bytes.length && (bytes[at] | bytes[at + 1]) >= 0;
        int known = simple ? step.slot * ASCII + bytes[at] : -1;
        if (simple && answers[known] != 0) {
            return answers[known] > 0 ? at + 1 : FAILED;
        }
        int length = atoms[step.slot].match(at, bytes.length, options);
        if (simple) {
            answers[known] = (byte) (length < 0 ? -1 : 1);
        }
        return length < 0 ? FAILED : at + length;
    }

    private int again(Term.Again again, int from) {
        int at = from;
        for (int earlier = registers[2 * again.group()]; earlier < registers[2 * again.group() + 1]; ) {
            int wanted = Chars.at(text, earlier);
            int found = Chars.at(text, at);
            boolean same = wanted == found
                    || (again.eitherCase() && WholeCharacters.fold(wanted) == WholeCharacters.fold(found));
            if (at >= bytes.length || !same) {
                return FAILED;
            }
            earlier += Utf8.length(wanted);
            at += Utf8.length(found);
        }
        return at;
    }

    /** Gives the step to take next. A round that matched nothing is the last. */
    private int loop(Program.Step step, int body, int at) {
        Term.Repeat repeat = (Term.Repeat) step.term;
        int count = registers[step.slot];
        if (count < repeat.least()) {
            return body;
        }
        if (count == repeat.most() || registers[step.slot + 1] == at) {
            return step.target;
        }
        push(repeat.lazy() ? body : step.target, at);
        return repeat.lazy() ? step.target : body;
    }

    private int look(Program.Step step, int body, int at) {
        Term.Look look = (Term.Look) step.term;
        int floor = depth;
        int end = look.isBehind() ? behind(body, at, step.slot, look.reach()) : match(body, at, ANYWHERE);
        // What it chose is final, but what it captured must still be undone by a later failure.
        int kept = floor;
        for (int entry = floor; entry < depth; entry += 2) {
            if (trail[entry] < 0) {
                trail[kept++] = trail[entry];
                trail[kept++] = trail[entry + 1];
            }
        }
        depth = kept;
        return (end != FAILED) == look.isNegative() ? FAILED : look.takes() ? end : at;
    }

    /** Tries the nearest start first, and goes no further back than the line before. */
    private int behind(int body, int at, int longest, int reach) {
        int characters = 0;
        int newlines = 0;
        for (int start = at; start >= 0 && at - start <= reach && characters <= longest; start--) {
            if (start < at && bytes[start] == '\n' && (++newlines > 1 || !program.spansLines)) {
                break;
            }
            if (!isContinuation(start)) {
                if (match(body, start, at) != FAILED) {
                    return at;
                }
                characters += start < bytes.length && bytes[start] < 0 && Chars.start(text, start) < start ? 0 : 1;
            }
        }
        return FAILED;
    }

    private boolean isContinuation(int at) {
        return at < bytes.length && (bytes[at] & 0xc0) == 0x80;
    }

    private boolean undoToChoice(int floor) {
        while (depth > floor) {
            depth -= 2;
            if (trail[depth] >= 0) {
                return true;
            }
            registers[~trail[depth]] = trail[depth + 1];
        }
        return false;
    }

    private void set(int register, int value) {
        push(~register, registers[register]);
        registers[register] = value;
    }

    private void push(int first, int second) {
        if (depth == trail.length) {
            if (depth >= LONGEST_TRAIL) {
                throw new EditorException("The pattern needs too much memory for this text");
            }
            trail = Arrays.copyOf(trail, 2 * depth);
        }
        trail[depth++] = first;
        trail[depth++] = second;
    }
}
