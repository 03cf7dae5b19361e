package org.vireo.text.buffers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.ByteFilter;
import org.vireo.api.buffer.Decryption;
import org.vireo.api.buffer.IncomingText;
import org.vireo.api.buffer.Secret;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.option.Options;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;
import org.vireo.text.buffers.file.DeclaredEncoding;
import org.vireo.text.buffers.file.FileForm;
import org.vireo.text.buffers.file.Transcoding;
import org.vireo.text.buffers.store.Rope;
import org.vireo.text.buffers.store.TextStore;

/** Turns a file into text: through its key, its filter, its character set and its line ends, in that order. */
record Decoding(Editor editor, TextStore store) {
    static final String DETECT = "text";

    private static final String VIM_MAGIC = "VimCrypt~";
    private static final Map<String, String> VIM_METHODS =
            Map.of("01", "zip", "02", "blowfish", "03", "blowfish2", "04", "xchacha20", "05", "xchacha20v2");

    /** A file's text and form, and the key that it was under. */
    record Content(Rope text, FileForm form, @Nullable Secret secret) {}

    /**
     * What is asked of a read.
     *
     * @param bound whether the line ends are the user's word, rather than a hook's judgement of the stored bytes
     */
    record Request(String lineEnds, String encoding, boolean bound) {}

    Content read(Path file, Request request) {
        String filter = new BufferHooks(editor).takeFilter("readfilter");
        return decode(bytesOf(file), editor.nameOf(file), filter, request);
    }

    Rope bytesOf(Path file) {
        try {
            if (Files.isRegularFile(file) || Files.isDirectory(file) || !Files.exists(file)) {
                return store.read(file);
            }
            TextBuilder text = store.builder();
            IncomingText.drain(editor, () -> new FileInputStream(file.toFile()), text::append);
            return Rope.from(text.build());
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + editor.nameOf(file), e);
        }
    }

    Content decode(Rope stored, String name, String filter, Request request) {
        boolean binary = request.lineEnds().equals("binary");
        Secrets.Opened opened = binary && request.bound() ? null : unseal(stored, name);
        Rope raw = opened == null ? stored : Rope.from(opened.plain());
        raw = filter.isEmpty()
                ? raw
                : Rope.from(editor.service(ByteFilter.class).filter(editor, filter, raw));
        // That the stored bytes looked binary says nothing of what they stand for.
        boolean transformed = opened != null || !filter.isEmpty();
        String encoding = request.encoding().isEmpty() ? Transcoding.wide(raw) : request.encoding();
        List<String> declared = DeclaredEncoding.candidates(raw);
        String lineEnds = request.lineEnds();
        if (!request.bound() && (transformed || binary)) {
            boolean nul = hasEarlyNul(raw);
            if (nul && encoding.isEmpty()) {
                lineEnds = "binary";
            } else if (binary && (transformed || nul)) {
                lineEnds = DETECT;
            }
        }
        if (encoding.isEmpty() && !declared.isEmpty() && DeclaredEncoding.looksLikeAscii(declared.get(0))) {
            encoding = declared.get(0);
        }
        List<String> legacy = Stream.concat(
                        declared.stream(),
                        Stream.of(editor.get(Options.class)
                                .global()
                                .string("fileencodings")
                                .split(",", -1)))
                .filter(item -> !List.of("", "ucs-bom", "utf-8", "default").contains(item))
                .toList();
        FileForm.Decoded decoded = convert(raw, new FileForm.Wanted(lineEnds, encoding, legacy));
        boolean converted = !decoded.form().lineEnds().equals("binary");
        if (converted
                && !request.encoding().isEmpty()
                && !request.encoding().equals(decoded.form().encoding())) {
            editor.get(Messages.class)
                    .error(name + " is not sound " + request.encoding() + ", so its bytes are left as they are");
        }
        return new Content(decoded.text(), decoded.form(), opened == null ? null : opened.secret());
    }

    private FileForm.Decoded convert(Rope raw, FileForm.Wanted wanted) {
        LineEndChoice choice = LineEndChoice.of(editor.get(Options.class).global());
        String tried = wanted.lineEnds().equals(DETECT) ? choice.toTry() : wanted.lineEnds();
        Transcoding transcoding = new Transcoding(store::builder, editor.cancellation());
        FileForm.Decoded decoded =
                FileForm.decode(raw, new FileForm.Wanted(tried, wanted.encoding(), wanted.legacy()), transcoding);
        String settled = tried.equals(DETECT) ? choice.settle(decoded) : tried;
        return settled.equals(decoded.form().lineEnds())
                ? decoded
                : FileForm.decode(raw, new FileForm.Wanted(settled, wanted.encoding(), wanted.legacy()), transcoding);
    }

    private Secrets.@Nullable Opened unseal(Rope stored, String name) {
        String start = new String(stored.bytes(0, Math.min(stored.length(), VIM_MAGIC.length() + 3)), ISO_8859_1);
        if (start.startsWith(VIM_MAGIC) && start.matches("VimCrypt~\\d\\d!")) {
            throw new EditorException(name + " was encrypted by Vim ("
                    + VIM_METHODS.getOrDefault(start.substring(VIM_MAGIC.length(), start.length() - 1), "a new method")
                    + "), which Vireo cannot read");
        }
        // The version that follows is a control character, so that no text is taken for this.
        if (!start.startsWith(Secrets.MAGIC) || stored.byteAt(Secrets.MAGIC.length()) >= '\t') {
            return null;
        }
        if (stored.length() > 2L * Secrets.MOST_BYTES) {
            throw new EditorException(name + " is too large to decrypt");
        }
        return editor.extensions()
                .find(Decryption.class)
                .orElseThrow(() -> new EditorException(name + " is encrypted, and no running bundle decrypts"))
                .open(editor, stored.bytes(0, stored.length()), name);
    }

    private static boolean hasEarlyNul(Text text) {
        return text.string(0, Math.min(text.length(), 4096)).indexOf('\0') >= 0;
    }
}
