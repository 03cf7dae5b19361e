package org.vireo.persist;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.UndoTree;
import org.vireo.api.core.Cancellation;
import org.vireo.api.text.Utf8;

/** One undo file. It is replaced whole, so of two editors the last to write wins, as it does with the text. */
record UndoFile(Path path) {
    private static final long MOST_STEP_BYTES = 128 << 20;
    private static final long MOST_BYTES = MOST_STEP_BYTES + 1024;

    /** What a file is, by its first line. */
    enum Kind {
        MISSING,
        OURS,
        LATER_VERSION,
        OTHER
    }

    Kind kind() throws IOException {
        if (!Files.isRegularFile(path)) {
            return Files.exists(path) ? Kind.OTHER : Kind.MISSING;
        }
        try (InputStream in = Files.newInputStream(path)) {
            String start = Utf8.decode(in.readNBytes(UndoFormat.HEADER.length() + 3));
            return start.startsWith(UndoFormat.HEADER)
                    ? Kind.OURS
                    : start.matches("(?s)" + UndoFormat.NAME + "\\d+\n.*") ? Kind.LATER_VERSION : Kind.OTHER;
        }
    }

    /** Empty if it is damaged, or is not ours. */
    Optional<UndoFormat.Contents> read() throws IOException {
        boolean isOther = Files.exists(path) && !Files.isRegularFile(path);
        return isOther || Files.size(path) > MOST_BYTES ? Optional.empty() : UndoFormat.parse(Files.readAllBytes(path));
    }

    void write(Buffer buffer, Cancellation cancellation) throws IOException {
        UndoFormat.Contents contents = UndoFormat.Contents.of(
                buffer.text(), withinLimit(buffer.history().tree()), cancellation);
        // A temporary file is made for the user alone.
        Path beside = Files.createTempFile(requireNonNull(path.getParent()), ".vireo", ".new");
        try {
            try (OutputStream out = Files.newOutputStream(beside)) {
                UndoFormat.write(contents, out);
            }
            Files.move(beside, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(beside);
        }
    }

    /** Of a tree that is too large, only the latest steps that lead to the present text are kept. */
    private static UndoTree withinLimit(UndoTree tree) {
        if (tree.steps().stream().mapToLong(UndoFormat::sizeOf).sum() <= MOST_STEP_BYTES) {
            return tree;
        }
        Map<Long, UndoTree.Step> byNumber = new HashMap<>();
        tree.steps().forEach(step -> byNumber.put(step.number(), step));
        Deque<UndoTree.Step> kept = new ArrayDeque<>();
        UndoTree.Step step = requireNonNull(byNumber.get(tree.current()));
        for (long size = UndoFormat.sizeOf(step);
                size <= MOST_STEP_BYTES && step.parent() != step.number();
                size += UndoFormat.sizeOf(step)) {
            kept.push(step);
            step = requireNonNull(byNumber.get(step.parent()));
        }
        kept.push(new UndoTree.Step(
                step.number(), step.number(), false, step.time(), step.write(), 0, List.of(), Map.of(), Map.of()));
        return new UndoTree(List.copyOf(kept), tree.current());
    }
}
