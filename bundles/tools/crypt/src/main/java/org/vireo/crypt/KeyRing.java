package org.vireo.crypt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Secret;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.event.Events;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/** The keys that one editor has been given. From the first on, it keeps text out of its history and temporary files. */
final class KeyRing implements Secrets {
    private final Editor editor;
    private final List<DerivedKey> keys = new ArrayList<>();
    private final List<Subscription> lasting = new ArrayList<>();

    KeyRing(Editor editor) {
        this.editor = editor;
    }

    @Override
    public Opened open(byte[] sealed, String name) {
        DerivedKey.requireKnown(sealed, name);
        DerivedKey key =
                keys.stream().filter(known -> known.fits(sealed)).findFirst().orElseGet(() -> askFor(sealed, name));
        Text plain = editor.cancellation()
                .aside(() -> key.open(sealed))
                .orElseThrow(() -> new EditorException("Wrong key for " + name + ", or it is damaged"));
        adopt(key);
        return new Opened(plain, key);
    }

    /** With {@code everyFile}, as for {@code -x}, a buffer that was read under a key keeps it. */
    void choose(Buffer buffer, boolean everyFile) {
        Optional<Secret> before = buffer.secret();
        Secret chosen = everyFile && before.isPresent() ? before.get() : askForNew();
        buffer.setSecret(chosen);
        if (!everyFile && !buffer.text().isEmpty() && (chosen != null || before.isPresent())) {
            buffer.setModified(true);
        }
        editor.get(Events.class).fire("FileEncoding", buffer.name());
        if (everyFile) {
            lasting.forEach(Subscription::close);
            lasting.clear();
            for (Buffer other : editor.get(Buffers.class).list()) {
                other.setSecret(other.secret().orElse(chosen));
            }
            lasting.add(editor.get(Events.class)
                    .subscribe(
                            "BufCreate",
                            event ->
                                    editor.get(Windows.class).current().buffer().setSecret(chosen)));
        }
    }

    private DerivedKey askFor(byte[] sealed, String name) {
        String words = new KeyPrompt(editor).ask("Key for " + name + ": ");
        return editor.cancellation().aside(() -> DerivedKey.matching(words, sealed));
    }

    private @Nullable Secret askForNew() {
        KeyPrompt prompt = new KeyPrompt(editor);
        String words = prompt.ask("New key: ");
        if (words.isEmpty()) {
            return null;
        }
        if (!words.equals(prompt.ask("The same again: "))) {
            throw new EditorException("The keys differ; nothing is changed");
        }
        DerivedKey key = editor.cancellation().aside(() -> DerivedKey.fresh(words));
        adopt(key);
        return key;
    }

    private void adopt(DerivedKey key) {
        if (!keys.contains(key)) {
            keys.add(key);
            editor.get(Buffers.class).keepInMemory();
            editor.get(Options.class).global().set(OptionKeys.HISTORYFILE, "");
        }
    }
}
