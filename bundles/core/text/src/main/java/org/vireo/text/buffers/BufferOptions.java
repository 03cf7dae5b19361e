package org.vireo.text.buffers;

import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.buffer.FileProtocol;
import org.vireo.api.core.Editor;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Settings;
import org.vireo.api.platform.Risk;
import org.vireo.text.buffers.file.Transcoding;
import org.vireo.text.buffers.store.FileStamp;

/** The options that guard a buffer, that say how it is stored, and that tell of it. */
final class BufferOptions {
    private static final Option.Scope FILE = Option.Scope.FILE;

    private BufferOptions() {}

    static List<Option> all() {
        List<Option> all = new ArrayList<>(Risk.CONTAINED.of(guards()));
        all.addAll(Risk.HARMLESS.of(forms()));
        all.addAll(Risk.HARMLESS.of(facts()));
        all.add(Option.someOf(
                        "fileformats ffs",
                        GLOBAL,
                        LineEndChoice.KINDS,
                        "unix,dos,mac",
                        "The line ends that a file may be found to have. A new file gets the first.")
                .rated(Risk.HARMLESS));
        return all;
    }

    private static List<Option> guards() {
        return List.of(
                Option.number(
                        "undolevels ul",
                        BUFFER,
                        0,
                        0,
                        Integer.MAX_VALUE,
                        "How many changes can be undone. With 0, u undoes the last undo."),
                Option.flag("modifiable", BUFFER, true, "Whether the text may be changed.")
                        .rated(Risk.HARMLESS),
                Option.flag("locked lock", FILE, false, "Whether all changes but undo and :edit are refused.")
                        .rated(Risk.HARMLESS),
                Option.flag("readonly ro", FILE, false, "Whether writing the file needs a !.")
                        .rated(Risk.HARMLESS),
                Option.string(
                        "readfilter",
                        GLOBAL,
                        "",
                        "Set just before a read: a shell command that the file's bytes go through, once."),
                Option.string(
                        "writefilter",
                        GLOBAL,
                        "",
                        "Set just before a write: a shell command whose output is written, once."),
                Option.oneOf(
                        "backupcopy bkc",
                        BUFFER,
                        List.of("auto", "yes", "no"),
                        "Whether a file is overwritten in place, after a safe copy, rather than replaced. With auto, if it has hard links."),
                Option.number(
                        "readlimit",
                        GLOBAL,
                        1024,
                        1,
                        1 << 24,
                        "The most megabytes to take from a pipe, a device or a command."),
                Option.flag("defaultreadonly dro", GLOBAL, false, "Whether every file opens readonly."),
                Option.flag(
                                "edited samename",
                                FILE,
                                false,
                                "Whether the buffer was read from its file or written to it. If not, overwriting the file needs a !.")
                        .viewing(
                                in -> buffer(in).file().isPresent()
                                        && (in.get(OptionKeys.NEWFILE)
                                                || !buffer(in).stamp().equals(FileStamp.MISSING)),
                                (in, on) -> buffer(in)
                                        .setStamp(buffer(in)
                                                .file()
                                                .filter(file -> (Boolean) on)
                                                .map(FileStamp::of)
                                                .orElse(FileStamp.MISSING))),
                Option.string(
                                "directory dir",
                                GLOBAL,
                                "",
                                "Where temporary files go; empty for the cache folder. It starts as $TMPDIR.")
                        .following(in ->
                                in.owner(Editor.class).host().variable("TMPDIR").orElse("")),
                Option.flag("modified mod", FILE, false, "Whether there are unsaved changes.")
                        .viewing(
                                in -> buffer(in).isModified(),
                                (in, value) -> buffer(in).setModified((Boolean) value)),
                Option.string("bufname buffer", FILE, "", "The buffer's name: its file's, unless it is given another.")
                        .viewing(
                                in -> buffer(in).name(),
                                (in, value) -> buffer(in).setLabel((String) value)));
    }

    private static List<Option> forms() {
        return List.of(
                Option.flag("binary bin", GLOBAL, false, "Whether files are read and written byte for byte."),
                Option.oneOf(
                        "readeol reol",
                        FILE,
                        List.of("text", "unix", "dos", "mac", "binary"),
                        "The file's line ends. Reading turns text into what it finds, and obeys any other."),
                Option.oneOf(
                        "writeeol weol",
                        GLOBAL,
                        List.of("same", "unix", "dos", "mac", "text", "binary"),
                        "The line ends to write, if not those of readeol. A binary file is never converted."),
                Option.oneOf(
                                "fileformat ff",
                                FILE,
                                List.of("unix", "dos", "mac"),
                                "Vim's view of readeol. It binds writing, but not the next read.")
                        .viewing(
                                in -> LineEndChoice.of(in)
                                        .orFirst(in.get(OptionKeys.READEOL))
                                        .replace("binary", "unix"),
                                (in, value) -> {
                                    noteConversion(
                                            in, !in.get(OptionKeys.FILEFORMAT).equals(value));
                                    in.set(OptionKeys.READEOL, (String) value);
                                    buffer(in).setDetectedLineEnds((String) value);
                                }),
                Option.string(
                                "fileencoding fenc",
                                FILE,
                                Transcoding.UTF8,
                                "The file's character set. Set it, then :write to convert, or :edit! to read again; empty lets reading choose.")
                        .viewing(in -> buffer(in).encoding(), (in, name) -> {
                            String before = buffer(in).encoding();
                            String chosen = name.equals("") ? Transcoding.UTF8 : Transcoding.canonical((String) name);
                            buffer(in).setEncoding(chosen, !name.equals(""));
                            noteConversion(in, !chosen.equals(before));
                        }),
                Option.string(
                        "fileencodings fencs",
                        GLOBAL,
                        "latin1,windows-1252",
                        "The character sets to try on a file that is neither UTF-8 nor UTF-16."),
                Option.flag(
                        "fixendofline fixeol",
                        BUFFER,
                        true,
                        "Whether a text file that lacked its last newline is written with one."),
                Option.flag("endofline eol", FILE, true, "Vim's view of nopartiallastline.")
                        .viewing(
                                in -> !in.get(OptionKeys.PARTIALLASTLINE),
                                (in, on) -> in.set(OptionKeys.PARTIALLASTLINE, !(Boolean) on)),
                Option.flag("bomb", FILE, false, "Whether the file starts with a byte-order mark."),
                Option.flag(
                        "partiallastline pll",
                        FILE,
                        false,
                        "Whether the file lacked its last newline. Written in binary, it still will."),
                Option.oneOf(
                        "putstyle ps",
                        FILE,
                        List.of("line", "character", "rectangle"),
                        "In a register opened as (\"a), how its text is put."));
    }

    /** A file that is to be written in another form has changed, so that {@code :xit} writes it. */
    private static void noteConversion(Settings in, boolean converts) {
        if (converts && !buffer(in).text().isEmpty() && in.get(OptionKeys.MODIFIABLE)) {
            buffer(in).setModified(true);
        }
    }

    private static List<Option> facts() {
        return List.of(
                Option.string("filename file", FILE, "", "The name of the buffer's file.")
                        .reporting(in -> buffer(in)
                                .file()
                                .map(in.owner(Editor.class)::nameOf)
                                .orElse("")),
                Option.flag(
                        "newfile new", FILE, false, "Whether the file did not exist, and has not been written since."),
                Option.flag(
                                "internal",
                                FILE,
                                false,
                                "Whether this is a buffer of the editor's own, which is in no list.")
                        .reporting(in -> buffer(in).id() == 0),
                Option.flag("userprotocol up", FILE, false, "Whether a protocol reads and writes the buffer.")
                        .reporting(in ->
                                buffer(in).file().flatMap(FileProtocol::urlOf).isPresent()),
                Option.string(
                        "timestamp time",
                        FILE,
                        "",
                        "Free for hooks to keep the file's time in. Vireo notices changed files by itself."),
                Option.number("bufid bufferid", FILE, 0, 0, Long.MAX_VALUE, "The buffer's number.")
                        .reporting(in -> (long) buffer(in).id()),
                Option.number("buflines bl", FILE, 0, 0, Long.MAX_VALUE, "The number of lines.")
                        .reporting(in -> buffer(in).text().lineCount()),
                Option.number("bufchars bc", FILE, 0, 0, Long.MAX_VALUE, "The number of bytes.")
                        .reporting(in -> buffer(in).text().length()));
    }

    private static TextBuffer buffer(Settings settings) {
        return settings.owner(TextBuffer.class);
    }
}
