package org.vireo.display.syntax;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.display.Highlighter;
import org.vireo.api.ex.Library;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Text;
import org.vireo.api.ui.Faces;
import org.vireo.display.syntax.description.Catalogue;
import org.vireo.display.syntax.description.Language;
import org.vireo.display.syntax.description.Line;
import org.vireo.display.syntax.lexer.Checkpoint;
import org.vireo.display.syntax.lexer.Lexer;
import org.vireo.display.syntax.lexer.Painting;
import org.vireo.display.syntax.lexer.State;

/** One editor's languages: those of the files along {@code elvispath}, read again when they change. */
final class Languages implements Highlighter {
    /** The most code that is coloured in one go. The rest stays plain. */
    private static final long LONGEST_FRAGMENT = 4 << 20;

    private static final int LONGEST_FIRST_LINE = 256;

    private final Editor editor;
    /** Faults in descriptions. A language within another is read by whichever thread meets it. */
    private final Queue<String> complaints = new ConcurrentLinkedQueue<>();

    private final Set<String> suggested = new HashSet<>();
    private @Nullable Catalogue catalogue;

    Languages(Editor editor) {
        this.editor = editor;
    }

    /** The first name of the language of a file name or a {@code #!} line. */
    Optional<String> recognise(String clue) {
        Optional<String> name = catalogue().recognise(clue);
        report();
        return name;
    }

    /**
     * The language that a buffer's file name suggests, or else its first line, or else the mode that it opens in, such
     * as man.
     */
    Optional<Language> of(Buffer buffer) {
        Text head = buffer.text().slice(0, Math.min(buffer.text().length(), LONGEST_FIRST_LINE));
        String firstLine = Lines.string(head, 0);
        return buffer.file()
                .flatMap(file -> recognise(file.toString()))
                .or(() -> firstLine.startsWith("#!") ? recognise(firstLine) : Optional.empty())
                .or(() -> Optional.of(buffer.settings().get(OptionKeys.BUFDISPLAY)))
                .flatMap(this::named);
    }

    Optional<Language> named(String name) {
        Optional<Language> language = catalogue().language(name);
        if (language.isPresent() && suggested.add(language.get().name())) {
            language.get().colours().forEach(this::suggest);
        }
        report();
        return language;
    }

    @Override
    public List<Stretch> highlight(String name, Text code) {
        Optional<Language> language = named(name);
        Painting painting = new Painting(0);
        if (language.isPresent()) {
            Lexer lexer = new Lexer();
            Checkpoint at = new Checkpoint(0, State.initial(language.get().main(), null));
            while (at.offset() < Math.min(code.length(), LONGEST_FRAGMENT)) {
                editor.cancellation().check();
                at = lexer.advance(code, at, at.offset() + Checkpoints.SPACING, painting);
            }
        }
        return painting.stretches();
    }

    private void suggest(Line line) {
        String[] faceAndLook = line.rest().split("\\s+", 2);
        try {
            editor.get(Faces.class).suggest(faceAndLook[0], faceAndLook[1]);
        } catch (EditorException e) {
            complaints.add(line.blame(e.getMessage()));
        }
    }

    private Catalogue catalogue() {
        List<Path> files = Catalogue.filesOf(editor.get(Library.class).findAll("elvis.syn", "syntax"));
        if (catalogue == null || !catalogue.isTrueTo(files)) {
            suggested.clear();
            catalogue = new Catalogue(files, complaint -> {
                complaints.add(complaint);
                editor.post(this::report);
            });
        }
        return catalogue;
    }

    private void report() {
        for (String complaint = complaints.poll(); complaint != null; complaint = complaints.poll()) {
            editor.get(Messages.class).error(complaint);
        }
    }
}
