package org.vireo.ui.gui.swing;

import javax.swing.JComponent;
import javax.swing.JLabel;

/**
 * Swing takes a text that starts with {@code <html>} for a page, and fetches its images. A file's name must stay text.
 */
final class Labels {
    private Labels() {}

    static <T extends JComponent> T plain(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** For a component that Swing makes itself. */
    static String plainText(String text) {
        return text.startsWith("<") ? " " + text : text;
    }

    static JLabel of(String text) {
        JLabel label = plain(new JLabel());
        label.setText(text);
        return label;
    }
}
