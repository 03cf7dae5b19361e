package org.vireo.buffers.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;

/**
 * A file read on demand. Since another program may rewrite it, a background thread makes a private copy, and counts
 * lines on the way. It is never mapped: truncating a mapped file kills the process.
 */
final class LargeFile {
    private static final int BLOCK_BYTES = 64 * 1024;
    /** The first screen comes sooner if the copy does not compete with it. */
    private static final long HEAD_START_MILLIS = 100;

    private final Path path;
    private final RandomAccessFile original;
    private final FileStamp stamp;
    private final List<FileBlock> blocks = new ArrayList<>();
    private final BlockCache cache = new BlockCache();
    private final CountDownLatch wanted = new CountDownLatch(1);
    private final CompletableFuture<Boolean> copied = new CompletableFuture<>();
    private volatile @Nullable ScratchFile copy;
    private volatile boolean mixed;
    private volatile boolean abandoned;

    LargeFile(Path path) throws IOException {
        this.path = path;
        original = new RandomAccessFile(path.toFile(), "r");
        stamp = FileStamp.of(path);
        long length = original.length();
        for (long position = 0; position < length; position += BLOCK_BYTES) {
            blocks.add(new FileBlock(blocks.size(), (int) Math.min(BLOCK_BYTES, length - position)));
        }
    }

    Rope text() {
        List<Node> leaves = new ArrayList<>(blocks.size());
        for (FileBlock block : blocks) {
            leaves.add(new Node.Leaf(block, 0, block.size));
        }
        return new Rope(Node.balanced(leaves));
    }

    /** Starts the copy. When it ends, {@code done} hears whether the file kept still. */
    void startCopying(Path scratchFolder, Consumer<Boolean> done) {
        Thread copier = new Thread(
                () -> {
                    try {
                        wanted.await(HEAD_START_MILLIS, TimeUnit.MILLISECONDS);
                        copied.complete(copyAndIndex(scratchFolder));
                        done.accept(!mixed);
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    } finally {
                        copied.complete(false);
                    }
                },
                "vireo-copier");
        copier.setDaemon(true);
        copier.start();
    }

    /** Waits for the copier, and tells whether the text no longer depends on the file. */
    boolean awaitCopy() {
        wanted.countDown();
        return copied.join();
    }

    boolean isCopied() {
        return copied.getNow(false);
    }

    Path path() {
        return path;
    }

    void abandon() {
        abandoned = true;
    }

    private boolean copyAndIndex(Path scratchFolder) {
        byte[] run = new byte[BLOCK_BYTES];
        boolean copying = true;
        for (int i = 0; i < blocks.size() && !abandoned; i++) {
            FileBlock block = blocks.get(i);
            block.readOriginal(run);
            block.newlines = Newlines.count(run, 0, block.size);
            copying = copying && addToCopy(scratchFolder, run, block.size);
        }
        recheck();
        return copying && !abandoned;
    }

    /** Returns false if there is no room for the copy. Reading then goes on from the file itself. */
    private boolean addToCopy(Path scratchFolder, byte[] run, int count) {
        try {
            ScratchFile target = copy;
            if (target == null) {
                target = new ScratchFile(scratchFolder);
                copy = target;
            }
            target.append(run, count);
            return true;
        } catch (IOException noRoom) {
            copy = null;
            return false;
        }
    }

    /** If the file was touched, reads it again to compare checksums: a log that only grew is still sound. */
    private void recheck() {
        byte[] run = new byte[BLOCK_BYTES];
        if (!stamp.equals(FileStamp.of(path))) {
            for (int i = 0; i < blocks.size() && !abandoned && !mixed; i++) {
                blocks.get(i).readOriginal(run);
            }
        }
    }

    private final class FileBlock implements Block {
        private static final long UNREAD = -1;

        private final int number;
        private final int size;
        private volatile int newlines = -1;
        private long checksum = UNREAD;

        FileBlock(int number, int size) {
            this.number = number;
            this.size = size;
        }

        @Override
        public byte[] bytes() {
            return cache.get(number, this::read);
        }

        @Override
        public int newlines(int from, int to) {
            return to - from == size && newlines >= 0 ? newlines : Block.super.newlines(from, to);
        }

        @Override
        public boolean awaitsIndexing() {
            return newlines < 0;
        }

        @Override
        public void verify() {
            if (!awaitCopy()) {
                readOriginal(new byte[size]);
            }
            if (mixed) {
                throw new EditorException(
                        path
                                + " changed while it was being read, so this text may mix old and new; :w !cat >FILE saves it anyway");
            }
        }

        private byte[] read() {
            byte[] bytes = new byte[size];
            ScratchFile source = copy;
            if (source == null || source.length() < position() + size) {
                readOriginal(bytes);
                return bytes;
            }
            try {
                source.read(position(), bytes, size);
                return bytes;
            } catch (IOException e) {
                throw EditorException.of("Cannot read the private copy of " + path, e);
            }
        }

        private long position() {
            return (long) number * BLOCK_BYTES;
        }

        private void readOriginal(byte[] into) {
            synchronized (original) {
                try {
                    original.seek(position());
                    original.readFully(into, 0, size);
                } catch (IOException truncated) {
                    // Short lines keep the gap cheap to show, and the last byte a newline.
                    for (int at = 0; at < size; at++) {
                        into[at] = (byte) (at % 64 == 63 || at == size - 1 ? '\n' : '?');
                    }
                    mixed = true;
                }
                CRC32 sum = new CRC32();
                sum.update(into, 0, size);
                if (checksum != UNREAD && checksum != sum.getValue()) {
                    mixed = true;
                }
                checksum = sum.getValue();
            }
        }
    }
}
