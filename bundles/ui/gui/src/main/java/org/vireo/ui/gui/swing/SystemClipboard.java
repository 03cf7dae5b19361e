package org.vireo.ui.gui.swing;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.Optional;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;

/** The desktop's clipboard, and its primary selection if it has one. */
final class SystemClipboard {
    private static final int MOST_BYTES = 64 << 20;

    private SystemClipboard() {}

    static void copy(char register, Text text) {
        if (text.length() > MOST_BYTES) {
            throw new EditorException(
                    "The clipboard takes at most 64 MB, so only register " + register + " has the text");
        }
        try {
            of(register).setContents(new StringSelection(text.string()), null);
        } catch (IllegalStateException busy) {
            throw new EditorException("The clipboard is busy, so only register " + register + " has the text");
        }
    }

    static Optional<Text> paste(char register) {
        try {
            return Optional.of(Text.of((String) of(register).getData(DataFlavor.stringFlavor)));
        } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
            return Optional.empty();
        }
    }

    private static Clipboard of(char register) {
        Clipboard primary = register == '*' ? Toolkit.getDefaultToolkit().getSystemSelection() : null;
        return primary == null ? Toolkit.getDefaultToolkit().getSystemClipboard() : primary;
    }
}
