package org.vireo.text.buffers.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.ByteScan;
import org.vireo.api.text.Text;
import org.vireo.api.text.TextBuilder;

/** Builds a rope from the left, moving to a scratch file once it has copied more than is wise to keep in memory. */
final class RopeBuilder implements TextBuilder {
    private static final int RUN_BYTES = Block.MOST_STORED_BYTES;
    private static final int SHARED_BYTES = 2 * 1024;
    static final long MEMORY_BYTES = 8L << 20;
    /** Copies share storage, so this guards the user's disk and patience rather than memory. */
    private static final long MOST_REPEATED_BYTES = 1L << 30;

    private final Path scratchFolder;
    private final long memoryBytes;
    private Node built = Node.Leaf.EMPTY;
    private byte[] run = new byte[64];
    private int filled;
    private long kept;
    private @Nullable Spill spill;

    RopeBuilder(Path scratchFolder, long memoryBytes) {
        this.memoryBytes = memoryBytes;
        this.scratchFolder = scratchFolder;
    }

    @Override
    public TextBuilder append(Text text) {
        if (text instanceof Rope rope && text.length() >= SHARED_BYTES) {
            flush();
            built = Node.join(built, rope.root());
        } else {
            text.forEachRun(this::append);
        }
        return this;
    }

    @Override
    public TextBuilder append(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, RUN_BYTES - filled);
            if (filled + count > run.length) {
                run = Arrays.copyOf(run, Math.min(RUN_BYTES, 2 * (filled + count)));
            }
            System.arraycopy(bytes, offset + done, run, filled, count);
            filled += count;
            done += count;
            if (filled == RUN_BYTES) {
                flush();
            }
        }
        return this;
    }

    @Override
    public TextBuilder repeat(Text text, long times) {
        if (times > 1 && text.length() > (MOST_REPEATED_BYTES - length()) / times) {
            throw new EditorException("That count would make over a gigabyte of text");
        }
        Text doubled = text;
        for (long left = times; left > 0; left >>= 1) {
            if ((left & 1) == 1) {
                append(doubled);
            }
            if (left > 1) {
                doubled = new RopeBuilder(scratchFolder, memoryBytes)
                        .append(doubled)
                        .append(doubled)
                        .build();
            }
        }
        return this;
    }

    @Override
    public long length() {
        return built.length + filled;
    }

    @Override
    public Rope build() {
        flush();
        return new Rope(built);
    }

    private void flush() {
        kept += filled;
        if (filled > 0) {
            built = Node.join(
                    built,
                    kept <= memoryBytes ? Rope.wrap(Arrays.copyOf(run, filled)).root() : spilled());
        }
        filled = 0;
    }

    private Node spilled() {
        try {
            if (spill == null) {
                spill = new Spill(new ScratchFile(scratchFolder));
            }
            return new Node.Leaf(spill.store(run, filled), 0, filled);
        } catch (IOException e) {
            throw EditorException.of("Cannot keep so much text in " + scratchFolder, e);
        }
    }

    private static final class Spill {
        private final ScratchFile file;
        private final BlockCache cache = new BlockCache(() -> {});
        private int blocks;

        Spill(ScratchFile file) {
            this.file = file;
        }

        Block store(byte[] bytes, int count) throws IOException {
            long position = file.append(bytes, count);
            return new StoredBlock(cache, blocks++, count, ByteScan.countNewlines(bytes, 0, count)) {
                @Override
                void read(byte[] into, int index) {
                    try {
                        file.read(position, into, index, size);
                    } catch (IOException e) {
                        throw EditorException.of("Cannot read back text from the disk", e);
                    }
                }
            };
        }
    }
}
