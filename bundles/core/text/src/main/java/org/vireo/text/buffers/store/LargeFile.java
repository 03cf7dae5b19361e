package org.vireo.text.buffers.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.ByteScan;

/**
 * A file read on demand. Since another program may rewrite it, a background thread makes a private copy, and counts
 * lines on the way. It is never mapped: truncating a mapped file kills the process.
 */
final class LargeFile {
    private static final int BLOCK_BYTES = Block.MOST_STORED_BYTES;

    /** To write a few lines need not wait for the copy of all: so many blocks can be held in memory instead. */
    private static final int MOST_HELD_BLOCKS = 16;

    private static final long POLL_MILLIS = 50;
    /** The first screen comes sooner if the copy does not compete with it. */
    private static final long HEAD_START_MILLIS = 100;

    private final Path path;
    private final RandomAccessFile original;
    private final FileStamp stamp;
    private final List<FileBlock> blocks = new ArrayList<>();
    private final Cancellation cancellation;
    private final BlockCache cache;
    private final CountDownLatch ended = new CountDownLatch(1);
    private final CountDownLatch wanted = new CountDownLatch(1);
    private volatile boolean copied;
    private int heldBlocks;
    private volatile @Nullable ScratchFile copy;
    private volatile boolean mixed;
    private volatile boolean abandoned;

    LargeFile(Path path, Cancellation cancellation) throws IOException {
        this.cancellation = cancellation;
        cache = new BlockCache(cancellation::checkIfSlow);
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
                        copied = copyAndIndex(scratchFolder);
                        ended.countDown();
                        done.accept(!mixed);
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    } finally {
                        ended.countDown();
                    }
                },
                "vireo-copier");
        copier.setDaemon(true);
        copier.start();
    }

    /** Waits for the copier, and tells whether the text no longer depends on the file. */
    boolean awaitCopy() {
        wanted.countDown();
        try {
            while (ended.getCount() > 0 && !ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                cancellation.checkIfSlow();
            }
            return copied;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        }
    }

    boolean isCopied() {
        return copied;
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
            block.readOriginal(run, 0);
            if (block.awaitsIndexing()) {
                block.newlines = ByteScan.countNewlines(run, 0, block.size);
            }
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
                blocks.get(i).readOriginal(run, 0);
            }
        }
    }

    private final class FileBlock extends StoredBlock {
        private static final long UNREAD = -1;
        private long checksum = UNREAD;
        private volatile byte @Nullable [] held;

        FileBlock(int number, int size) {
            super(cache, number, size, UNCOUNTED);
        }

        @Override
        public void verify() {
            if (!copied && !hold() && !awaitCopy()) {
                readOriginal(new byte[size], 0);
            }
            if (mixed) {
                throw new EditorException(
                        path
                                + " changed while it was being read, so this text may mix old and new; :w !cat >FILE saves it anyway");
            }
        }

        /** Keeps the bytes in memory, if there is room and the file is still untouched once they are read. */
        private boolean hold() {
            if (held == null && heldBlocks < MOST_HELD_BLOCKS) {
                byte[] bytes = read();
                if (stamp.equals(FileStamp.of(path))) {
                    held = bytes;
                    heldBlocks++;
                }
            }
            return held != null;
        }

        @Override
        void read(byte[] into, int index) {
            byte[] inMemory = held;
            ScratchFile source = copy;
            try {
                if (inMemory != null) {
                    System.arraycopy(inMemory, 0, into, index, size);
                } else if (source == null || source.length() < position() + size) {
                    readOriginal(into, index);
                } else {
                    source.read(position(), into, index, size);
                }
            } catch (IOException e) {
                throw EditorException.of("Cannot read the private copy of " + path, e);
            }
        }

        private long position() {
            return (long) number * BLOCK_BYTES;
        }

        private synchronized void readOriginal(byte[] into, int index) {
            try {
                synchronized (original) {
                    original.seek(position());
                    original.readFully(into, index, size);
                }
            } catch (IOException truncated) {
                // Short lines keep the gap cheap to show, and the last byte a newline.
                for (int at = 0; at < size; at++) {
                    into[index + at] = (byte) (at % 64 == 63 || at == size - 1 ? '\n' : '?');
                }
                mixed = true;
            }
            CRC32 sum = new CRC32();
            sum.update(into, index, size);
            if (checksum != UNREAD && checksum != sum.getValue()) {
                mixed = true;
            }
            checksum = sum.getValue();
        }
    }
}
