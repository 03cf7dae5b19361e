package org.vireo.buffers;

import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.FILE;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.Registers;
import org.vireo.api.core.Part;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the buffer list, the registers and their options. */
public final class BuffersBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Buffers.class, BufferList::new));
        registry.add(Part.class, Part.of(Registers.class, RegisterFile::new));
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.number(
                                        "undolevels ul",
                                        BUFFER,
                                        0,
                                        0,
                                        Integer.MAX_VALUE,
                                        "How many steps can be undone. With 0, u undoes the last change or undo.")
                                .rated(Risk.CONTAINED),
                        Option.flag("modifiable", BUFFER, true, "Whether the text may be changed."),
                        Option.flag("readonly ro", FILE, false, "Whether writing the buffer to its file needs a !.")
                                .rated(Risk.CONTAINED),
                        Option.flag("defaultreadonly dro", GLOBAL, false, "Whether files are opened readonly.")
                                .rated(Risk.CONTAINED),
                        Option.flag(
                                "binary bin",
                                GLOBAL,
                                false,
                                "Whether files are read with no regard for line ends or a byte-order mark."),
                        Option.oneOf(
                                "readeol reol",
                                FILE,
                                List.of("unix", "dos", "mac", "binary"),
                                "The line ends that the file had, and is written with."),
                        Option.oneOf("fileformat ff", FILE, List.of("unix", "dos", "mac"), "Vim's view of readeol.")
                                .viewing(
                                        in -> in.string("readeol").replace("binary", "unix"),
                                        (in, value) -> in.set("readeol", value)),
                        Option.flag("bomb", FILE, false, "Whether the file starts with a byte-order mark."),
                        Option.flag(
                                "partiallastline pll",
                                FILE,
                                false,
                                "Whether the file lacked its last newline. A binary write leaves it off again."),
                        Option.flag("modified mod", FILE, false, "Whether the buffer has unsaved changes.")
                                .rated(Risk.CONTAINED)
                                .viewing(
                                        in -> in.owner(Buffer.class).isModified(),
                                        (in, value) -> in.owner(Buffer.class).setModified((Boolean) value)),
                        Option.string("filename file", FILE, "", "The name of the buffer's file.")
                                .reporting(in -> in.owner(Buffer.class).file().isPresent()
                                        ? in.owner(Buffer.class).name()
                                        : ""),
                        Option.number("bufid bufferid", FILE, 0, 0, Long.MAX_VALUE, "The buffer's number.")
                                .reporting(in -> (long) in.owner(Buffer.class).id()),
                        Option.number("buflines bl", FILE, 0, 0, Long.MAX_VALUE, "The number of lines.")
                                .reporting(in -> in.owner(Buffer.class).text().lineCount()),
                        Option.number("bufchars bc", FILE, 0, 0, Long.MAX_VALUE, "The number of bytes.")
                                .reporting(in -> in.owner(Buffer.class).text().length()))));
    }
}
