package org.vireo.installer;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Launch;

/** {@code vireo --new KIND DIR}: writes a project that works, for an author to change. */
final class NewApplication implements Application {
    @Override
    public String name() {
        return "new";
    }

    @Override
    public int run(Launch launch) {
        String kind = launch.arguments().get(0);
        String given = launch.arguments().get(1);
        if (!(kind.equals("plugin") || kind.equals("bundle")) || given.isEmpty() || given.startsWith("-")) {
            throw new EditorException("give --new plugin DIR or --new bundle DIR");
        }
        try {
            Path folder = launch.host().directory().resolve(given).normalize();
            String name =
                    folder.getFileName() == null ? given : folder.getFileName().toString();
            if (name.length() > 64 || !name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
                throw new EditorException(name + " cannot name a " + kind
                        + ": use up to 64 small letters and digits, a letter first, with dashes between words");
            }
            requireEmpty(folder, given);
            Template template = kind.equals("plugin") ? Template.plugin(name, launch) : Template.bundle(name, launch);
            write(folder, template.files());
            InstallApplication.say(
                    launch, "Wrote the " + kind + " " + name + ". To test it, in " + given + ": " + template.test());
            return 0;
        } catch (IOException e) {
            throw EditorException.of("Cannot write " + given, e);
        } catch (InvalidPathException e) {
            throw new EditorException(given + " cannot name a folder");
        }
    }

    private static void requireEmpty(Path folder, String given) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> entries = Files.list(folder)) {
                if (entries.findAny().isPresent()) {
                    throw new EditorException(given + " is not empty");
                }
            }
        } else if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            throw new EditorException(given + " is not a folder");
        }
    }

    /** All of the files, or none. */
    private static void write(Path folder, Map<String, String> files) throws IOException {
        Deque<Path> made = new ArrayDeque<>();
        try {
            for (Map.Entry<String, String> entry : files.entrySet()) {
                Path file = folder.resolve(entry.getKey());
                makeParents(file, made);
                made.push(Files.createFile(file));
                Files.writeString(file, entry.getValue(), StandardOpenOption.WRITE);
            }
        } catch (IOException e) {
            made.forEach(path -> path.toFile().delete());
            throw e;
        }
    }

    private static void makeParents(Path path, Deque<Path> made) throws IOException {
        Path parent = path.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            makeParents(parent, made);
            try {
                made.push(Files.createDirectory(parent));
            } catch (FileAlreadyExistsException e) {
                throw new EditorException(parent + " is not a folder");
            }
        }
    }
}
