package org.vireo.remote;

import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Host;

/** Where a user's servers have their sockets. Whoever can enter it can act as the user, so each use checks it. */
final class SocketFolder {
    static final String DEFAULT_NAME = "VIREO";

    private static final String NAME = "\\w[\\w.-]{0,31}";
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");
    private static final int LOCK_ATTEMPTS = 300;
    private static final long LOCK_PAUSE_NANOS = 10_000_000;

    private final Path folder;

    /** A name, and the socket that listens under it. */
    record Claim(String name, Path socket, ServerSocketChannel channel) {}

    private interface Work<T> {
        T run() throws IOException;
    }

    SocketFolder(Host host) {
        folder = host.variable("XDG_RUNTIME_DIR")
                .filter(path -> new File(path).isAbsolute())
                .map(Path::of)
                .filter(runtime -> runtime.isAbsolute() && Files.isWritable(runtime))
                .map(runtime -> runtime.resolve("vireo"))
                .orElseGet(host::stateFolder)
                .resolve("servers");
    }

    static String normalize(String name) {
        if (!name.matches(NAME)) {
            throw new EditorException(
                    "A server's name is 1 to 32 letters, digits and _ . - and starts with no dot or dash: " + name);
        }
        return name.toUpperCase(Locale.ROOT);
    }

    /** Listens under a name or, if that is taken, under it with the first free number added. */
    Claim claim(String wanted) {
        return locked(() -> {
            List<String> taken = sweep();
            String name = wanted;
            for (int number = 1; taken.contains(name); number++) {
                name = wanted + number;
            }
            ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
            try {
                return new Claim(
                        name, folder.resolve(name), channel.bind(UnixDomainSocketAddress.of(folder.resolve(name))));
            } catch (IOException e) {
                channel.close();
                throw EditorException.of("Cannot listen at " + folder.resolve(name), e);
            }
        });
    }

    /** The names of the running servers, in order. */
    List<String> names() {
        return Files.exists(folder, LinkOption.NOFOLLOW_LINKS) ? locked(this::sweep) : List.of();
    }

    /**
     * The socket of the server with a name. Failing that, the default name stands for the first that was numbered after
     * it.
     */
    Optional<Path> find(String wanted) {
        return names().stream()
                .filter(name ->
                        name.equals(wanted) || (wanted.equals(DEFAULT_NAME) && name.matches(DEFAULT_NAME + "\\d+")))
                .findFirst()
                .map(folder::resolve);
    }

    /** Removes the sockets of editors that have died, and returns the names of the rest. */
    private List<String> sweep() throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isRegularFile(entry) || Files.isDirectory(entry)) {
                    continue;
                }
                if (isStale(entry)) {
                    Files.deleteIfExists(entry);
                } else if (Files.exists(entry)) {
                    names.add(String.valueOf(entry.getFileName()));
                }
            }
        }
        return names;
    }

    private static boolean isStale(Path socket) {
        try (SocketChannel probe = SocketChannel.open(StandardProtocolFamily.UNIX)) {
            // A suspended editor accepts nothing, and must neither hold this up nor be taken for dead.
            probe.configureBlocking(false);
            probe.connect(UnixDomainSocketAddress.of(socket));
            return false;
        } catch (IOException e) {
            return e instanceof ConnectException;
        }
    }

    /** Under a lock, so that no editor clears a socket that another has just put in the place of a stale one. */
    private <T> T locked(Work<T> work) {
        try {
            requirePrivate();
            try (FileChannel lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
                    if (tryLock(lock)) {
                        return work.run();
                    }
                    LockSupport.parkNanos(LOCK_PAUSE_NANOS);
                }
                throw new IOException("another editor has it locked");
            }
        } catch (IOException e) {
            throw EditorException.of("Cannot use " + folder, e);
        } catch (UnsupportedOperationException e) {
            throw new EditorException("Remote control needs Unix-domain sockets and POSIX permissions");
        }
    }

    private static boolean tryLock(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private void requirePrivate() throws IOException {
        if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
        }
        PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (!found.isDirectory()) {
            throw new IOException("it is a link or a file, not a folder");
        }
        // The owner of the process's own folder is the user, even one who has no name.
        Path self = Path.of("/proc/self/");
        String user = Files.isDirectory(self) ? Files.getOwner(self).getName() : System.getProperty("user.name");
        if (!found.owner().getName().equals(user)) {
            throw new IOException("it belongs to " + found.owner().getName());
        }
        if (!found.permissions().equals(PRIVATE)) {
            throw new IOException("its mode must be 700, so that only you can enter it");
        }
    }
}
