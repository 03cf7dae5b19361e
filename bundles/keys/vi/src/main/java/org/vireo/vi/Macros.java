package org.vireo.vi;

import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Clip;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Subscription;
import org.vireo.api.ex.Ex;
import org.vireo.api.input.LineEditor;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** Records keys into registers, and plays them back. */
final class Macros {
    /** The letters that Vim leaves free after {@code [} and {@code ]}, where elvis records. */
    private static final String ELVIS_REGISTERS = "abeghjklnoqrtuvwxy";

    private final StringBuilder recorded = new StringBuilder();
    private @Nullable Subscription recording;
    private char target;
    private int lastPlayed;

    static void addTo(Map<String, Consumer<Request>> table) {
        table.put("q", request -> of(request).toggle(request));
        table.put("@", request -> of(request).play(request));
        for (int index = 0; index < ELVIS_REGISTERS.length(); index++) {
            char name = ELVIS_REGISTERS.charAt(index);
            table.put("[" + name, request -> of(request).start(request.vi(), name));
            table.put("]" + name, request -> of(request).stop(request.vi(), 2));
        }
    }

    String status() {
        return recording == null ? "" : "recording @" + target;
    }

    private static Macros of(Request request) {
        return request.vi().get(Macros.class);
    }

    private void toggle(Request request) {
        if (recording != null) {
            stop(request.vi(), 1);
            return;
        }
        Vi vi = request.vi();
        int name = request.readKey();
        if (name == ':') {
            vi.get(LineEditor.class).editHistory(":", "", vi.get(Ex.class)::runTyped);
        } else if (name == '/' || name == '?') {
            vi.get(LineEditor.class)
                    .editHistory(
                            "/", "", line -> vi.keyboard().feed((char) name + Request.quoted(line) + "\r", 1, false));
        } else {
            start(vi, name);
        }
    }

    private void start(Vi vi, int name) {
        Vi.require(recording == null && name < 0x80 && (Character.isLetterOrDigit(name) || name == '"'));
        target = (char) name;
        recorded.setLength(0);
        recording = vi.keyboard().onTyped(recorded::append);
    }

    private void stop(Vi vi, int stoppingKeys) {
        if (recording == null) {
            throw EditorException.silent();
        }
        recording.close();
        recording = null;
        recorded.setLength(Math.max(0, recorded.length() - (vi.keyboard().wasTyped() ? stoppingKeys : 0)));
        vi.get(Registers.class).set(target, Clip.characters(Text.of(recorded.toString())));
    }

    private void play(Request request) {
        int key = request.readKey();
        int name = key == '@' ? lastPlayed : key;
        Vi.require(key == '@' ? name != 0 : request.vi().get(LineEditor.class).prepareRegister(name));
        lastPlayed = name;
        request.vi().editor().actors().involve(request.vi().get(Registers.class).authorOf((char) name));
        String keys =
                request.vi().get(Registers.class).require((char) name).text().string();
        request.vi()
                .keyboard()
                .feed(name == ':' ? ":" + Request.quoted(keys) + "\r" : keys, request.count(), name != ':');
    }
}
