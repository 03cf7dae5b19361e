package org.vireo.ex.command;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The commands that list and forget marks, jumps and the places of changes. */
public final class PlaceCommands {
    public static final List<ExCommand> ALL = List.of(
            ExCommand.of("marks", NONE, "List the marks, or those named.", PlaceCommands::marks, KEYS)
                    .completing(PlaceCommands::markNames),
            ExCommand.of(
                            "delm[arks]",
                            NONE,
                            "Forget marks, such as a or b-f. With !, all of this buffer's but capitals, and its list of changes.",
                            PlaceCommands::deleteMarks,
                            BANG,
                            KEYS)
                    .completing(PlaceCommands::markNames),
            ExCommand.of("ju[mps]", NONE, "List the places that ^O and Tab go to.", PlaceCommands::jumps),
            ExCommand.of(
                    "cle[arjumps]",
                    NONE,
                    "Empty this window's jump list.",
                    call -> call.window().clearJumps()),
            ExCommand.of("changes", NONE, "List the places that g; and g, go to.", PlaceCommands::changes));

    /** Besides letters and digits. */
    private static final String DELETABLE = "\"^.[]<>";

    private PlaceCommands() {}

    private static List<String> markNames(Editor editor, String typed) {
        return editor.get(Windows.class).current().buffer().marks().names().stream()
                .filter(name -> typed.indexOf(name) < 0 && name != '\'')
                .map(name -> typed + name)
                .toList();
    }

    private static void marks(ExCall call) {
        String wanted = call.argument().strip();
        List<Buffer> buffers = new ArrayList<>(List.of(call.buffer()));
        call.get(Buffers.class).list().stream()
                .filter(other -> !other.equals(call.buffer()))
                .forEach(buffers::add);
        for (Buffer buffer : buffers) {
            for (char name : buffer.marks().names()) {
                if ((wanted.isEmpty() || wanted.indexOf(name) >= 0)
                        && (buffer.equals(call.buffer()) || Character.isUpperCase(name))) {
                    long at = buffer.marks().require(name);
                    Text text = buffer.text();
                    print(
                            call,
                            String.format(" %c %6d %4d ", name, text.lineOf(at), at - text.lineStart(at)),
                            buffer,
                            text.lineStart(at));
                }
            }
        }
    }

    private static void deleteMarks(ExCall call) {
        String written = call.argument().replaceAll("[ \t\\\\]", "");
        if (call.bang() != written.isEmpty()) {
            throw new EditorException("Name the marks to delete, or else give a !");
        }
        if (call.bang()) {
            call.buffer().marks().clearChanges();
        }
        for (char name : namesIn(call.bang() ? "a-z\"^.[]" : written).toCharArray()) {
            for (Buffer buffer :
                    Character.isUpperCase(name) ? call.get(Buffers.class).list() : List.of(call.buffer())) {
                buffer.marks().remove(name);
            }
        }
    }

    private static String namesIn(String written) {
        StringBuilder names = new StringBuilder();
        for (int at = 0; at < written.length(); at++) {
            char first = written.charAt(at);
            boolean plain = first < 0x80 && Character.isLetterOrDigit(first);
            boolean range = plain && at + 2 < written.length() && written.charAt(at + 1) == '-';
            char last = range ? written.charAt(at + 2) : first;
            if (plain
                    ? last < first || last >= 0x80 || Character.getType(last) != Character.getType(first)
                    : DELETABLE.indexOf(first) < 0) {
                throw new EditorException("Not a mark or a range of marks: " + written.substring(at));
            }
            IntStream.rangeClosed(first, last).forEach(names::appendCodePoint);
            at += range ? 2 : 0;
        }
        return names.toString();
    }

    private static void jumps(ExCall call) {
        list(call, " jump line  col file/text", "%c%3d %5d %4d ", call.window().jumps());
    }

    private static void changes(ExCall call) {
        Buffer buffer = call.buffer();
        List<Window.Jumps.Place> places = buffer.marks().changes().stream()
                .map(offset -> new Window.Jumps.Place(buffer, offset))
                .toList();
        list(
                call,
                "change line  col text",
                "%c %3d %5d %4d ",
                new Window.Jumps(places, buffer.marks().changeIndex()));
    }

    /** Each place is numbered by the count that goes to it. */
    private static void list(ExCall call, String heading, String format, Window.Jumps list) {
        call.get(Messages.class).print(heading);
        for (int index = 0; index < list.places().size(); index++) {
            Buffer buffer = list.places().get(index).buffer();
            long at = list.places().get(index).offset();
            Text text = buffer.text();
            String numbers = String.format(
                    format,
                    index == list.index() ? '>' : ' ',
                    Math.abs(index - list.index()),
                    text.lineOf(at),
                    at - text.lineStart(at));
            print(call, numbers, buffer, Lines.indentEnd(text, at));
        }
        if (list.index() == list.places().size()) {
            call.get(Messages.class).print(">");
        }
    }

    /** Prints numbers, and then a line's text or, if that is in another buffer, that buffer's name. */
    private static void print(ExCall call, String numbers, Buffer buffer, long from) {
        Text text = buffer.text();
        Text shown = buffer.equals(call.buffer()) ? text.slice(from, text.lineEnd(from)) : Text.of(buffer.name());
        call.get(Messages.class).print(numbers + PrintCommands.excerpt(call, shown, numbers.length()));
    }
}
