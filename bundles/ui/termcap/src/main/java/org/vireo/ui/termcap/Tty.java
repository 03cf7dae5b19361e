package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.vireo.api.platform.Host;
import org.vireo.api.shell.Shell;

/** The controlling terminal's modes and size. Java 17 cannot reach them but through {@code stty}. */
final class Tty {
    static final File DEVICE = new File("/dev/tty");

    private volatile String savedModes = "";
    private volatile Size size = new Size(80, 24);

    private final Host host;

    record Size(int columns, int rows) {}

    Tty(Host host) {
        this.host = host;
    }

    Size size() {
        return size;
    }

    /** Lets every key through as it is. One shell does it all, since starting processes from Java is slow. */
    void makeRaw() throws IOException {
        List<String> answers =
                run("stty -g && stty raw -echo -iexten && stty size").lines().toList();
        if (answers.size() < 2) {
            throw new IOException("stty gave no answer");
        }
        savedModes = answers.get(0);
        readSize(answers.get(1));
    }

    void restore() throws IOException {
        run("stty " + Shell.quote(savedModes));
    }

    void measure() throws IOException {
        readSize(run("stty size"));
    }

    /** Stops the whole process group, the shell that asks included, so this returns only once it is continued. */
    void stopJob() throws IOException {
        run("kill -s TSTP 0");
    }

    private void readSize(String answer) {
        String[] numbers = answer.strip().split(" ", -1);
        int rows = Integer.parseInt(numbers[0]);
        int columns = Integer.parseInt(numbers[1]);
        // A serial line reports no size.
        size = new Size(columns > 0 ? columns : told("COLUMNS", 80), rows > 0 ? rows : told("LINES", 24));
    }

    private int told(String variable, int usual) {
        return host.variable(variable)
                .filter(value -> value.matches("[1-9]\\d{1,2}"))
                .map(Integer::valueOf)
                .orElse(usual);
    }

    private static String run(String command) throws IOException {
        Process process = new ProcessBuilder("/bin/sh", "-c", command)
                .redirectInput(DEVICE)
                .redirectErrorStream(true)
                .start();
        try (InputStream output = process.getInputStream()) {
            String answer = new String(output.readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IOException(answer.strip());
            }
            return answer;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        }
    }
}
