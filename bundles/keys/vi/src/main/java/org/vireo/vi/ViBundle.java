package org.vireo.vi;

import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;
import static org.vireo.api.option.Option.Scope.WINDOW;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Trust;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Editing;
import org.vireo.api.edit.ObjectFinder;
import org.vireo.api.event.Events;
import org.vireo.api.event.RepeatMemory;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.Tags;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.Digraphs;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.LineEditor;
import org.vireo.api.input.Personality;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.search.Patterns;
import org.vireo.api.search.Search;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Overlays;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.vi.core.InsertSwitch;
import org.vireo.vi.core.Memory;
import org.vireo.vi.core.Modes;
import org.vireo.vi.core.Vi;
import org.vireo.vi.core.VirtualEdit;
import org.vireo.vi.insert.OneCommand;
import org.vireo.vi.insert.WordSources;
import org.vireo.vi.motion.CharacterSearch;
import org.vireo.vi.motion.CursorObjects;
import org.vireo.vi.motion.PatternSearch;

/** Offers the personality {@code vi}, with {@code :normal} and its options. */
@Provides({
    "Personality/vi",
    "Part/org.vireo.api.edit.ObjectFinder",
    "ExCommand/normal",
    "ExCommand/startinsert",
    "ExCommand/startreplace",
    "ExCommand/stopinsert",
    "Option/virtualedit",
    "Option/ve",
    "Option/complete",
    "Option/cpt",
    "Option/dictionary",
    "Option/dict",
    "Option/thesaurus",
    "Option/tsr",
    "Option/infercase",
    "Option/inf",
    "Option/backspace",
    "Option/bs",
    "Option/whichwrap",
    "Option/incsearch",
    "Option/is",
    "Option/searchincr",
    "Option/showmatch",
    "Option/sm",
    "Option/nrformats",
    "Option/nf",
    "Option/scroll",
    "Option/scr",
    "Option/equalprg",
    "Option/ep",
    "Option/formatprg",
    "Option/fp",
    "Option/keywordprg",
    "Option/kp",
    "Option/tildeop",
    "Option/top",
    "Option/autoselect",
    "Option/as",
    "Option/tweaksection",
    "Option/twks",
    "Option/inputtab",
    "Option/it",
    "Option/itab",
    "Option/smartargs",
    "Option/sa",
    "Option/completeopt",
    "Option/cot",
    "Option/smarttab",
    "Option/sta",
    "Option/softtabstop",
    "Option/sts",
    "Option/matchtime",
    "Option/mat",
    "Option/inputmode",
    "Option/keymode",
    "Option/updatetime"
})
@Uses({
    Boundaries.class,
    Buffers.class,
    Decorations.class,
    Digraphs.class,
    Editing.class,
    Events.class,
    Ex.class,
    Expressions.class,
    FileNames.class,
    Keyboard.class,
    LineEditor.class,
    Messages.class,
    Options.class,
    Overlays.class,
    Patterns.class,
    Registers.class,
    Scheduler.class,
    Screen.class,
    Search.class,
    Shell.class,
    Tags.class,
    Trust.class,
    Windows.class,
    Workspace.class
})
public final class ViBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(
                RepeatMemory.class,
                new RepeatMemory(".", editor -> editor.get(Memory.class).keep()));
        registry.add(Personality.class, new Personality() {
            @Override
            public String name() {
                return "vi";
            }

            @Override
            public boolean isModeless() {
                return false;
            }

            @Override
            public void runCommand(Editor editor) {
                editor.get(NormalMode.class).takeTurn();
            }
        });
        registry.addAll(
                Part.class,
                List.of(
                        Part.of(NormalMode.class, editor -> new NormalMode(new Vi(editor))),
                        Part.of(OneCommand.class, editor -> editor.get(NormalMode.class)::runWholeCommand),
                        Part.of(ObjectFinder.class, editor -> new CursorObjects(new Vi(editor))),
                        Part.of(Memory.class, editor -> new Memory()),
                        Part.of(InsertSwitch.class, editor -> new InsertSwitch()),
                        Part.of(Modes.class, editor -> new Modes(new Vi(editor))),
                        Part.of(OfferedKeys.class, editor -> new OfferedKeys(new Vi(editor))),
                        Part.of(Macros.class, editor -> new Macros()),
                        Part.of(CharacterSearch.class, editor -> new CharacterSearch()),
                        Part.of(PatternSearch.class, editor -> new PatternSearch())));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "norm[al]",
                                ExCommand.Range.CURRENT_LINE,
                                "Run vi keys: at the cursor, or at the start of each line of a range. ! ignores maps. With no keys, :display normal.",
                                call -> call.get(NormalMode.class).runKeys(call),
                                ExCommand.Takes.BANG,
                                ExCommand.Takes.LINE)
                        .rated(Risk.CONTAINED));

        addOptions(registry);
        addProgramOptions(registry);
        registry.addAll(ExCommand.class, Risk.CONTAINED.of(InsertSwitch.COMMANDS));
        registry.addAll(Option.class, WordSources.OPTIONS);
        registry.add(Option.class, VirtualEdit.OPTION);
        registry.addAll(Option.class, Risk.HARMLESS.of(typingOptions()));
    }

    private static List<Option> typingOptions() {
        return List.of(
                Option.oneOf(
                        "inputtab it itab",
                        BUFFER,
                        List.of("tab", "spaces", "filename", "identifier", "ex"),
                        "What Tab does while typing: a tab, spaces, or completion of a file name, a tag, or a line of ex."),
                Option.flag(
                        "smartargs sa",
                        BUFFER,
                        false,
                        "Whether, in the mode syntax, typing ( after a tag's name shows its arguments."),
                Option.someOf(
                        "completeopt cot",
                        GLOBAL,
                        List.of("menu", "menuone", "longest", "noinsert", "noselect", "preview", "popup"),
                        "menu",
                        "How ^N, ^P and ^X complete: with a menu, even for one match; by what all matches share; without inserting or choosing; with a tag's definition."),
                Option.flag(
                        "smarttab sta", GLOBAL, false, "Whether Tab and Backspace go by shiftwidth within an indent."),
                Option.number(
                        "softtabstop sts",
                        BUFFER,
                        0,
                        -1,
                        9999,
                        "The columns that Tab and Backspace go by; 0 for real tabs, -1 for shiftwidth."),
                Option.number(
                        "matchtime mat", GLOBAL, 5, 0, 9999, "Tenths of a second that showmatch shows a bracket for."));
    }

    private static void addOptions(Registry registry) {
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.someOf(
                                "backspace bs",
                                GLOBAL,
                                List.of("indent", "eol", "start", "2"),
                                "",
                                "What erasing may go back over: an autoindent, a line break, where the insert began; 2 for all."),
                        Option.someOf(
                                "whichwrap",
                                GLOBAL,
                                List.of("b", "s", "h", "l", "<", ">", "[", "]"),
                                "b,s",
                                "Unless compatible is on, the keys that go on to another line: Backspace, Space, h, l, the arrows, and the arrows while inserting."),
                        Option.flag(
                                "incsearch is searchincr",
                                GLOBAL,
                                false,
                                "Whether the match is shown while a search is typed."),
                        Option.flag(
                                "showmatch sm",
                                WINDOW,
                                false,
                                "Whether typing a closing bracket shows the opening one for a moment."),
                        Option.oneOf(
                                        "inputmode",
                                        GLOBAL,
                                        List.of("command", "input", "replace"),
                                        "What keys are being read as.")
                                .reporting(in ->
                                        in.owner(Editor.class).get(Memory.class).inputMode()),
                        Option.string("keymode", GLOBAL, "n", "Vi's mode, as the event ModeChanged names it.")
                                .reporting(in ->
                                        in.owner(Editor.class).get(Modes.class).now()),
                        Option.number(
                                "updatetime",
                                GLOBAL,
                                4000,
                                1,
                                999_999_999,
                                "Milliseconds without a key in normal mode before the event CursorHold."),
                        Option.flag("autoselect as", GLOBAL, false, "Whether a search selects its match."),
                        Option.flag(
                                "tweaksection twks",
                                GLOBAL,
                                true,
                                "Whether [[, ]] and gd also stop at an unindented line that has a { after other text."),
                        Option.flag("tildeop top", GLOBAL, false, "Whether ~ takes a motion."),
                        Option.someOf(
                                "nrformats nf",
                                BUFFER,
                                List.of("bin", "octal", "hex"),
                                "bin,octal,hex",
                                "The bases besides ten that ^A and ^X know."),
                        Option.number(
                                "scroll scr",
                                WINDOW,
                                0,
                                0,
                                9999,
                                "How many lines ^D and ^U scroll, and ^D prints in ex mode; 0 for half the window."))));
    }

    private static void addProgramOptions(Registry registry) {
        registry.addAll(
                Option.class,
                Risk.CONTAINED.of(
                        List.of(
                                Option.string(
                                        "equalprg ep",
                                        BUFFER,
                                        "fmt",
                                        "The filter that = uses. If empty, = indents as C, or as Lisp under lisp."),
                                Option.string(
                                        "formatprg fp",
                                        BUFFER,
                                        "",
                                        "The filter that gq uses. If empty, gq refills lines itself."),
                                Option.string(
                                        "keywordprg kp",
                                        BUFFER,
                                        "ref $1 file:$2",
                                        "What K runs: $1 is the word, $2 the file. Without a $1, the word is added at the end."))));
    }
}
