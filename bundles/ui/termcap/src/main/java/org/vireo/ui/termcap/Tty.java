package org.vireo.ui.termcap;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vireo.api.platform.Host;
import org.vireo.api.platform.Programs;
import org.vireo.api.shell.Shell;
import org.vireo.api.text.Words;

/**
 * The user's terminal as a device: its streams, modes and size. Java 17 cannot reach the last two but through {@code
 * stty}.
 */
final class Tty {
    private static final File CONTROLLING = new File("/dev/tty");

    private final Host host;
    private final OutputStream screen;

    /** With no controlling terminal, the standard stream that keys come by, since the device may be another user's. */
    private final @Nullable FileDescriptor inherited;

    private volatile String savedModes = "";
    private volatile Size size = new Size(80, 24);

    record Size(int columns, int rows) {}

    private Tty(Host host, OutputStream screen, @Nullable FileDescriptor inherited) {
        this.host = host;
        this.screen = screen;
        this.inherited = inherited;
    }

    /** The controlling terminal or, as under {@code su -c}, the one that the standard streams name. */
    static Tty open(Host host) throws IOException {
        try {
            return new Tty(host, new FileOutputStream(CONTROLLING), null);
        } catch (FileNotFoundException none) {
            FileDescriptor keys = host.terminalAt(0).isPresent() ? FileDescriptor.in : FileDescriptor.err;
            if (keys.equals(FileDescriptor.err) && host.terminalAt(2).isEmpty()) {
                throw none;
            }
            return new Tty(
                    host, new FileOutputStream(host.terminalAt(1).isPresent() ? FileDescriptor.out : keys), keys);
        }
    }

    OutputStream screen() {
        return screen;
    }

    /** Only that one tells of resizes, and only a stream from it may be closed. */
    boolean isControlling() {
        return inherited == null;
    }

    FileInputStream keyboard() throws IOException {
        return inherited == null ? new FileInputStream(CONTROLLING) : new FileInputStream(inherited);
    }

    ProcessBuilder.Redirect childsKeyboard() {
        return inherited == null ? ProcessBuilder.Redirect.from(CONTROLLING) : ProcessBuilder.Redirect.INHERIT;
    }

    Size size() {
        return size;
    }

    /**
     * Lets every key through as it is. One shell does it all, since starting processes from Java is slow.
     *
     * @param remember whether the present modes are the ones to {@link #restore}
     */
    void makeRaw(boolean remember) throws IOException {
        List<String> answers = Words.of(run("stty -g && stty raw -echo -iexten && { stty size || :; }"));
        if (answers.isEmpty()) {
            throw new IOException("stty gave no answer");
        }
        savedModes = remember ? answers.get(0) : savedModes;
        readSize(answers.subList(1, answers.size()));
    }

    void restore() throws IOException {
        run("stty " + Shell.quote(savedModes));
    }

    void measure() throws IOException {
        readSize(Words.of(run("stty size || :")));
    }

    /** Stops the whole process group, the shell that asks included, so this returns only once it is continued. */
    void stopJob() throws IOException {
        run("kill -s TSTP 0");
    }

    /** A serial line has no size. For that, one {@code stty} prints zeros, and another fails. */
    private void readSize(List<String> answer) {
        int rows = answer.size() == 2 ? count(answer.get(0)) : 0;
        int columns = answer.size() == 2 ? count(answer.get(1)) : 0;
        size = new Size(columns > 0 ? columns : told("COLUMNS", 80), rows > 0 ? rows : told("LINES", 24));
    }

    private int told(String variable, int usual) {
        int told = count(host.variable(variable).orElse(""));
        return told > 0 && told < 1000 ? told : usual;
    }

    private static int count(String digits) {
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException none) {
            return 0;
        }
    }

    private String run(String command) throws IOException {
        boolean byErrors = FileDescriptor.err.equals(inherited);
        return Programs.ask(new ProcessBuilder("/bin/sh", "-c", byErrors ? "exec <&2 2>/dev/null; " + command : command)
                .redirectInput(childsKeyboard())
                .redirectError(byErrors ? ProcessBuilder.Redirect.INHERIT : ProcessBuilder.Redirect.PIPE));
    }
}
