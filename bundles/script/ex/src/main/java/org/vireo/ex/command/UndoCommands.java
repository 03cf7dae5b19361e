package org.vireo.ex.command;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.COUNT;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.buffer.UndoHistory;
import org.vireo.api.buffer.UndoTree;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Lines;

/** The commands that move through a buffer's undo tree. */
public final class UndoCommands {
    public static final List<ExCommand> ALL = Risk.HARMLESS.of(List.of(
            ExCommand.of(
                    "u[ndo]",
                    NONE,
                    "Undo the last change, or so many. With #N, go to just after change N; with 0, to before the first.",
                    UndoCommands::undo,
                    COUNT,
                    TEXT),
            ExCommand.of(
                    "red[o]", NONE, "Redo what was undone.", call -> replay(call, UndoHistory::redo, "redo"), COUNT),
            ExCommand.of(
                    "ea[rlier]",
                    NONE,
                    "Go back N changes in time, undone ones included; or by Ns, Nm, Nh or Nd; or by Nf writes.",
                    call -> travel(call, -1),
                    TEXT),
            ExCommand.of(
                    "lat[er]",
                    NONE,
                    "Go forward N changes in time; or by Ns, Nm, Nh or Nd; or by Nf writes.",
                    call -> travel(call, 1),
                    TEXT),
            ExCommand.of(
                    "undoj[oin]",
                    NONE,
                    "Make the changes of the commands that follow a part of the last undo step.",
                    call -> call.buffer().history().reopenStep()),
            ExCommand.of("undol[ist]", NONE, "List the ends of the undo tree's branches.", UndoCommands::list)));

    /** Younger steps are listed by their age. */
    private static final long RECENT_SECONDS = 100;

    private UndoCommands() {}

    private static void undo(ExCall call) {
        String argument = call.argument();
        if (argument.isEmpty() && call.count().orElse(1) > 0) {
            replay(call, UndoHistory::undo, "undo");
        } else if (argument.isEmpty() || (call.count().isEmpty() && argument.matches("#\\d{1,18}"))) {
            call.buffer()
                    .history()
                    .goTo(argument.isEmpty() ? 0 : Long.parseLong(argument.substring(1)))
                    .ifPresent(cursor -> moveTo(call, cursor));
        } else {
            throw new EditorException("Trailing characters: " + argument);
        }
    }

    private static void replay(ExCall call, Function<UndoHistory, OptionalLong> step, String verb) {
        long count = call.count().orElse(1);
        // With one level, each undo undoes the one before, so only whether the count is odd matters.
        boolean toggles = count > 2 && call.buffer().settings().get(OptionKeys.UNDOLEVELS) == 0;
        for (long left = toggles ? 2 + count % 2 : count; left > 0; left--) {
            call.editor().cancellation().check();
            OptionalLong cursor = step.apply(call.buffer().history());
            if (cursor.isEmpty()) {
                call.get(Messages.class).info("Nothing more to " + verb);
                call.window().moveTo(call.window().cursor());
                return;
            }
            moveTo(call, cursor.getAsLong());
        }
    }

    private static void travel(ExCall call, int direction) {
        Matcher written =
                Pattern.compile("(\\d+)([smhdf]?)").matcher(call.argument().isEmpty() ? "1" : call.argument());
        if (!written.matches()) {
            throw new EditorException("Not a number of changes, a time or a number of writes: " + call.argument());
        }
        long distance = direction
                * new BigInteger(written.group(1))
                        .min(BigInteger.valueOf(Integer.MAX_VALUE))
                        .longValue();
        if (distance == 0) {
            return;
        }
        UndoHistory history = call.buffer().history();
        OptionalLong cursor =
                switch (written.group(2)) {
                    case "s" -> history.travelInTime(Duration.ofSeconds(distance));
                    case "m" -> history.travelInTime(Duration.ofMinutes(distance));
                    case "h" -> history.travelInTime(Duration.ofHours(distance));
                    case "d" -> history.travelInTime(Duration.ofDays(distance));
                    case "f" -> history.travelByWrites(distance);
                    default -> history.travel(distance);
                };
        cursor.ifPresentOrElse(
                offset -> moveTo(call, offset),
                () -> call.get(Messages.class)
                        .info("Already at the " + (direction < 0 ? "oldest" : "newest") + " change"));
    }

    private static void moveTo(ExCall call, long cursor) {
        call.window().moveTo(Lines.onCharacter(call.buffer().text(), cursor));
    }

    private static void list(ExCall call) {
        List<UndoTree.Step> steps = call.buffer().history().tree().steps();
        Messages messages = call.get(Messages.class);
        messages.print(steps.size() == 1 ? "Nothing to undo" : "number changes  when               saved");
        Map<Long, Long> depths = new HashMap<>();
        Map<Long, UndoTree.Step> leaves = new TreeMap<>();
        for (UndoTree.Step step : steps.subList(1, steps.size())) {
            depths.put(step.number(), depths.getOrDefault(step.parent(), 0L) + 1);
            leaves.remove(step.parent());
            leaves.put(step.number(), step);
        }
        leaves.forEach((number, step) -> messages.print(String.format(
                        "%6d %7d  %-19s%3s",
                        number,
                        depths.get(number),
                        when(step.time(), call.editor().host().clock()),
                        step.write() == 0 ? "" : step.write())
                .stripTrailing()));
    }

    private static String when(Instant time, Clock clock) {
        Duration age = Duration.between(time, clock.instant());
        if (!age.isNegative() && age.toSeconds() < RECENT_SECONDS) {
            return age.toSeconds() + (age.toSeconds() == 1 ? " second ago" : " seconds ago");
        }
        return DateTimeFormatter.ofPattern(age.toHours() < 12 ? "HH:mm:ss" : "yyyy/MM/dd HH:mm:ss", Locale.ROOT)
                .format(time.atZone(clock.getZone()));
    }
}
