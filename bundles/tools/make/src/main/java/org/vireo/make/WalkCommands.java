package org.vireo.make;

import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.LINE;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.script.ScriptRunner;
import org.vireo.api.text.Text;

/** The commands that go to entries. */
final class WalkCommands {
    static final List<ExCommand> ALL = new Twins()
            .add(
                    "- ll",
                    NUMBER,
                    "Go to entry N of the LIST, or to the current one.",
                    WalkCommands::numbered,
                    BANG,
                    TEXT)
            .add("cn[ext] lne[xt]", NUMBER, "Go to the next entry of the LIST.", step(1, false), BANG, TEXT)
            .add(
                    "cp[revious] lpre[vious]",
                    NUMBER,
                    "Go to the previous entry of the LIST.",
                    step(-1, false),
                    BANG,
                    TEXT)
            .add("cN[ext] lN[ext]", NUMBER, "Go to the previous entry of the LIST.", step(-1, false), BANG, TEXT)
            .add(
                    "cnf[ile] lnf[ile]",
                    NUMBER,
                    "Go to the first entry in the LIST's next file.",
                    step(1, true),
                    BANG,
                    TEXT)
            .add(
                    "cpf[ile] lpf[ile]",
                    NUMBER,
                    "Go to the last entry in the LIST's previous file.",
                    step(-1, true),
                    BANG,
                    TEXT)
            .add(
                    "cNf[ile] lNf[ile]",
                    NUMBER,
                    "Go to the last entry in the LIST's previous file.",
                    step(-1, true),
                    BANG,
                    TEXT)
            .add(
                    "cfir[st] lfir[st]",
                    NUMBER,
                    "Go to the first entry of the LIST, or to entry N.",
                    end(false),
                    BANG,
                    TEXT)
            .add(
                    "cr[ewind] lr[ewind]",
                    NUMBER,
                    "Go to the first entry of the LIST, or to entry N.",
                    end(false),
                    BANG,
                    TEXT)
            .add("cla[st] lla[st]", NUMBER, "Go to the last entry of the LIST, or to entry N.", end(true), BANG, TEXT)
            .add("cabo[ve] lab[ove]", NUMBER, "Go to the LIST's entry above this line.", nearby(-1, true), TEXT)
            .add("cbel[ow] lbel[ow]", NUMBER, "Go to the LIST's entry below this line.", nearby(1, true), TEXT)
            .add("cbe[fore] lbe[fore]", NUMBER, "Go to the LIST's entry before the cursor.", nearby(-1, false), TEXT)
            .add("caf[ter] laf[ter]", NUMBER, "Go to the LIST's entry after the cursor.", nearby(1, false), TEXT)
            .add(
                    "cdo ld[o]",
                    NUMBER,
                    "Run commands at each entry of the LIST.",
                    (call, stack) -> inEach(call, stack, false),
                    BANG,
                    LINE)
            .add(
                    "cfd[o] lfd[o]",
                    NUMBER,
                    "Run commands in each file of the LIST.",
                    (call, stack) -> inEach(call, stack, true),
                    BANG,
                    LINE)
            .commands();

    private WalkCommands() {}

    /** Goes to an entry that is counted from 1, or to the last if there are fewer. */
    static void goTo(ExCall call, ListStack stack, long number) {
        int index = (int) Math.min(number, stack.filled().entries().size()) - 1;
        new Jump(call.editor(), stack).to(Math.max(0, index), call.bang());
    }

    private static void numbered(ExCall call, ListStack stack) {
        goTo(call, stack, Twins.number(call, stack.filled().current() + 1L));
    }

    private static BiConsumer<ExCall, ListStack> step(int direction, boolean byFiles) {
        return (call, stack) -> goTo(call, stack, stack.filled().away(direction, Twins.number(call, 1), byFiles) + 1L);
    }

    private static BiConsumer<ExCall, ListStack> end(boolean last) {
        return (call, stack) -> {
            int[] stops = stack.filled().stops();
            goTo(call, stack, Twins.number(call, stops[last ? stops.length - 1 : 0] + 1L));
        };
    }

    /** Steps through this buffer's entries from the cursor. By lines, only the first entry of each counts. */
    private static BiConsumer<ExCall, ListStack> nearby(int direction, boolean byLines) {
        return (call, stack) -> {
            ErrorList list = stack.filled();
            call.buffer().file().ifPresent(file -> list.follow(call.buffer(), file));
            Text text = call.buffer().text();
            long cursor = byLines
                    ? text.lineStart(call.window().cursor())
                    : call.window().cursor();
            Map<Long, Integer> beyond = new TreeMap<>();
            for (int index : list.stops()) {
                Entry entry = list.entries().get(index);
                Optional<Long> offset = entry.isIn(call.buffer()) ? entry.offsetIn(text) : Optional.empty();
                offset.map(at -> direction * ((byLines ? text.lineStart(at) : at) - cursor))
                        .filter(distance -> distance > 0)
                        .ifPresent(distance -> beyond.putIfAbsent(distance, index));
            }
            int reached = beyond.values().stream()
                    .limit(Twins.number(call, 1))
                    .reduce((nearer, further) -> further)
                    .orElseThrow(() -> new EditorException("No more errors"));
            goTo(call, stack, reached + 1L);
        };
    }

    /** As in Vim, a command that fails at one entry is still run at the rest. A jump that fails ends it all. */
    private static void inEach(ExCall call, ListStack stack, boolean byFiles) {
        String commands = call.commands();
        ErrorList list = stack.list().filter(ErrorList::hasRecognized).orElse(null);
        if (list == null) {
            return;
        }
        int[] stops = list.stops();
        int[] chosen = IntStream.range(0, stops.length)
                .filter(at -> !byFiles || at == 0 || !list.isSameFile(stops[at], stops[at - 1]))
                .map(at -> stops[at])
                .toArray();
        if (call.addresses() > 0) {
            if (call.first() < 1 || call.first() > Math.min(call.last(), chosen.length)) {
                throw new EditorException("The list has only " + chosen.length + (byFiles ? " files" : " entries"));
            }
            chosen = Arrays.copyOfRange(chosen, (int) call.first() - 1, (int) Math.min(call.last(), chosen.length));
        }
        EditorException failure = null;
        for (int at = 0; at < chosen.length && stack.list().equals(Optional.of(list)); at++) {
            call.editor().cancellation().check(at, chosen.length);
            goTo(call, stack, chosen[at] + 1L);
            EditorException failed = attempt(call, commands);
            failure = failure == null ? failed : failure;
        }
        if (failure != null) {
            throw failure;
        }
    }

    private static @Nullable EditorException attempt(ExCall call, String commands) {
        try {
            call.editor().service(ScriptRunner.class).run(call.editor(), commands);
            return null;
        } catch (Cancelled interrupted) {
            throw interrupted;
        } catch (EditorException failed) {
            return failed;
        }
    }
}
