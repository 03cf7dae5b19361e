package org.vireo.vi;

import java.util.Optional;
import java.util.function.Consumer;
import org.vireo.api.core.EditorException;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.input.Keys;
import org.vireo.api.input.MapMode;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Lines;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Selection;
import org.vireo.vi.core.InsertSwitch;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Modes;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.SelectionSize;
import org.vireo.vi.core.Vi;
import org.vireo.vi.motion.Motion;
import org.vireo.vi.motion.Motions;

/** Reads one command of normal or visual mode, and sends it to the table that has it. */
final class NormalMode {
    private static final String PREFIXES = "gz[]Z\034";

    private final Vi vi;
    private final Memory memory;
    private final Modes modes;
    private final OfferedKeys offered;

    /** Whether CursorHold has been fired since the last key. */
    private boolean held;

    NormalMode(Vi vi) {
        this.vi = vi;
        memory = vi.get(Memory.class);
        modes = vi.get(Modes.class);
        offered = vi.get(OfferedKeys.class);
    }

    /** The keys that are only the first of two. */
    static String prefixes(boolean visual) {
        return visual ? PREFIXES + "ia" : PREFIXES;
    }

    /** The main loop's turn: a command or, once in each long enough pause, the event CursorHold. */
    void takeTurn() {
        if (startsInserting()) {
            return;
        }
        showMode();
        held = !held
                && vi.window().selection().isEmpty()
                && staysIdle(vi.settings().number("updatetime"));
        if (held) {
            vi.get(Events.class).fire("CursorHold", vi.buffer().name());
        } else {
            // Work that is done at rest may change anything, so the command looks at the window only afterwards.
            vi.keyboard().awaitKey(Long.MAX_VALUE);
            vi.keepSelectionInText();
            DisplayKeys.settle(vi);
            if (!startsInserting()) {
                runCommand();
            }
        }
    }

    private boolean startsInserting() {
        InsertSwitch wanted = vi.get(InsertSwitch.class);
        boolean starts = wanted.wantsStart();
        if (starts) {
            wanted.begin(vi);
            runCommand();
        }
        return starts;
    }

    /** The wait also ends without a key when input does, which is no pause. */
    private boolean staysIdle(long millis) {
        long started = System.nanoTime();
        return !vi.keyboard().awaitKey(millis) && (System.nanoTime() - started) / 1_000_000 >= millis;
    }

    private void showMode() {
        memory.setInputMode("command");
        vi.get(Screen.class).showMode(modeName(vi.window().selection()), false);
    }

    private void runCommand() {
        try {
            interpretCommand(Modes.NORMAL);
        } finally {
            DisplayKeys.settle(vi);
            vi.window().settleJump();
        }
    }

    /** @param plain the name of the mode while nothing is selected */
    private Request interpretCommand(String plain) {
        Request request = new Request(vi, memory.takeRepeating());
        modes.enterBetweenCommands(plain);
        boolean visual = vi.window().selection().isPresent();
        showMode();
        try {
            int key = request.readPrefix(visual ? MapMode.SELECT : MapMode.COMMAND);
            if (!offered.run(request, key)) {
                dispatch(request, request.readName(key, prefixes(visual)), visual);
            }
        } catch (Request.Abandoned cancelledByEscape) {
            // Nothing was done, and nothing is wrong.
        } finally {
            request.repeat().ifPresent(memory::setLastChange);
            if (!memory.isAboutToRepeat()) {
                modes.endCommand(plain);
            }
        }
        return request;
    }

    private void runAction(Request request) {
        if (!vi.keyboard().actionRepeats()) {
            vi.runAction();
            return;
        }
        vi.window().selection().ifPresent(selection -> request.setSelected(SelectionSize.of(vi, selection)));
        request.runAnswering(vi::runAction);
        request.markAsChange();
    }

    /** Runs a command for insert mode, which may leave the cursor past a line's end. A selection is seen through. */
    boolean runWholeCommand() {
        String mode = modes.now();
        Request last;
        do {
            last = interpretCommand(mode);
        } while (vi.window().selection().isPresent() || memory.isAboutToRepeat());
        return last.hasInserted();
    }

    /** {@code :normal}. As in elvis, the keys are never mapped under {@code compatible}. */
    void runKeys(ExCall call) {
        boolean mappable = !call.bang() && !vi.settings().get(OptionKeys.COMPATIBLE);
        if (call.argument().isEmpty()) {
            vi.window().display("normal");
            return;
        }
        if (call.addresses() == 0) {
            runKeys(call.argument(), mappable);
            return;
        }
        for (long line = call.first(); line <= call.last(); line++) {
            vi.moveTo(Math.min(vi.text().startOfLine(line), Lines.last(vi.text())));
            runKeys(call.argument(), mappable);
        }
    }

    private void runKeys(String keys, boolean mappable) {
        vi.keyboard().runWith(keys, mappable, () -> {
            try {
                while (!vi.keyboard().isExhausted()) {
                    vi.keyboard().startCommand();
                    runCommand();
                }
            } catch (EditorException e) {
                if (!e.getMessage().isEmpty()) {
                    throw e;
                }
            }
        });
    }

    private void dispatch(Request request, String name, boolean visual) {
        if (name.codePointAt(0) == Keys.ACTION) {
            runAction(request);
            return;
        }
        if (DisplayKeys.run(request, name)
                || FoldKeys.run(request, name)
                || (visual && VisualMode.run(request, name))) {
            return;
        }
        Decorations decorations = vi.get(Decorations.class);
        if (!visual && !decorations.isEmpty()) {
            FoldKeys.before(vi, name);
        }
        if (vi.settings().get(OptionKeys.STARTOFLINE) || !KeptColumn.isKeptBy(request, name)) {
            runPlain(request, name, visual);
        } else {
            long column = vi.goalColumn();
            runPlain(request, name, visual);
            KeptColumn.restore(vi, column);
        }
        if (!decorations.isEmpty()) {
            FoldKeys.after(vi, name);
        }
    }

    private void runPlain(Request request, String name, boolean visual) {

        Optional<Motion> motion = Motions.named(name);
        if (motion.isPresent()) {
            DisplayKeys.move(request, motion.get());
        } else if (!ToolKeys.run(request, name) && (visual || !Operation.run(request, name))) {
            Consumer<Request> command = (visual ? Scrolling.COMMANDS : NormalCommands.TABLE).get(name);
            if (command == null) {
                throw EditorException.silent();
            }
            command.accept(request);
        }
    }

    private String modeName(Optional<Selection> selection) {
        return selection
                .map(found -> switch (found.shape()) {
                    case CHARACTERS -> "VISUAL";
                    case LINES -> "VISUAL LINE";
                    case BLOCK -> "VISUAL BLOCK";
                })
                .orElse(vi.get(Macros.class).status());
    }
}
