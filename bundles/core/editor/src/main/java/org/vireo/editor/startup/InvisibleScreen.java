package org.vireo.editor.startup;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.vireo.api.core.EditorException;
import org.vireo.api.platform.Host;
import org.vireo.api.text.Utf8;
import org.vireo.api.ui.Grid;
import org.vireo.api.ui.UserInterface;

/** An 80x24 screen that nobody sees. When the queued keys run out, more are read from standard input. */
final class InvisibleScreen implements UserInterface.Device {
    private final InputStream in;
    private final UserInterface.Input input;

    InvisibleScreen(Host host, UserInterface.Input input) {
        in = host.in();
        this.input = input;
    }

    @Override
    public int columns() {
        return 80;
    }

    @Override
    public int rows() {
        return 24;
    }

    @Override
    public void idle() {
        try {
            ByteArrayOutputStream keys = new ByteArrayOutputStream();
            int first = in.read();
            if (first < 0) {
                input.ended("the keys ended before a command to quit");
                return;
            }
            keys.write(first);
            while (in.available() > 0) {
                keys.write(in.read());
            }
            input.typed(Utf8.decode(keys.toByteArray()));
        } catch (IOException e) {
            input.ended(EditorException.of("Cannot read keys", e).getMessage());
        }
    }

    @Override
    public void draw(Grid grid) {}

    @Override
    public void close() {}
}
