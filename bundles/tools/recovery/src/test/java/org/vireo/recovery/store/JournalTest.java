package org.vireo.recovery.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.buffer.Secret;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;
import org.vireo.recovery.format.BufferFacts;

class JournalTest {
    private static final Change CHANGE = new Change(0, Text.EMPTY, Text.of("more\n"));

    @TempDir
    Path folder;

    private final List<String> complaints = new CopyOnWriteArrayList<>();

    @Test
    void theNextFolderServesIfTheFirstCannotBeMade() throws IOException {
        Path blocked = Files.createFile(folder.resolve("file")).resolve("journals");
        JournalWriter writer = new JournalWriter(new Store(List.of(blocked, folder.resolve("next"))));
        writer.begin(start(Text.of("base\n"), null), trouble -> complaints.add(trouble.getMessage()))
                .secure();
        writer.close();
        assertThat(new Store(List.of(folder.resolve("next"))).orphans(Optional.empty()))
                .hasSize(1);
        assertThat(complaints).isEmpty();
    }

    /** Sealing is the one step within a record that a test can make fail. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void afterAFaultAtAnyRecordNothingMoreIsWrittenAndTheUserHearsOnce(int failing) throws IOException {
        AtomicInteger left = new AtomicInteger(failing);
        Store store = new Store(List.of(folder));
        JournalWriter writer = new JournalWriter(store);
        Journal journal = writer.begin(
                start(Text.of("base\n"), plain -> {
                    if (left.decrementAndGet() == 0) {
                        throw new EditorException("No space left on device");
                    }
                    return plain;
                }),
                trouble -> complaints.add(trouble.getMessage()));
        for (int count = 0; count < 6; count++) {
            journal.change(CHANGE);
        }
        assertThatThrownBy(journal::secure).hasMessage("Cannot keep a journal of [No Name]: No space left on device");
        writer.close();
        assertThat(complaints).hasSize(1);
        assertThat(left).hasValue(0);
    }

    /** The disk fails just before one step. The user hears once, and what was written before stays as it was. */
    @ParameterizedTest
    @ValueSource(strings = {"create", "write", "flush", "sync", "rename"})
    void aFaultAtAnyStepOnTheDiskIsReportedAndSpoilsNothing(String step) throws Exception {
        Store store = new Store(List.of(folder));
        if (step.equals("create")) {
            Files.createDirectory(store.journalPath(1, "none"));
        }
        JournalWriter writer = new JournalWriter(store);
        Journal journal = writer.begin(start(Text.of("base\n"), null), trouble -> complaints.add(trouble.getMessage()));
        assertThat(journal.isSound()).isEqualTo(!step.equals("create"));
        Path file = store.journalPath(1, "none");
        long before = Files.size(file);
        if (step.equals("rename")) {
            Files.createDirectories(store.journalPath(1, "other").resolve("in the way"));
            journal.rename("other");
        } else if (!step.equals("create")) {
            channelOf(journal).close();
        }
        if (!step.equals("sync")) {
            // Only a large change is written at once; a small one waits for the flush.
            journal.change(step.equals("write") ? new Change(0, Text.EMPTY, Text.of(new byte[1 << 20])) : CHANGE);
        }
        assertThatThrownBy(journal::secure).hasMessageStartingWith("Cannot keep a journal of [No Name]: ");
        writer.close();
        assertThat(complaints).hasSize(1);
        assertThat(Files.size(file)).isEqualTo(before);
    }

    private static FileChannel channelOf(Object journal) throws ReflectiveOperationException {
        Object value = journal;
        for (String name : List.of("opened", "channel")) {
            Field field = value.getClass().getDeclaredField(name);
            field.setAccessible(true);
            value = field.get(value);
        }
        return (FileChannel) value;
    }

    private static Journal.Start start(Text base, Secret secret) {
        return new Journal.Start("none", base, "", BufferFacts.UNKNOWN, secret);
    }
}
