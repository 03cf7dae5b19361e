package org.vireo.persist;

import static java.util.Objects.requireNonNull;
import static org.vireo.api.ex.ExCommand.Range.NONE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.FILES;
import static org.vireo.api.option.Option.Scope.BUFFER;
import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.buffer.UndoTree;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Permission;
import org.vireo.api.core.Subscription;
import org.vireo.api.core.Trust;
import org.vireo.api.event.Events;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;

/** Saves a buffer's undo steps when its file is written, and brings them back when just that text is read. */
final class UndoKeeper implements Subscription {
    static final List<Option> OPTIONS = List.of(
            Option.flag(
                    "undofile udf",
                    BUFFER,
                    false,
                    "Whether undo steps are saved with each write, for the next time that the file is read."),
            Option.list(
                            "undodir udir",
                            GLOBAL,
                            "",
                            "The folders for undo files, of which the first that exists is written to; . is the file's own. It starts as undo in the state folder.")
                    .following(in -> in.owner(Editor.class)
                            .host()
                            .stateFolder()
                            .resolve("undo")
                            .toString()
                            .replace(",", "\\,")));

    static final List<ExCommand> COMMANDS = List.of(
            ExCommand.of(
                    "wu[ndo]",
                    NONE,
                    "Write the undo steps to a file. ! overwrites one that is not an undo file.",
                    UndoKeeper::writeNamed,
                    BANG,
                    FILES),
            ExCommand.of(
                    "rund[o]",
                    NONE,
                    "Take the undo steps from a file that was written for just this text.",
                    UndoKeeper::readNamed,
                    FILES));

    /** Of a file's own name, in its undo file's. Even at four bytes each, they leave room for the rest. */
    private static final int NAME_CHARACTERS = 48;

    private final Editor editor;
    private final List<Subscription> hooks;

    UndoKeeper(Editor editor) {
        this.editor = editor;
        Events events = editor.get(Events.class);
        hooks = List.of(
                events.subscribe("BufReadPost", event -> restore()), events.subscribe("BufWritePost", event -> save()));
    }

    @Override
    public void close() {
        hooks.forEach(Subscription::close);
    }

    private void restore() {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        if (!buffer.settings().flag("undofile") || buffer.secret().isPresent() || hasOwnSteps(buffer)) {
            return;
        }
        try {
            for (Path path : placesFor(buffer)) {
                UndoFile file = new UndoFile(path);
                if (isUsable(file) && Files.exists(path) && restore(buffer, file)) {
                    return;
                }
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot read the undo file of " + buffer.name(), e);
        }
    }

    private boolean restore(Buffer buffer, UndoFile file) throws IOException {
        UndoFormat.Contents contents = file.read().orElse(null);
        if (contents != null && !contents.isFor(buffer.text(), editor.cancellation())) {
            return false;
        }
        if (contents != null && adopt(buffer, contents.tree())) {
            return true;
        }
        Path aside = Files.move(file.path(), Path.of(file.path() + ".damaged"), StandardCopyOption.ATOMIC_MOVE);
        editor.get(Messages.class)
                .error("The undo file of " + buffer.name() + " is damaged, and is set aside as " + aside);
        return false;
    }

    private static boolean adopt(Buffer buffer, UndoTree tree) {
        try {
            buffer.history().restore(tree);
            return true;
        } catch (EditorException doesNotFit) {
            return false;
        }
    }

    /** After {@code :e!}, undo must still bring back what that gave up. */
    private static boolean hasOwnSteps(Buffer buffer) {
        return buffer.history().tree().steps().stream()
                .flatMap(step -> step.changes().stream())
                .anyMatch(change -> !change.removed().isSameAs(change.inserted()));
    }

    private void save() {
        Buffer buffer = editor.get(Windows.class).current().buffer();
        try {
            if (buffer.secret().isPresent()) {
                // From when the file was plain.
                for (Path path : placesFor(buffer)) {
                    Files.deleteIfExists(path);
                    Files.deleteIfExists(Path.of(path + ".damaged"));
                }
            } else if (buffer.settings().flag("undofile")
                    && !buffer.isModified()
                    && !editor.get(Buffers.class).isKeptInMemory()) {
                save(buffer, placesFor(buffer));
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot write the undo file of " + buffer.name(), e);
        }
    }

    private void save(Buffer buffer, List<Path> places) throws IOException {
        if (places.isEmpty()) {
            return;
        }
        UndoFile file = new UndoFile(places.stream()
                .filter(path -> Files.isDirectory(requireNonNull(path.getParent())))
                .findFirst()
                .orElse(places.get(0)));
        if (isUsable(file)) {
            Host.makePrivateFolder(requireNonNull(file.path().getParent()));
            file.write(buffer, editor.cancellation());
        }
    }

    private boolean isUsable(UndoFile file) throws IOException {
        if (file.kind() != UndoFile.Kind.LATER_VERSION) {
            return true;
        }
        editor.get(Messages.class).error(file.path() + " is a later Vireo's undo file, and is left alone");
        return false;
    }

    /** The names are not Vim's, so that both can use one folder. */
    private List<Path> placesFor(Buffer buffer) throws IOException {
        if (buffer.file().filter(Files::isRegularFile).isEmpty()) {
            return List.of();
        }
        Path file = buffer.file().orElseThrow().toRealPath();
        String own = String.valueOf(file.getFileName());
        String name = own.substring(
                0, own.offsetByCodePoints(0, Math.min(NAME_CHARACTERS, own.codePointCount(0, own.length()))));
        List<Path> places = new ArrayList<>();
        for (String folder : buffer.settings().string("undodir").split("(?<!\\\\), *", -1)) {
            if (folder.equals(".")) {
                places.add(file.resolveSibling(
                        "." + (name.equals(own) ? name : name + "-" + hashOf(own)) + ".vireo-undo"));
            } else if (!folder.isEmpty()) {
                places.add(buffer.settings()
                        .resolve(folder.replace("\\,", ","))
                        .resolve(name + "-" + hashOf(file.toString()) + ".vireo-undo"));
            }
        }
        return places;
    }

    private String hashOf(String name) {
        return HexFormat.of()
                .formatHex(UndoFormat.digestOf(Text.of(name), editor.cancellation())
                        .bytes(0, 8));
    }

    private static void writeNamed(ExCall call) {
        UndoFile file = named(call, ":wundo");
        String name = call.editor().nameOf(file.path());
        if (call.get(Buffers.class).isKeptInMemory()) {
            throw new EditorException("Undo steps are not written once an encryption key has been given");
        }
        try {
            if (Files.exists(file.path()) && !Files.isRegularFile(file.path())) {
                throw new EditorException(name + " is not a regular file");
            }
            if (!call.bang()
                    && !List.of(UndoFile.Kind.MISSING, UndoFile.Kind.OURS).contains(file.kind())) {
                throw new EditorException(name + " exists, and is not an undo file (add ! to override)");
            }
            file.write(call.buffer(), call.editor().cancellation());
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + name, e);
        }
    }

    private static void readNamed(ExCall call) {
        UndoFile file = named(call, ":rundo");
        String name = call.editor().nameOf(file.path());
        try {
            UndoFormat.Contents contents = file.read()
                    .orElseThrow(() ->
                            new EditorException(name + " is not an undo file that this Vireo knows, or is damaged"));
            if (!contents.isFor(call.buffer().text(), call.editor().cancellation())) {
                throw new EditorException(name + " was written for another text");
            }
            call.buffer().history().restore(contents.tree());
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + name, e);
        }
    }

    private static UndoFile named(ExCall call, String command) {
        call.get(Trust.class).require(Permission.FILES, command);
        return new UndoFile(call.get(FileNames.class).expandOne(call.argument()));
    }
}
