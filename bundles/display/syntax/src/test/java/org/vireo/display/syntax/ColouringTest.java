package org.vireo.display.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vireo.api.core.Cancellation;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Change;
import org.vireo.api.text.Text;

/** How much is read, and by which thread. */
class ColouringTest {
    private static final int FEW = 100_000;
    private static final String LINES = "int x = 1; // one\n".repeat(200_000);

    private final Thread editorThread = Thread.currentThread();
    private final AtomicLong readInFront = new AtomicLong();
    private final AtomicLong readBehind = new AtomicLong();
    private final AtomicReference<Thread> reader = new AtomicReference<>();
    private final Cancellation cancellation = new Cancellation();
    private final Semaphore caughtUp = new Semaphore(0);
    private final Colouring colouring = new Colouring(Samples.language("c").ofFile(), cancellation, caughtUp::release);
    private Runnable onReadBehind = () -> {};

    /** A text that counts the bytes taken from it, and lets them be taken only singly or in slices. */
    private Text counted(Text text) {
        return (Text) Proxy.newProxyInstance(
                Text.class.getClassLoader(), new Class<?>[] {Text.class}, (proxy, method, arguments) -> {
                    long count =
                            switch (method.getName()) {
                                case "length" -> 0;
                                case "byteAt" -> 1;
                                case "slice" -> (Long) arguments[1] - (Long) arguments[0];
                                default -> throw new AssertionError("Uncounted use of " + method);
                            };
                    if (Thread.currentThread().equals(editorThread)) {
                        readInFront.addAndGet(count);
                    } else {
                        readBehind.addAndGet(count);
                        reader.set(Thread.currentThread());
                        onReadBehind.run();
                    }
                    return method.invoke(text, arguments);
                });
    }

    private String face(Text text, long offset) {
        return colouring.prompt(counted(text), offset).faceAt(offset);
    }

    private Text insert(Text text, long at, String typed) {
        Change change = new Change(at, Text.EMPTY, Text.of(typed));
        colouring.changed(change);
        return Samples.apply(change, text);
    }

    private void awaitReaderEnd() throws InterruptedException {
        while (reader.get() == null) {
            Thread.yield();
        }
        reader.get().join();
    }

    @Test
    void theFirstScreenReadsLittle() {
        assertThat(face(Text.of(LINES), 0)).isEqualTo("keyword");
        assertThat(readInFront.get() + readBehind.get()).isLessThan(FEW);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1_800_000, 3_599_982})
    void aKeyReadsLittleEvenWithAnotherWindowAtTheEnd(long where) {
        Text text = Text.of(LINES);
        colouring.exact(text, text.length() - 1);
        for (String key : List.of("a", "\n", "\"", "\n")) {
            readInFront.set(0);
            text = insert(text, where, key);
            face(text, where);
            assertThat(face(text, text.length() - 2)).isEqualTo("comment");
            assertThat(readInFront.get() + readBehind.get()).isLessThan(FEW);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", " "})
    void aFarPlaceGetsAGuessAndThenTheTruth(String separator) throws InterruptedException {
        Text text = Text.of("/*" + ("int x;" + separator).repeat(500_000));
        long last = text.length() - 6;
        assertThat(face(text, last)).isEqualTo("keyword");
        assertThat(readInFront.get()).isLessThan(FEW);
        caughtUp.acquire();
        assertThat(face(text, last)).isEqualTo("comment");
    }

    @Test
    void anEditThatRecoloursAllBelowItIsFollowed() throws InterruptedException {
        Text text = Text.of(LINES);
        colouring.exact(text, text.length() - 1);
        text = insert(text, 0, "/*");
        assertThat(face(text, text.length() - 18)).isEqualTo("keyword");
        caughtUp.acquire();
        assertThat(face(text, text.length() - 18)).isEqualTo("comment");
    }

    @Test
    void anInterruptionStopsTheReadingUntilItIsWantedAnew() throws InterruptedException {
        Text text = Text.of(LINES);
        onReadBehind = cancellation::request;
        face(text, text.length() - 1);
        awaitReaderEnd();
        assertThat(readBehind.get()).isLessThan(FEW);
        cancellation.clear();
        onReadBehind = () -> {};
        face(text, text.length() / 2);
        caughtUp.acquire();
    }

    @Test
    void closingStopsTheReading() throws InterruptedException {
        onReadBehind = colouring::close;
        face(Text.of(LINES), LINES.length() - 1);
        awaitReaderEnd();
        assertThat(readBehind.get()).isLessThan(FEW);
    }

    @Test
    void aFailureOfTheThreadIsThrownAtTheNextUse() throws InterruptedException {
        Text text = Text.of(LINES);
        onReadBehind = () -> {
            throw new EditorException("The file has gone");
        };
        face(text, text.length() - 1);
        caughtUp.acquire();
        assertThatThrownBy(() -> face(text, 0)).hasMessage("The file has gone");
    }

    @Test
    void exactReadingObeysAnInterruption() {
        cancellation.request();
        assertThatThrownBy(() -> colouring.exact(Text.of(LINES), 1_000_000)).isInstanceOf(Cancelled.class);
    }
}
