package org.vireo.editor.startup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.display.LanguageDetector;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Encodings;
import org.vireo.api.text.Text;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** A look at the start of the first file, for the user to read while something slow runs before it is opened. */
final class FirstScreenPreview {
    private static final int MOST_BYTES = 1 << 16;
    private static final long SLOW_BYTES = 16 << 20;

    private FirstScreenPreview() {}

    /** Whether a file is so large, and in such a form, that opening it takes a while: all of it must be converted. */
    static boolean isSlowToOpen(Path file) {
        if (file.toFile().length() < SLOW_BYTES) {
            return false;
        }
        Text start = Text.of(firstBytes(file));
        long end = start.lineEnd(0);
        return start.string(0, end).indexOf('\r') >= 0 || Encodings.wide(start).isPresent();
    }

    /** No event fires, and the window is left as it was. */
    static void draw(Editor editor, Optional<Path> file) {
        Settings global = editor.get(Options.class).global();
        Buffers buffers = editor.get(Buffers.class);
        Window window = editor.get(Windows.class).current();
        Buffer before = window.buffer();
        String ignored = global.get(OptionKeys.EVENTIGNORE);
        global.set(OptionKeys.EVENTIGNORE, "all");
        try {
            Buffer sample =
                    buffers.scratch(file.map(FirstScreenPreview::startOf).orElse(Text.EMPTY));
            file.ifPresent(sample::setFile);
            if (file.isPresent()
                    && editor.extensions()
                            .find(LanguageDetector.class)
                            .flatMap(detector -> detector.languageOf(editor, sample.name()))
                            .isPresent()) {
                sample.settings().set(OptionKeys.BUFDISPLAY, "syntax");
            }
            window.show(sample);
            editor.get(Screen.class).redraw();
        } catch (EditorException nothingThatMatters) {
            // The real opening will tell of it.
        } finally {
            // By way of a buffer with no file, so that the sample does not become the alternate file.
            window.show(buffers.scratch(Text.EMPTY));
            window.show(before);
            global.set(OptionKeys.EVENTIGNORE, ignored);
        }
    }

    private static Text startOf(Path file) {
        byte[] bytes = firstBytes(file);
        String text = Encodings.wide(Text.of(bytes)).isPresent() ? Encodings.decode(bytes) : Utf8.decode(bytes);
        boolean plain = text.indexOf('\0') < 0 && !text.startsWith(Secrets.MAGIC);
        return plain ? Text.of(text.replace("\r\n", "\n").replace('\r', '\n').replace("\uFEFF", "")) : Text.EMPTY;
    }

    private static byte[] firstBytes(Path file) {
        if (!Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(MOST_BYTES);
        } catch (IOException e) {
            return new byte[0];
        }
    }
}
