package org.vireo.text.editing;

import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.edit.Boundaries;
import org.vireo.api.edit.Editing;
import org.vireo.api.event.Event;
import org.vireo.api.event.Listener;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.TabStops;

/** Offers the operations that ex and every key set share, and their options. */
public final class EditingServices {
    private EditingServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Editing.class, LineEditing::new));
        registry.add(
                Part.class,
                Part.of(Boundaries.class, editor -> new TextBoundaries(editor.cancellation(), Keywords.USUAL)));
        registry.add(Part.class, Part.of(Margin.class, editor -> new Margin()));
        registry.addAll(Option.class, Risk.HARMLESS.of(Margin.OPTIONS));
        registry.addAll(Option.class, Risk.HARMLESS.of(vimOptions()));
        registry.addAll(Option.class, Risk.HARMLESS.of(boundaryOptions()));
        registry.add(
                Listener.class,
                Listener.ofOptions("word erase", Set.of("altwerase", "ttywerase"), EditingServices::keepOneWordErase));
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.stops("tabstop ts", BUFFER, 8, "The widths of tab stops; the last repeats."),
                        Option.of(
                                "shiftwidth sw",
                                BUFFER,
                                new OptionType.StopsOrZero(),
                                TabStops.every(8),
                                "The widths of indent steps; the last repeats. 0 stands for tabstop."),
                        Option.flag(
                                "autoindent ai",
                                BUFFER,
                                false,
                                "Whether a new line starts with the indent of the one before."),
                        Option.flag("autotab at", BUFFER, true, "Whether indents are made of tabs where they can be."),
                        Option.flag(
                                        "expandtab et",
                                        BUFFER,
                                        false,
                                        "Vim's view of noautotab: Tab and indents make spaces.")
                                .viewing(
                                        in -> !in.get(OptionKeys.AUTOTAB),
                                        (in, value) -> in.set(OptionKeys.AUTOTAB, !(Boolean) value)),
                        Option.string(
                                "paragraphs para",
                                BUFFER,
                                "PPppIPLPQP",
                                "The nroff macros that start a paragraph, in pairs of letters."),
                        Option.string("sections sect", BUFFER, "NHSHSSSEse", "The nroff macros that start a section."),
                        Option.string(
                                "matchchar mc matchchars",
                                GLOBAL,
                                "[]{}()",
                                "The pairs of brackets that % moves between."))));
    }

    private static void keepOneWordErase(Editor editor, Event event) {
        Settings settings = editor.get(Options.class).global();
        if (settings.flag(event.subject())) {
            settings.set(event.subject().equals("altwerase") ? "ttywerase" : "altwerase", false);
        }
    }

    private static List<Option> boundaryOptions() {
        return List.of(
                Option.number(
                        "sentencegap sg",
                        GLOBAL,
                        2,
                        0,
                        9,
                        "How many spaces a join puts after a sentence, and how many must follow one. Unless compatible is on, one is enough."),
                Option.flag("joinspaces js", GLOBAL, true, "Vim's view of sentencegap=2.")
                        .viewing(
                                in -> in.number("sentencegap") > 1,
                                (in, value) -> in.set("sentencegap", (Boolean) value ? 2 : 1)),
                Option.string("sentenceend se", GLOBAL, "?!.", "The marks that end a sentence."),
                Option.string(
                        "sentencequote sq",
                        GLOBAL,
                        Sentences.USUAL_QUOTES,
                        "The marks that may follow the end of a sentence. The default stands for ] and ' too."),
                Option.flag(
                        "altwerase",
                        GLOBAL,
                        false,
                        "Whether ^W erases the last character together with the word before it, whatever its class."),
                Option.flag("ttywerase", GLOBAL, false, "Whether ^W erases back to a blank."),
                Option.flag(
                        "lisp",
                        BUFFER,
                        false,
                        "Whether autoindent, = and the motions ( ) { } [[ ]] go by s-expressions."),
                Option.string(
                        "lispwords",
                        GLOBAL,
                        "defun,defmacro,defmethod,defclass,defstruct,defvar,defparameter,define,define-syntax,"
                                + "lambda,let,let*,letrec,flet,labels,if,when,unless,case,do,dolist,dotimes",
                        "Under lisp, the forms whose body is indented by two rather than lined up."));
    }

    private static List<Option> vimOptions() {
        return List.of(
                Option.of(
                        "iskeyword isk",
                        BUFFER,
                        new OptionType.Checked(Keywords::new),
                        Keywords.USUAL,
                        "The characters of words: characters, codes and ranges; @ for letters; ^ to leave out."),
                Option.of(
                        "formatoptions fo",
                        BUFFER,
                        new OptionType.Letters("tcqjroln2wa1pvbmMB]/"),
                        "t,c,q",
                        "Typing wraps text (t) and comments (c), but not lines already long (l). Comments are minded by gq (q), J (j), Enter (r) and o (o). Lists (n) and second lines (2) give indents; a refills after each change."),
                Option.of(
                        "comments com",
                        BUFFER,
                        new OptionType.Checked(CommentMark::parse),
                        CommentMark.USUAL,
                        "The marks that start the lines of comments, each after its flags and a colon."),
                Option.string(
                        "formatlistpat flp",
                        BUFFER,
                        "^\\s*\\d\\+[\\]:.)}\\t ]\\s*",
                        "Matches the start of a list item, up to its text, for the letter n of formatoptions."),
                Option.of(
                        "matchpairs mps",
                        BUFFER,
                        new OptionType.Checked(BracketPairs::parse),
                        BracketPairs.USUAL,
                        "Vim's pairs of brackets for %. Any others in matchchar count too."),
                Option.flag("shiftround sr", GLOBAL, false, "Whether shifting makes indents a multiple of shiftwidth."),
                Option.flag(
                        "startofline sol",
                        GLOBAL,
                        true,
                        "Whether jumps to a line, paging, dd and shifts go to the first non-blank, or keep the column."),
                Option.flag(
                        "smartindent si",
                        BUFFER,
                        false,
                        "Whether new lines are indented by braces and by words such as if."),
                Option.flag("cindent cin", BUFFER, false, "Whether lines are indented as C while they are typed."));
    }
}
