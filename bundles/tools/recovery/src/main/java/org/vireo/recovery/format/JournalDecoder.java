package org.vireo.recovery.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Secret;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** Reads a journal as far as it is sound. */
public final class JournalDecoder {
    private final Editor editor;
    private final Path file;
    private final boolean withText;
    private final TextBuilder base;
    private final List<List<Contents.Edit>> steps = new ArrayList<>(List.of(new ArrayList<>()));
    private TextBuilder data;
    private long baseLength = -1;
    private String baseStamp = "";
    private long length;
    private BufferFacts facts = BufferFacts.UNKNOWN;
    private boolean changedSinceFacts;
    private long cursor;
    private @Nullable Secret secret;

    private JournalDecoder(Editor editor, Path file, boolean withText) {
        this.editor = editor;
        this.file = file;
        this.withText = withText;
        base = editor.get(Buffers.class).newText();
        data = editor.get(Buffers.class).newText();
    }

    /** Reads it all, which may mean asking for a key. */
    public static Contents read(Editor editor, Path file) {
        return new JournalDecoder(editor, file, true).read();
    }

    /** Reads only the facts, which need no key. */
    public static BufferFacts survey(Editor editor, Path file) {
        return new JournalDecoder(editor, file, false).read().facts();
    }

    private Contents read() {
        String trouble = "";
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            requireHeading(in);
            for (Optional<Entry> entry = Entry.readFrom(in, withText);
                    entry.isPresent();
                    entry = Entry.readFrom(in, withText)) {
                editor.cancellation().check();
                take(entry.get());
            }
        } catch (EOFException e) {
            trouble = "the journal's end is torn off";
        } catch (Entry.Damaged | BufferUnderflowException e) {
            trouble = "the rest of the journal is damaged";
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + file, e);
        }
        boolean modified = facts.modified() || changedSinceFacts || !trouble.isEmpty();
        BufferFacts latest = new BufferFacts(
                facts.file(),
                facts.name(),
                cursor,
                modified,
                facts.encrypted(),
                facts.stamp(),
                facts.session(),
                facts.options());
        return new Contents(base.build(), baseLength, baseStamp, steps, latest, secret, trouble);
    }

    /**
     * A first line that is merely garbled is no reason to give up on the records, which have checksums of their own.
     */
    private void requireHeading(DataInputStream in) throws IOException {
        byte[] heading = new byte[Entry.HEADING.length()];
        in.readFully(heading);
        String line = new String(heading, ISO_8859_1);
        if (!line.equals(Entry.HEADING) && line.matches("vireo-journal \\d[\\d\n]")) {
            throw new EditorException(file + " is in a format that needs a later Vireo");
        }
    }

    private void take(Entry entry) throws IOException {
        switch (entry.kind()) {
            case HEAD -> {
                ByteBuffer head = ByteBuffer.wrap(entry.payload());
                baseLength = head.getLong();
                length = baseLength;
                baseStamp = rest(head).string();
            }
            case BASE -> base.append(Text.of(plain(entry)));
            case DATA -> data.append(Text.of(plain(entry)));
            case CHANGE -> {
                changedSinceFacts = true;
                if (withText) {
                    change(ByteBuffer.wrap(plain(entry)));
                }
            }
            case STEP -> steps.add(new ArrayList<>());
            case FACTS -> {
                facts = BufferFacts.decode(entry.payload());
                cursor = facts.cursor();
                changedSinceFacts = false;
            }
        }
    }

    private void change(ByteBuffer record) throws IOException {
        Contents.Edit edit = new Contents.Edit(
                record.getLong(), record.getLong(), data.append(rest(record)).build());
        if (edit.at() < 0 || edit.removed() < 0 || edit.removed() > length - edit.at()) {
            throw new Entry.Damaged();
        }
        data = editor.get(Buffers.class).newText();
        length += edit.inserted().length() - edit.removed();
        cursor = edit.at() + Math.max(0, edit.inserted().length() - 1);
        steps.get(steps.size() - 1).add(edit);
    }

    private byte[] plain(Entry entry) {
        if (!withText || !entry.sealed()) {
            return withText ? entry.payload() : new byte[0];
        }
        Secrets.Opened opened = editor.get(Secrets.class).open(entry.payload(), "the journal of " + facts.name());
        secret = opened.secret();
        return opened.plain().bytes(0, opened.plain().length());
    }

    private static Text rest(ByteBuffer record) {
        byte[] rest = new byte[record.remaining()];
        record.get(rest);
        return Text.of(rest);
    }
}
