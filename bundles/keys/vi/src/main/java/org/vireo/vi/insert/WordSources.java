package org.vireo.vi.insert;

import static org.vireo.api.option.Option.Scope.BUFFER;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.OptionType;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;
import org.vireo.vi.core.Vi;

/** The texts besides the buffer's own that words are completed from: those that {@code complete} lists. */
public final class WordSources {
    public static final List<Option> OPTIONS = List.of(
            Option.of(
                            "complete cpt",
                            BUFFER,
                            new OptionType.Checked(WordSources::check),
                            ".,w,b,u,t",
                            "Where ^N and ^P look: this buffer (.), those in windows (w), all others (b), tags (t), included files (i), dictionary (k), thesaurus (s), or kFILE.")
                    .rated(Risk.CONTAINED),
            Option.list("dictionary dict", BUFFER, "", "The files of words for ^X^K, and for the k of complete.")
                    .rated(Risk.CONTAINED),
            Option.list("thesaurus tsr", BUFFER, "", "The files for ^X^T, with words of like meaning on each line.")
                    .rated(Risk.CONTAINED),
            Option.flag(
                            "infercase inf",
                            BUFFER,
                            false,
                            "Under ignorecase, whether a completed word takes the case of what was typed.")
                    .rated(Risk.HARMLESS));

    /** How far into the buffer included files are looked for. */
    private static final int HEAD_BYTES = 1 << 16;

    private final Vi vi;

    WordSources(Vi vi) {
        this.vi = vi;
    }

    private static void check(String value) {
        for (String item : items(value)) {
            if (!item.matches("[.wbuUid\\]t]|[ks].*")) {
                throw new EditorException("may list only . w b u U i d t ] k and s, not " + item);
            }
        }
    }

    static List<String> items(String list) {
        return Stream.of(list.split(",", -1)).filter(item -> !item.isEmpty()).toList();
    }

    /** The texts for an item of {@code complete}. Every buffer is loaded, so u and U add nothing to b. */
    Stream<Text> of(String item) {
        String rest = item.substring(1);
        return switch (item.charAt(0)) {
            case 'w' ->
                others(vi.get(Windows.class).all().stream().map(Window::buffer).distinct());
            case 'b' -> others(vi.get(Buffers.class).list().stream());
            case 'k' -> files(rest.isEmpty() ? vi.settings().string("dictionary") : rest);
            case 's' -> files(rest.isEmpty() ? vi.settings().string("thesaurus") : rest);
            case 'i', 'd' -> included();
            default -> Stream.empty();
        };
    }

    private Stream<Text> others(Stream<Buffer> buffers) {
        return buffers.filter(other -> !other.equals(vi.buffer())).map(Buffer::text);
    }

    /** As in Vim, a file that is missing is passed over. */
    private Stream<Text> files(String names) {
        return items(names).stream().map(vi.settings()::resolve).flatMap(this::read);
    }

    private Stream<Text> read(Path file) {
        vi.get(Trust.class).requireReadable(file);
        return Files.isRegularFile(file) ? Stream.of(vi.get(Buffers.class).read(file)) : Stream.empty();
    }

    /** The files that the buffer itself includes, from beside it or along {@code includepath}. */
    private Stream<Text> included() {
        List<Path> folders = new ArrayList<>();
        folders.add(vi.buffer().file().map(Path::getParent).orElse(vi.editor().directory()));
        items(vi.settings().get(OptionKeys.INCLUDEPATH).replace(File.pathSeparatorChar, ','))
                .forEach(name -> folders.add(vi.settings().resolve(name)));
        return Pattern.compile("(?m)^[ \t]*#[ \t]*include[ \t]*[<\"]([\\w./+-]+)")
                .matcher(vi.text().string(0, Math.min(vi.text().length(), HEAD_BYTES)))
                .results()
                .flatMap(line -> folders.stream()
                        .flatMap(folder -> read(folder.resolve(line.group(1))))
                        .limit(1));
    }
}
