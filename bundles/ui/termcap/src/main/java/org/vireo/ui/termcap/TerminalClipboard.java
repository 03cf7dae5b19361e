package org.vireo.ui.termcap;

import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;

/** The clipboard of the machine that the terminal is on, by OSC 52. */
final class TerminalClipboard {
    static final String PREFIX = "\033]52;";

    /** Few terminals take more. */
    private static final int MOST_BYTES = 750_000;

    private static final long PATIENCE_MILLIS = 1000;

    private volatile CompletableFuture<Optional<Text>> answer = CompletableFuture.completedFuture(Optional.empty());

    /** A terminal that has once been too slow, or has asked its user first, is not asked again. */
    private volatile boolean prompt = true;

    boolean copy(AnsiOutput out, char register, Text text) throws IOException {
        if (text.length() > MOST_BYTES) {
            throw new EditorException(
                    "That is too much for the terminal's clipboard, so only register " + register + " has the text");
        }
        out.send(PREFIX + target(register) + ";" + Base64.getEncoder().encodeToString(text.bytes(0, text.length()))
                + "\007");
        return true;
    }

    /** Many terminals never answer. All tell what they are, so that question follows, and its answer ends the wait. */
    Optional<Text> paste(AnsiOutput out, char register) throws IOException {
        if (!prompt) {
            return Optional.empty();
        }
        answer = new CompletableFuture<>();
        out.send(PREFIX + target(register) + ";?\007\033[c");
        try {
            return answer.orTimeout(PATIENCE_MILLIS, TimeUnit.MILLISECONDS).join();
        } catch (CompletionException silence) {
            prompt = false;
            return Optional.empty();
        }
    }

    /** Takes what stands between {@link #PREFIX} and the end of an answer. */
    void heard(String reply) {
        Optional<Text> text;
        try {
            text = Optional.of(Text.of(Base64.getDecoder().decode(reply.substring(reply.indexOf(';') + 1))));
        } catch (IllegalArgumentException garbled) {
            text = Optional.empty();
        }
        if (!answer.complete(text.filter(found -> !found.isEmpty()))) {
            prompt = false;
        }
    }

    /** The terminal has said what it is, and so has nothing more to say of the clipboard. */
    void heardIdentity() {
        answer.complete(Optional.empty());
    }

    private static char target(char register) {
        return register == '+' ? 'c' : 'p';
    }
}
