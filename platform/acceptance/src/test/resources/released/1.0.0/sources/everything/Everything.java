package everything;

import java.nio.file.Path;
import java.util.*;
import org.vireo.api.buffer.*;
import org.vireo.api.bundle.*;
import org.vireo.api.core.*;
import org.vireo.api.display.*;
import org.vireo.api.edit.*;
import org.vireo.api.event.*;
import org.vireo.api.ex.*;
import org.vireo.api.expr.*;
import org.vireo.api.input.*;
import org.vireo.api.option.*;
import org.vireo.api.platform.*;
import org.vireo.api.print.*;
import org.vireo.api.search.*;
import org.vireo.api.shell.*;
import org.vireo.api.text.*;
import org.vireo.api.typeset.*;
import org.vireo.api.ui.*;
import org.vireo.api.window.*;

/** Offers one service of each kind, and calls each part. */
public class Everything extends Contribution {
    static class Tally { int writes; }

    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Tally.class, editor -> new Tally()));
        registry.add(Listener.class, new Listener("tally", Set.of("BufWritePre"), (editor, event) -> editor.get(Tally.class).writes++));
        registry.add(Option.class, Option.number("loudness loud", Option.Scope.BUFFER, 2, 0, 9, "How loud.").rated(Risk.HARMLESS));
        registry.add(Option.class, Option.number("writes", Option.Scope.GLOBAL, 0, 0, 99, "Writes so far.")
                .reporting(in -> (long) in.owner(Editor.class).get(Tally.class).writes));
        registry.add(ExFunction.class, new ExFunction("shout", "Shouts.", (editor, words) -> words.toUpperCase(Locale.ROOT)
                + "!".repeat((int) editor.get(Windows.class).current().settings().number("loudness"))));
        registry.add(ExCommand.class, ExCommand.of("tou[r]", ExCommand.Range.ALL_LINES, "Calls each part.", Everything::tour, ExCommand.Takes.TEXT));
        registry.add(SavedState.class, new SavedState("everything", editor -> List.of("\" saved by everything")));
        registry.add(ScriptEngine.class, new ScriptEngine("words", (editor, file) ->
                editor.get(Messages.class).print(String.join("+", Words.of(editor.get(Buffers.class).read(file).string())))));
        registry.add(FileProtocol.class, new FileProtocol() {
            public String name() { return "echo"; }
            public void read(Editor editor, String url, Buffer into) { into.insert(0, Text.of(url + "\n")); }
            public boolean write(Editor editor, String url, Buffer from, Span lines) {
                editor.get(Messages.class).print(url + " got " + (lines.to() - lines.from()));
                return true;
            }
        });
        registry.add(Printer.class, new Printer() {
            public String name() { return "count"; }
            public Job begin(Settings settings, String title, TextBuilder out) {
                return new Job() {
                    public void row(List<Letter> letters) { out.append(letters.size() + "\n"); }
                    public void nextPage() {}
                    public void end() { out.append("end\n"); }
                };
            }
        });
        registry.add(DisplayMode.class, new DisplayMode() {
            public String name() { return "centred"; }
            public String help() { return "Centres the text."; }
            public Layout layout(Page page) {
                return page.editor().get(Typesetter.class).layout(page, (text, document) -> {
                    document.setting(Document.Setting.CENTRED);
                    document.text(0, text.length(), "bold");
                });
            }
        });
        registry.add(Decorator.class, new Decorator() {
            public String name() { return "ruled"; }
            public List<Integer> guides(Window window) { return List.of(70); }
        });
        registry.add(Personality.class, new Personality() {
            public String name() { return "doubling"; }
            public void runCommand(Editor editor) {
                int key = editor.get(Keyboard.class).next(MapMode.INPUT);
                Caret caret = editor.get(Caret.class);
                if (key == ':') { caret.runCommandLine(); } else { caret.type(key, false); caret.type(key, false); }
            }
        });
        registry.add(Application.class, new Application() {
            public String name() { return "count"; }
            public int run(Launch launch) { return launch.arguments().size(); }
        });
    }

    static void tour(ExCall call) {
        Editor editor = call.editor();
        Messages out = call.get(Messages.class);
        Buffer buffer = call.buffer();
        call.get(Editing.class).shift(buffer, call.lines(), 1);
        out.print("indent " + call.get(Editing.class).indentOf(buffer, 0));
        out.print("word " + call.get(Boundaries.class).nextWord(buffer.text(), 1, false));
        Pattern pattern = call.get(Search.class).use(call.get(Patterns.class).quote(call.argument()), Patterns.Case.EXACT);
        out.print("match " + call.get(Search.class).find(pattern, buffer.text(), 0, true).start());
        call.get(Registers.class).yanked('a', Clip.characters(Text.of("kept")));
        out.print("registers " + call.get(Registers.class).require('"').text().string() + " " + call.get(Registers.class).require('%').text().string());
        out.print("value " + call.get(Expressions.class).evaluate("6 * 7"));
        out.print("shell " + call.get(Shell.class).transform("tr a-z A-Z", Text.of("quiet")).string());
        out.print("name " + call.get(FileNames.class).expandOne("%:r").getFileName());
        out.print("library " + call.get(Library.class).find("init.ex").isPresent());
        out.print("digraph " + call.get(Digraphs.class).compose('e', '\''));
        out.print("tags " + call.get(Tags.class).names());
        out.print("colours " + call.get(Highlighter.class).highlight("c", Text.of("int x;\n")).get(0).face());
        out.print("object " + call.get(ObjectFinder.class).atCursor("iw", 1).isPresent());
        out.print("decorated " + !call.get(Decorations.class).isEmpty());
        out.print("screen " + call.get(Screen.class).device().isPresent() + " " + call.get(LineEditor.class).history(":"));
        out.print("parts " + (call.get(Secrets.class) != null) + " " + (call.get(Watchdog.class) != null) + " " + (call.get(Links.class) != null));
        call.get(Faces.class).suggest("toured", "bold");
        out.print("face " + call.get(Faces.class).style("toured").attributes());
        call.get(Trust.class).require(Risk.UNKNOWN, "A tour");
        try (Subscription hook = call.get(Autocommands.class).add("User", "*", event -> out.print("heard " + event.name()));
                Subscription command = call.get(Ex.class).define(ExCommand.of("inner", ExCommand.Range.NONE, "", inner -> out.print("inner")))) {
            call.get(Events.class).fire("User", "x");
            call.get(Ex.class).run("inner");
        }
        call.get(Options.class).assign(call.window().settings(), "tabstop", 4L, false);
        out.print("option " + call.window().settings().stops("tabstop"));
        out.print("windows " + call.get(Windows.class).all().size() + " " + call.get(Workspace.class).arguments().size());
        try {
            Intake.drain(editor, () -> new java.io.ByteArrayInputStream(new byte[3]), (bytes, offset, length) -> out.print("drained " + length));
        } catch (java.io.IOException e) {
            throw EditorException.of("Cannot drain", e);
        }
        out.print("bundle " + Bundles.of(editor.extensions()).list().stream().filter(Bundles.Info::users).map(Bundles.Info::name).sorted().toList());
        buffer.history().endStep();
        buffer.history().undo();
        out.print("undone " + !buffer.isModified());
    }
}
