package org.vireo.text.buffers;

import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.BufferFocus;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.ExternalRegister;
import org.vireo.api.buffer.Registers;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Authority;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.event.Events;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.script.ExpressionEvaluator;
import org.vireo.api.text.Text;
import org.vireo.text.buffers.anchor.Newlines;
import org.vireo.text.buffers.store.Rope;

/** One editor's registers. */
final class RegisterFile implements Registers {
    private static final char BLACK_HOLE = '_';

    private final Editor editor;
    /** By name. Every register's is ASCII. */
    private final @Nullable Clip[] clips = new Clip[0x80];

    /** Who filled each, if not the user. */
    private final IdentityHashMap<Clip, Authority> authors = new IdentityHashMap<>();

    private char latest = '0';
    private boolean unannounced;

    RegisterFile(Editor editor) {
        this.editor = editor;
    }

    @Override
    public Optional<Clip> get(char name) {
        return switch (name) {
            case '%', '#' -> external(name).map(Clip::characters);
            case '=' -> stored(name).map(this::evaluated);
            case '+', '*' -> pasted(name);
            case BLACK_HOLE -> Optional.of(Clip.characters(Text.EMPTY));
            case UNNAMED -> shared().flatMap(this::pasted).or(() -> stored(latest));
            default -> stored(Character.toLowerCase(name));
        };
    }

    @Override
    public void yanked(char name, Clip clip) {
        if (name != BLACK_HOLE) {
            unannounced = true;
            set(name, clip);
            latest = name == UNNAMED ? '0' : Character.toLowerCase(name);
        }
        share(name, clip);
    }

    @Override
    public void deleted(char name, Clip clip, boolean numbered) {
        if (name == BLACK_HOLE) {
            return;
        }
        boolean small = clip.shape() != Shape.LINES && !Newlines.hasNewline(clip.text());
        if (name != UNNAMED) {
            yanked(name, clip);
        }
        if (numbered || !small) {
            System.arraycopy(clips, '1', clips, '2', '9' - '1');
            clips['1'] = clip;
            noteAuthor(clip, editor.actors().authority());
            unannounced = true;
            latest = Character.isUpperCase(name) ? latest : '1';
        }
        if (small && name == UNNAMED) {
            yanked('-', clip);
        }
        share(name, clip);
    }

    @Override
    public char unnamed() {
        return latest;
    }

    @Override
    public void pointUnnamedAt(char name) {
        latest = name;
    }

    private void share(char name, Clip clip) {
        if (name == UNNAMED) {
            shared().ifPresent(register -> set(register, clip));
        }
    }

    /** The system's register that the option {@code clipboard} ties to the unnamed one. */
    private Optional<Character> shared() {
        Settings settings = editor.get(Options.class).global();
        if (settings.string("clipboard").isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(settings.lists("clipboard", "unnamedplus") ? '+' : '*');
    }

    @Override
    public void set(char name, Clip clip) {
        char slot = name == UNNAMED ? '0' : Character.toLowerCase(name);
        if (slot >= clips.length) {
            throw new EditorException("There is no register " + name);
        }
        Clip old = clips[slot];
        Clip filled = old != null && Character.isUpperCase(name) ? joined(old, clip) : clip;
        Authority earlier = Character.isUpperCase(name) ? authorOf(name) : Authority.USER;
        clips[slot] = filled;
        noteAuthor(filled, earlier.and(editor.actors().authority()));
        if (name == '+' || name == '*') {
            elsewhere(name).ifPresent(register -> register.write(editor, clip.text()));
        }
    }

    @Override
    public void announce() {
        if (unannounced) {
            unannounced = false;
            Events events = editor.get(Events.class);
            if (events.isHeard("TextYankPost")) {
                events.fire(
                        "TextYankPost",
                        editor.service(BufferFocus.class).buffer(editor).name());
            }
        }
    }

    @Override
    public Authority authorOf(char name) {
        return stored(name == UNNAMED ? latest : Character.toLowerCase(name))
                .map(authors::get)
                .orElse(Authority.USER);
    }

    @SuppressWarnings("ReferenceEquality") // An equal clip may have another author.
    private void noteAuthor(Clip clip, Authority author) {
        if (!author.isUser()) {
            authors.merge(clip, author, Authority::and);
        }
        if (!authors.isEmpty()) {
            authors.keySet().removeIf(known -> Stream.of(clips).noneMatch(held -> held == known));
        }
    }

    private Clip evaluated(Clip expression) {
        String[] value = {""};
        editor.actors()
                .also(
                        authorOf('='),
                        () -> value[0] = editor.service(ExpressionEvaluator.class)
                                .evaluate(editor, expression.text().string()));
        return shaped(Text.of(value[0]));
    }

    private Optional<Clip> stored(char name) {
        return Optional.ofNullable(name < clips.length ? clips[name] : null);
    }

    /** The clipboard holds only text, so a clip keeps its shape for as long as that is what it holds. */
    private Optional<Clip> pasted(char name) {
        Optional<Clip> own = stored(name);
        return external(name)
                .filter(text -> own.isEmpty() || !text.isSameAs(own.get().text()))
                .map(RegisterFile::shaped)
                .or(() -> own);
    }

    private static Clip shaped(Text text) {
        return !text.isEmpty() && text.byteAt(text.length() - 1) == '\n' ? Clip.lines(text) : Clip.characters(text);
    }

    private Optional<Text> external(char name) {
        return elsewhere(name).flatMap(register -> register.read(editor));
    }

    private Optional<ExternalRegister> elsewhere(char name) {
        return editor.extensions().find(ExternalRegister.class, String.valueOf(name));
    }

    private static Clip joined(Clip first, Clip second) {
        Shape shape = second.shape() == Shape.LINES ? Shape.LINES : first.shape();
        Rope text = Rope.from(first.text());
        if (shape != Shape.CHARACTERS && first.shape() != Shape.LINES) {
            text = text.append(Text.NEWLINE);
        }
        text = text.append(second.text());
        if (shape == Shape.LINES && second.shape() != Shape.LINES) {
            text = text.append(Text.NEWLINE);
        }
        return new Clip(text, shape, Math.max(first.width(), second.width()));
    }
}
