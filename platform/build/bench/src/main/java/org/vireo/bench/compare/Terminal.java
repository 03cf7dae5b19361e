package org.vireo.bench.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.vireo.bench.sample.Sample;

/** An editor on a pseudo-terminal. One thread takes all its output, and notes the moment that a wanted text comes. */
final class Terminal implements AutoCloseable {
    private static final int COLUMNS = 120;
    private static final int ROWS = 40;
    private static final String WHERE_IS_THE_CURSOR = "\033[6n";
    /** How much of the last output is kept, in case a wanted text comes in two parts. */
    private static final int OVERLAP = 16;

    private static final int SECONDS_TO_QUIT = 5;

    private final Duration limit;
    private final long started;
    private final PtyProcess process;
    private volatile Wanted wanted;
    private volatile long lastOutput = System.nanoTime();

    private record Wanted(String text, CompletableFuture<Long> seenAt) {
        Wanted(String text) {
            this(text, new CompletableFuture<>());
        }
    }

    /** Starts an editor on a sample. */
    Terminal(List<String> command, String file, Venue venue) throws IOException {
        limit = venue.plan().limit();
        wanted = new Wanted(Sample.OPENING);
        PtyProcessBuilder builder = new PtyProcessBuilder(
                        Stream.concat(command.stream(), Stream.of(file)).toArray(String[]::new))
                .setDirectory(venue.folder().toString())
                .setEnvironment(venue.environment())
                .setRedirectErrorStream(true)
                .setInitialColumns(COLUMNS)
                .setInitialRows(ROWS);
        started = System.nanoTime();
        process = builder.start();
        Thread reader = new Thread(this::read, "terminal");
        reader.setDaemon(true);
        reader.start();
    }

    /** Types keys, and gives the milliseconds until a text is shown. */
    double answer(String keys, String text) throws IOException, InterruptedException {
        wanted = new Wanted(text);
        long sent = System.nanoTime();
        type(keys);
        return (await() - sent) / 1e6;
    }

    /** The milliseconds from the start until the text last wanted was shown. At first, that is the sample's opening. */
    double sinceStart() throws IOException, InterruptedException {
        return (await() - started) / 1e6;
    }

    /** Waits until there has been no output for so long. */
    void rest(long millis) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        do {
            Thread.sleep(millis);
        } while (System.nanoTime() - lastOutput < TimeUnit.MILLISECONDS.toNanos(millis)
                && System.nanoTime() < deadline);
    }

    synchronized void type(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    /** Resident memory that no file backs, in megabytes. Only Linux tells. */
    double privateMegabytes() throws IOException {
        Path status = Path.of("/proc", Long.toString(process.pid()), "status");
        for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
            if (line.startsWith("RssAnon:")) {
                return Long.parseLong(line.replaceAll("\\D", "")) / 1024.0;
            }
        }
        return Double.NaN;
    }

    /** Asks first, since nvi leaves a recovery file when it is killed. */
    @Override
    public void close() throws IOException {
        try {
            if (process.isAlive()) {
                type("\033");
                rest(100);
                type(":q!\r");
                process.waitFor(SECONDS_TO_QUIT, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (process.isAlive()) {
                process.destroyForcibly();
            }
        }
    }

    private long await() throws IOException, InterruptedException {
        try {
            return wanted.seenAt().get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("over " + limit.toSeconds() + " s", e);
        } catch (ExecutionException e) {
            throw new IOException("ended early", e);
        }
    }

    private void read() {
        byte[] bytes = new byte[1 << 16];
        String recent = "";
        try (InputStream in = process.getInputStream()) {
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                long now = System.nanoTime();
                lastOutput = now;
                int old = recent.length();
                recent += new String(bytes, 0, count, ISO_8859_1);
                Wanted current = wanted;
                if (endsAfter(recent, current.text(), old)) {
                    current.seenAt().complete(now);
                }
                if (endsAfter(recent, WHERE_IS_THE_CURSOR, old)) {
                    type("\033[" + ROWS + ";" + COLUMNS + "R");
                }
                recent = recent.substring(Math.max(0, recent.length() - OVERLAP));
            }
            wanted.seenAt().completeExceptionally(new EOFException());
        } catch (IOException e) {
            wanted.seenAt().completeExceptionally(e);
        }
    }

    private static boolean endsAfter(String output, String text, int index) {
        return output.indexOf(text, index - text.length() + 1) >= 0;
    }
}
