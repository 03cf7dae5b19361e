package org.vireo.vi.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Authority;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.Binding;
import org.vireo.api.input.Digraphs;
import org.vireo.api.input.Keys;
import org.vireo.api.input.LineEditor;
import org.vireo.api.input.MapMode;

/** One command as it is typed: its count and register, and the keys that would repeat it. */
public final class Request {
    private static final long LARGEST_COUNT = 999_999_999;

    private final Vi vi;
    private final @Nullable Repeat repeated;
    private final List<String> answers = new ArrayList<>();
    private final StringBuilder keys = new StringBuilder();
    private final long origin;
    private long count;
    private char register = Registers.UNNAMED;
    private boolean change;
    private String operator = "";
    private Authority author = Authority.USER;
    private boolean inserted;
    private @Nullable SelectionSize selected;

    /** Starts a command, which is {@code repeated} if dot is replaying it. */
    public Request(Vi vi, boolean repeated) {
        this.vi = vi;
        this.repeated = repeated ? vi.get(Memory.class).lastChange().orElse(null) : null;
        origin = vi.cursor();
    }

    /** Where the cursor was before the command. */
    public long origin() {
        return origin;
    }

    public Vi vi() {
        return vi;
    }

    public boolean isRepeated() {
        return repeated != null;
    }

    /** The keys of the extension's operator that is being repeated; empty for none. */
    public String repeatedOperator() {
        return repeated == null ? "" : repeated.operator();
    }

    public void setOperator(String name) {
        operator = name;
    }

    public boolean hasCount() {
        return count > 0;
    }

    public long count() {
        return Math.max(1, count);
    }

    /** The count as it was given: 0 if none was. */
    public long givenCount() {
        return hasCount() ? count : 0;
    }

    public char register() {
        return register;
    }

    /** Reads any counts, which multiply, and a register if one may come. Returns the key after them. */
    public int readPrefix(MapMode mode) {
        int key = next(mode);
        while (true) {
            long typed = 0;
            long before = count;
            for (;
                    (key >= (typed == 0 ? '1' : '0') && key <= '9') || (key == Keys.DELETE && typed > 0);
                    key = next(mode)) {
                typed = key == Keys.DELETE ? typed / 10 : Math.min(LARGEST_COUNT, typed * 10 + key - '0');
                count = typed == 0 ? before : Math.min(LARGEST_COUNT, Math.max(1, before) * typed);
            }
            if (key != '"' || mode == MapMode.MOTION) {
                return key;
            }
            int name = vi.keyboard().nextUnmapped();
            Vi.require(vi.get(LineEditor.class).prepareRegister(name));
            register = (char) name;
            key = next(mode);
        }
    }

    private int next(MapMode mode) {
        return vi.keyboard().next(mode, new Binding.Prefix(count, register));
    }

    /** Completes the longest of some names that start with a key: see {@link org.vireo.api.input.Keyboard#readRestOf}. */
    public Optional<String> readOneOf(int first, Collection<String> names, boolean patient) {
        Optional<String> name = vi.keyboard().readRestOf(first, names, patient);
        name.ifPresent(this::record);
        return name;
    }

    /**
     * Runs an extension's code, and notes the keys that it reads. A repeat gives it those apart from the command's own, so
     * that any which it no longer wants are not taken for commands.
     */
    public void runAnswering(Runnable code) {
        int index = answers.size();
        String earlier = repeated != null && index < repeated.answers().size()
                ? repeated.answers().get(index)
                : "";
        answers.add(earlier);
        if (earlier.isEmpty()) {
            answers.set(index, vi.keyboard().keysReadBy(code));
        } else {
            vi.keyboard().runWith(earlier, false, code);
        }
    }

    /** Who has had a hand in it so far. Dot runs it with their permissions. */
    public Authority author() {
        noteAuthor();
        return author;
    }

    /** For a command whose keys each have their own authors, as those of an insert do. */
    public void noteAuthor() {
        author = author.and(vi.editor().actors().authority());
    }

    /** Completes the name of a command that starts with a key: some keys are only the first of two. */
    public String readName(int first, String prefixes) {
        record(first == Keys.ACTION ? vi.keyboard().action().keys() : Character.toString(first));
        return Character.toString(first) + (prefixes.indexOf(first) >= 0 ? Character.toString(readKey()) : "");
    }

    /** Reads a command's argument. Esc cancels the command, and so does a click. */
    public int readKey() {
        int key = vi.keyboard().nextUnmapped();
        if (key == Keys.ESCAPE || key == Keys.INTERRUPT || key == Keys.ACTION) {
            throw new Abandoned();
        }
        record(Character.toString(key));
        return key;
    }

    /** Reads a character to find, which may be a digraph. */
    public int readTarget() {
        int key = readKey();
        return key == Digraphs.KEY ? readDigraph() : key;
    }

    private int readDigraph() {
        String composed = vi.get(Digraphs.class).read(this::readKey);
        Vi.require(composed.codePointCount(0, composed.length()) == 1);
        return composed.codePointAt(0);
    }

    /** Reads a character to put, which may be a digraph, or quoted by ^V. */
    public String readCharacter() {
        int key = readKey();
        Vi.require(!Keys.isSpecial(key));
        if (key != Keys.control('V')) {
            return Character.toString(key == Digraphs.KEY ? readDigraph() : key);
        }
        String quoted = vi.keyboard().nextQuoted();
        record(quoted);
        return quoted;
    }

    /** Notes a line that was read at a prompt, so that a repeat enters it again. */
    public void recordLine(String line) {
        record(quoted(line) + "\r");
    }

    /** Keys that type some text exactly. */
    public static String quoted(String text) {
        StringBuilder typed = new StringBuilder();
        text.codePoints()
                .forEach(c ->
                        typed.append(c < ' ' || c == Keys.RUBOUT ? "\026" : "").append(Keys.literal(c)));
        return typed.toString();
    }

    public void record(String more) {
        keys.append(more);
    }

    /** Forgets the keys so far, and the count: the command goes on as another. */
    public void restartAs(String command) {
        count = 0;
        selected = null;
        replaceKeys(command);
    }

    /** Has dot run other keys in the place of those typed. */
    public void replaceKeys(String command) {
        keys.replace(0, keys.length(), command);
    }

    /** Notes that dot already knows all that it needs of this command. */
    public void markAsDone() {
        change = false;
    }

    /** Makes this the command that dot repeats, once it has ended. */
    public void markAsChange() {
        change = true;
    }

    /** Whether the user has typed in insert mode for it, and left that mode. */
    public boolean hasInserted() {
        return inserted;
    }

    public void setInserted(boolean typed) {
        inserted = typed;
    }

    public void setSelected(SelectionSize size) {
        selected = size;
    }

    public Optional<Repeat> repeat() {
        return change
                ? Optional.of(new Repeat(
                        register, count, keys.toString(), selected, operator, List.copyOf(answers), author()))
                : Optional.empty();
    }

    /** The user pressed Esc in the middle of a command, which is no error. */
    public static final class Abandoned extends EditorException {
        private static final long serialVersionUID = 1;

        public Abandoned() {
            super("");
        }
    }
}
