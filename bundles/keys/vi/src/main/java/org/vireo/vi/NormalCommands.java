package org.vireo.vi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.EditorException;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.Keys;
import org.vireo.api.script.CommandCall;
import org.vireo.api.script.Commands;
import org.vireo.api.text.Chars;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.vi.core.KeyTable;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Modes;
import org.vireo.vi.core.Repeat;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.SelectionSize;
import org.vireo.vi.core.Vi;
import org.vireo.vi.insert.Indents;
import org.vireo.vi.insert.Insert;
import org.vireo.vi.operator.Numbers;
import org.vireo.vi.operator.Putting;
import org.vireo.vi.operator.Reshaping;
import org.vireo.vi.operator.Retyping;

/** The commands of normal mode that are neither motions nor operators. */
final class NormalCommands {
    static final Map<String, Consumer<Request>> TABLE = table();

    private NormalCommands() {}

    static void commandLine(Vi vi, String initial) {
        vi.get(Modes.class).prompting(() -> vi.get(Ex.class).prompt(initial)).ifPresent(vi.get(Ex.class)::runTyped);
    }

    private static Map<String, Consumer<Request>> table() {
        Map<String, Consumer<Request>> table = new HashMap<>(Scrolling.COMMANDS);
        BiConsumer<String, Consumer<Request>> add = (names, command) -> KeyTable.put(table, names, command);
        add.accept("i <Insert>", request -> insertBeside(request, false));
        add.accept("a", request -> insertBeside(request, true));
        add.accept("I", insertAt(vi -> Lines.indentEnd(vi.text(), vi.cursor())));
        add.accept("gI", insertAt(vi -> vi.text().lineStart(vi.cursor())));
        add.accept("A", insertAt(vi -> vi.text().lineEnd(vi.cursor())));
        add.accept("gi", request -> {
            request.replaceKeys("i");
            insertAt(vi -> vi.buffer().marks().get('^').orElse(vi.cursor())).accept(request);
        });
        add.accept("o", request -> openLine(request, true));
        add.accept("O", request -> openLine(request, false));
        add.accept("R", request -> Insert.run(request, Insert.Style.REPLACE, request.count()));
        add.accept("gR", request -> Insert.run(request, Insert.Style.VIRTUAL_REPLACE, request.count()));
        add.accept("gr", NormalCommands::replaceVirtually);
        add.accept("r", Retyping::replaceCharacters);
        add.accept("~", Retyping::switchCase);
        add.accept("J", request -> Reshaping.join(request, request.count(), true));
        add.accept("gJ", request -> Reshaping.join(request, request.count(), false));
        for (String keys : List.of("p", "P", "gp", "gP")) {
            table.put(keys, request -> Putting.put(request, keys.endsWith("p"), keys.startsWith("g")));
        }
        add.accept("zp", request -> Putting.putUnpadded(request, true));
        add.accept("zP", request -> Putting.putUnpadded(request, false));
        add.accept("]p", request -> Putting.putIndented(request, true));
        add.accept("[p [P ]P", request -> Putting.putIndented(request, false));
        table.put(Character.toString(Keys.PASTE), Putting::paste);
        add.accept("<C-A>", request -> Numbers.add(request, request.count()));
        add.accept("<C-X>", request -> Numbers.add(request, -request.count()));
        add.accept(".", NormalCommands::repeat);
        Undoing.addTo(add);
        add.accept("gV <C-\\><C-N> <C-\\><C-G>", request -> {});
        add.accept("m", NormalCommands::mark);
        add.accept("<C-O>", request -> Vi.require(request.vi().window().followJumps(-request.count())));
        add.accept("<Tab>", request -> Vi.require(request.vi().window().followJumps(request.count())));
        add.accept(
                ":",
                request -> commandLine(
                        request.vi(),
                        !request.hasCount() ? "" : request.count() == 1 ? "." : ".,.+" + (request.count() - 1)));
        add.accept("Q gQ", request -> request.vi().get(Ex.class).converse());
        add.accept(
                "<Esc>",
                request -> Vi.require(request.hasCount()
                        || request.register() != Registers.UNNAMED
                        || request.vi().keyboard().isReplaying()
                        || !request.vi().keyboard().wasTyped()));
        add.accept("<C-C>", request -> request.vi().info("Type :qa! and press Enter to discard all changes and quit"));
        add.accept("&", standingFor(Commands.REPEAT_SUBSTITUTE));
        add.accept(
                "g&",
                standingFor(
                        Commands.SUBSTITUTE_LAST_SEARCH.on(1, CommandCall.LAST).with("&")));
        add.accept("ZZ", standingFor(Commands.EXIT));
        add.accept("ZQ", standingFor(Commands.QUIT.forced()));
        add.accept("<C-Z>", standingFor(Commands.SUSPEND));
        add.accept("<C-L>", standingFor(Commands.REDRAW));
        add.accept("g<lt>", standingFor(Commands.MESSAGES));
        add.accept("gt", counting(Commands.TAB_NEXT));
        add.accept("gT", counting(Commands.TAB_PREVIOUS));
        add.accept("<C-T>", counting(Commands.POP));
        add.accept("<C-W>", WindowKeys::run);
        Lookups.addTo(add);
        Reports.addTo(add);
        VisualMode.addStarters(table);
        Macros.addTo(table);
        return table;
    }

    private static Consumer<Request> standingFor(CommandCall command) {
        return request -> request.vi().run(command);
    }

    private static Consumer<Request> counting(CommandCall command) {
        return request -> request.vi().run(command.counted(request.givenCount()));
    }

    private static void replaceVirtually(Request request) {
        String character = request.readCharacter();
        request.replaceKeys("gR");
        request.vi().keyboard().feed(Request.quoted(character) + "\033", 1, false);
        Insert.run(request, Insert.Style.VIRTUAL_REPLACE, request.count());
        request.setInserted(false);
    }

    private static Consumer<Request> insertAt(ToLongFunction<Vi> place) {
        return request -> {
            request.vi().moveTo(place.applyAsLong(request.vi()));
            Insert.run(request, Insert.Style.PLAIN, request.count());
        };
    }

    private static void insertBeside(Request request, boolean after) {
        Vi vi = request.vi();
        if (vi.virtual().isOn()) {
            vi.virtual().moveTo(vi.cursor(), vi.virtual().columnAfter(after ? 1 : 0));
        } else {
            vi.moveTo(
                    after && vi.text().byteAt(vi.cursor()) != '\n' ? Chars.next(vi.text(), vi.cursor()) : vi.cursor());
        }
        Insert.run(request, Insert.Style.PLAIN, request.count());
    }

    private static void openLine(Request request, boolean below) {
        Vi vi = request.vi();
        Text text = vi.text();
        long at = below ? Lines.next(text, vi.cursor()) : text.lineStart(vi.cursor());
        String indent = Indents.ofOpenedLine(vi, !below);
        vi.replace(at, at, indent + "\n");
        vi.moveTo(at + Utf8.encode(indent).length);
        Insert.run(request, Insert.Style.OPENED_LINE, request.count());
    }

    /** A numbered register counts up, so that {@code "1p..} goes through the last deletions. */
    private static void repeat(Request request) {
        Vi vi = request.vi();
        Memory memory = vi.get(Memory.class);
        Repeat last = memory.changeToRepeat().orElseThrow(EditorException::silent);
        char register =
                last.register() >= '1' && last.register() < '9' ? (char) (last.register() + 1) : last.register();
        SelectionSize selected = last.selected();
        long count = request.hasCount() && selected == null ? request.count() : last.count();
        if (selected != null) {
            selected.selectFromCursor(vi);
        }
        vi.editor().actors().involve(last.author());
        char name = register == Registers.UNNAMED ? request.register() : register;
        vi.keyboard().feed("\"" + name + (name == '=' ? "\r" : "") + (count > 0 ? count : "") + last.keys(), 1, false);
        memory.startRepeating();
    }

    private static void mark(Request request) {
        Vi vi = request.vi();
        int key = request.readKey();
        Vi.require(key < 0x80 && (Character.isLetter(key) || "'`\"[]<>".indexOf(key) >= 0));
        if (key == '\'' || key == '`') {
            vi.window().noteJump();
            vi.window().settleJump();
            vi.buffer().marks().set('\'', vi.cursor());
            return;
        }
        if (Character.isUpperCase(key)) {
            vi.get(Buffers.class).list().forEach(buffer -> buffer.marks().remove((char) key));
        }
        vi.buffer().marks().set((char) key, vi.cursor());
    }
}
