package org.vireo.spell;

import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Range.NUMBER;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.ex.ExCommand.Takes.TEXT;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Span;
import org.vireo.api.text.Words;

/** The commands that teach the checker, and the one behind {@code gs}. */
final class SpellCommands {
    static final List<ExCommand> ALL = List.of(
            ExCommand.of(
                    "wo[rds]",
                    NONE,
                    "Add good words, or after - bad ones; with none, list them. With !, :mkexrc leaves them out.",
                    SpellCommands::words,
                    BANG,
                    TEXT),
            ExCommand.of(
                            "wordf[ile]",
                            NONE,
                            "Add the words of some files, as :words does; with none, let all of spelldict be suggested.",
                            SpellCommands::wordfile,
                            BANG,
                            FILES)
                    .rated(Risk.CONTAINED),
            ExCommand.of(
                            "che[ck]",
                            NONE,
                            "Check the faces after * against words and tags, after + against tags, and after - not at all.",
                            SpellCommands::check,
                            BANG,
                            TEXT)
                    .completing(SpellCommands::faces),
            ExCommand.of(
                    "spelln[ext]",
                    NUMBER,
                    "Go to the next misspelled word. With a number, first replace this one by that suggestion.",
                    SpellCommands::next));

    private SpellCommands() {}

    /** What {@code :mkexrc} writes. */
    static List<String> saved(Editor editor) {
        List<String> words = editor.get(Dictionary.class).personalWords();
        Stream<String> added = words.isEmpty() ? Stream.empty() : Stream.of("words " + String.join(" ", words));
        return Stream.concat(
                        added,
                        editor.get(FaceRules.class).personalRules().stream().map(rule -> "check " + rule))
                .toList();
    }

    private static void words(ExCall call) {
        Dictionary dictionary = call.get(Dictionary.class);
        if (call.argument().isBlank() && !dictionary.personalWords().isEmpty()) {
            call.get(Messages.class).print(String.join(" ", dictionary.personalWords()));
        }
        forEachSigned(call.argument(), (word, sign) -> dictionary.add(word, sign != Level.NOTHING, !call.bang()));
    }

    private static void wordfile(ExCall call) {
        Dictionary dictionary = call.get(Dictionary.class);
        if (call.argument().isBlank()) {
            dictionary.loadList();
        } else {
            call.get(FileNames.class).expand(call.argument()).forEach(file -> dictionary.addAll(file, !call.bang()));
        }
    }

    private static void check(ExCall call) {
        FaceRules rules = call.get(FaceRules.class);
        if (call.argument().isBlank()) {
            rules.personalRules().forEach(call.get(Messages.class)::print);
        }
        forEachSigned(call.argument(), (face, level) -> rules.set(face, level, !call.bang()));
    }

    /** Visits each word of an argument with the last sign before it, which is at first a plus. */
    private static void forEachSigned(String argument, BiConsumer<String, Level> visitor) {
        Level level = Level.TAGS;
        for (String written : Words.of(argument)) {
            level = Level.of(written.charAt(0)).orElse(level);
            for (Span word : Spellings.wordsIn(written)) {
                visitor.accept(written.substring((int) word.from(), (int) word.to()), level);
            }
        }
    }

    private static List<String> faces(Editor editor, String start) {
        String sign = !start.isEmpty() && Level.of(start.charAt(0)).isPresent() ? start.substring(0, 1) : "";
        return editor.get(FaceRules.class)
                .faces()
                .map(face -> sign + face)
                .filter(face -> face.startsWith(start))
                .toList();
    }

    private static void next(ExCall call) {
        Proofreader proofreader = call.get(Proofreader.class);
        if (call.get(Dictionary.class).isEmpty()) {
            throw new EditorException("No word list: set spelldict");
        }
        boolean mending = call.addresses() > 0;
        if (mending) {
            proofreader.mend(call.window(), call.last());
        }
        if (!proofreader.advance(call.window())) {
            if (!mending) {
                throw new EditorException("No more misspelled words");
            }
            call.get(Messages.class).info("No more misspelled words");
        }
    }
}
