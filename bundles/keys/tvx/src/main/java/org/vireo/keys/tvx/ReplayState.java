package org.vireo.keys.tvx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.text.Words;

/** Everything but the text that a command's effect depends on, by name: the log writes these, and replay sets them. */
final class ReplayState {
    /** The options that typing, tidying and words obey. */
    private static final List<String> OPTIONS = Words.of("""
            autoindent autotab tabstop shiftwidth textwidth formatoptions joinspaces iskeyword paste""");

    /** A log may have this, but its textwidth says the same without regard to the window. */
    private static final String IMPLIED = "wrapmargin";

    private final Tvx tvx;
    private final Map<String, Fact> facts = new LinkedHashMap<>();

    /** A value is a {@link Text}, or anything that spells itself. */
    private record Fact(Supplier<Object> get, Consumer<String> set) {}

    ReplayState(Tvx tvx) {
        this.tvx = tvx;
        Parameters parameters = tvx.parameters;
        add("keys", () -> tvx.interpreter.keys().toString(), value -> tvx.interpreter.use(KeySet.described(value)));
        add("page", tvx.display::pageLines, value -> tvx.display.loggedPage = (int) number(value, 9999));
        addFlag("source", () -> !tvx.cursor.window().viewport().isRendered(), this::showSource);
        OPTIONS.forEach(this::addOption);
        addFlag("anycase", () -> parameters.anyCase, on -> parameters.anyCase = on);
        addFlag("wild", () -> parameters.wildCards, on -> parameters.wildCards = on);
        addFlag("cut", parameters::isCutting, on -> parameters.cutting = Optional.of(on));
        add("userset", () -> parameters.userSet, value -> parameters.userSet = value);
        add("pattern", () -> tvx.finder.pattern, value -> tvx.finder.pattern = value);
        addFlag("backward", () -> tvx.finder.backward, on -> tvx.finder.backward = on);
        add("found", () -> tvx.finder.found, value -> tvx.finder.found = Text.of(value));
        add("saved", () -> tvx.saveBuffer.lines, value -> tvx.saveBuffer.lines = Text.of(value));
        add("killed", () -> tvx.erasing.killed, value -> tvx.erasing.killed = Text.of(value));
        add("loop", () -> tvx.loops.current, value -> tvx.loops.current = Loops.checked(number(value, Count.MOST)));
        IntStream.rangeClosed(1, Loops.COUNT)
                .forEach(n -> add("loop" + n, () -> tvx.loops.get(n), value -> tvx.loops.set(n, value)));
        IntStream.rangeClosed(0, NotedLines.JUMP).forEach(this::addNote);
        add("at", this::place, this::setPlace);
    }

    static long number(String written, long most) {
        if (!written.matches("\\d{1,18}") || Long.parseLong(written) > most) {
            throw new EditorException("expected a number up to " + most + ", not " + written);
        }
        return Long.parseLong(written);
    }

    /** Whether a fact is an offset, which an edit may or may not have moved in the same way. */
    static boolean isPlace(String name, Object value) {
        return name.equals("at") || (name.startsWith("note") && !value.equals(""));
    }

    Map<String, Object> values() {
        Map<String, Object> values = new LinkedHashMap<>();
        facts.forEach((name, fact) -> values.put(name, fact.get().get()));
        return values;
    }

    void set(String name, String value) {
        Fact fact = facts.get(name);
        if (fact != null) {
            fact.set().accept(value);
        } else if (!name.equals(IMPLIED)) {
            throw new EditorException("@{" + name + "} is not known");
        }
    }

    private void add(String name, Supplier<Object> get, Consumer<String> set) {
        facts.put(name, new Fact(get, set));
    }

    private void addFlag(String name, Supplier<Object> get, Consumer<Boolean> set) {
        add(name, get, value -> set.accept(Boolean.parseBoolean(value)));
    }

    private void addOption(String name) {
        Supplier<Object> get = () -> tvx.cursor.window().settings().get(name).toString();
        add(name, get, value -> {
            if (!value.equals(get.get())) {
                Option option = tvx.get(Options.class).variable(name).option();
                tvx.get(Trust.class).requireUse(option, name);
                tvx.cursor.window().settings().set(name, option.type().parse(value));
            }
        });
    }

    /** On a formatted page, the same keys would move by its rows and step over markup. */
    private void showSource(boolean wanted) {
        if (wanted && tvx.cursor.window().viewport().isRendered()) {
            tvx.cursor.window().display("normal");
        }
    }

    private void addNote(int number) {
        add(
                "note" + number,
                () -> tvx.notes.get(number).stream()
                        .mapToObj(Long::toString)
                        .findAny()
                        .orElse(""),
                value -> tvx.notes.set(
                        number,
                        value.isEmpty()
                                ? OptionalLong.empty()
                                : OptionalLong.of(
                                        number(value, tvx.cursor.text().length()))));
    }

    /** The cursor; then, unless they are as usual, its goal column and the last command's trail. */
    private String place() {
        OptionalLong goal = tvx.cursor.window().goalColumn();
        LastThing trail = tvx.cursor.pending();
        String at = Long.toString(tvx.cursor.at());
        return goal.isEmpty() && trail.equals(LastThing.NONE)
                ? at
                : at + " " + (goal.isEmpty() ? "-" : Math.min(goal.getAsLong(), Count.MOST)) + " "
                        + trail.thing().from() + " " + trail.thing().to() + " " + trail.saving() + " "
                        + trail.pastEnd();
    }

    private void setPlace(String value) {
        Cursor cursor = tvx.cursor;
        List<String> words = Words.of(value);
        cursor.moveTo(number(Words.first(value), cursor.end()));
        cursor.leave(LastThing.NONE);
        if (words.size() == 6) {
            if (!words.get(1).equals("-")) {
                cursor.window().setGoalColumn(number(words.get(1), Count.MOST));
            }
            long to = number(words.get(3), cursor.text().length());
            cursor.leave(new LastThing(
                    new Span(number(words.get(2), to), to),
                    Boolean.parseBoolean(words.get(4)),
                    Boolean.parseBoolean(words.get(5))));
        }
    }
}
