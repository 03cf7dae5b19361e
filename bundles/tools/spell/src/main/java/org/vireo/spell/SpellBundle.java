package org.vireo.spell;

import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import java.util.Set;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.event.Listener;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.ex.Library;
import org.vireo.api.ex.SavedState;
import org.vireo.api.ex.Tags;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.window.Windows;

/** Offers the spelling checker: its commands, functions and options. */
@Provides({
    "ExCommand/words",
    "ExCommand/wordfile",
    "ExCommand/check",
    "ExCommand/spellnext",
    "ExFunction/spell",
    "ExFunction/spelltag",
    "Option/spell",
    "Option/sp",
    "Option/hlspell",
    "Option/hlsp",
    "Option/spelldict",
    "Option/spd",
    "Option/spellautoload",
    "Option/sal",
    "Option/spellsuffix",
    "Option/sps",
    "Option/currentspelling",
    "SavedState/spelling"
})
@Uses({Buffers.class, FileNames.class, Library.class, Messages.class, Options.class, Tags.class, Windows.class})
public final class SpellBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Dictionary.class, Dictionary::new));
        registry.add(Part.class, Part.of(FaceRules.class, editor -> new FaceRules()));
        registry.add(Part.class, Part.of(Proofreader.class, Proofreader::new));
        registry.add(
                Listener.class,
                Listener.ofOptions(
                        "spelling",
                        Set.of("spell"),
                        (editor, event) -> editor.get(Proofreader.class).followOption()));
        registry.add(SavedState.class, new SavedState("spelling", SpellCommands::saved));
        registry.addAll(ExCommand.class, Risk.HARMLESS.of(SpellCommands.ALL));
        registry.addAll(Option.class, Risk.HARMLESS.of(options()));
        registry.addAll(
                ExFunction.class,
                Risk.HARMLESS.of(List.of(
                        new ExFunction(
                                "spell",
                                "Nothing if a word is spelled rightly; else suggestions, with blanks between; else ?.",
                                (editor, word) -> verdict(editor, word, Level.WORDS_AND_TAGS)),
                        new ExFunction(
                                "spelltag",
                                "Like spell(), by the tags alone.",
                                (editor, word) -> verdict(editor, word, Level.TAGS)))));
    }

    private static List<Option> options() {
        return List.of(
                Option.flag(
                        "spell sp hlspell hlsp",
                        BUFFER,
                        false,
                        "Whether misspelled words are drawn in the face spell."),
                Option.string(
                                "spelldict spd",
                                GLOBAL,
                                Dictionary.SYSTEM_LIST,
                                "The file of rightly spelled words. It becomes empty if it cannot be read.")
                        .rated(Risk.CONTAINED),
                Option.flag(
                        "spellautoload sal",
                        GLOBAL,
                        true,
                        "Whether any word of spelldict may be suggested. If not, only those that were met, until :wordfile."),
                Option.string(
                        "spellsuffix sps",
                        GLOBAL,
                        "'ve 'll 'd 's n't 're s ed",
                        "The endings that a known word may take, between blanks. ies=y finds fly in flies."),
                Option.string(
                                "currentspelling",
                                GLOBAL,
                                "",
                                "Under spell, the numbered suggestions for the word at the cursor.")
                        .reporting(settings -> {
                            Editor editor = settings.owner(Editor.class);
                            return editor.get(Proofreader.class)
                                    .describe(editor.get(Windows.class).current());
                        }));
    }

    private static String verdict(Editor editor, String word, Level level) {
        Checker checker = Checker.of(editor);
        if (checker.isRight(word, level)) {
            return "";
        }
        List<String> suggestions = checker.suggest(word, level);
        return suggestions.isEmpty() ? "?" : String.join(" ", suggestions);
    }
}
