package org.vireo.ui.gui.swing;

import java.awt.Component;
import java.awt.Container;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.platform.Risk;
import org.vireo.api.text.Glyphs;
import org.vireo.api.ui.UserInterface;
import org.vireo.api.window.Windows;
import org.vireo.api.window.Workspace;
import org.vireo.ui.gui.toolbar.Button;
import org.vireo.ui.gui.toolbar.Field;

/**
 * What asks the user something before it acts. Each method runs on the editor's thread and returns at once; the answer
 * comes back as work in turn with the keys.
 */
record Dialogs(UserInterface.Input input, GridView view) {
    private static final int MOST_LISTED = 10;

    private Editor editor() {
        return input.editor();
    }

    void press(Button button) {
        Optional<List<Field>> fields = button.part(Button.Sign.DIALOG)
                .map(text -> Field.parseAll(text).stream()
                        .map(field -> field.filled(editor()))
                        .toList());
        if (fields.isEmpty()) {
            button.run(editor());
            return;
        }
        SwingUtilities.invokeLater(() -> {
            FieldDialog dialog = new FieldDialog(
                    editor(), button.part(Button.Sign.DESCRIPTION).orElse(button.label()), fields.get());
            if (ask(
                            button.label(),
                            dialog.panel,
                            view.look().string("submit"),
                            view.look().string("cancel"))
                    == 0) {
                List<Field> entered = dialog.entered();
                input.perform(() -> {
                    Field.storeAll(editor(), entered);
                    button.run(editor());
                });
            }
        });
    }

    void open() {
        chooseFile(false, file -> editor().get(Workspace.class).visit(file, false));
    }

    void save() {
        Buffer buffer = editor().get(Windows.class).current().buffer();
        if (buffer.file().isPresent()) {
            editor().get(Workspace.class).save(buffer, false);
        } else {
            saveAs();
        }
    }

    void saveAs() {
        chooseFile(true, file -> editor().get(Workspace.class).saveAs(file, true));
    }

    /** Quits, unless there is unsaved text and the user does not say what to do with it. It works even at a prompt. */
    void quit() {
        List<String> unsaved = editor().get(Buffers.class).list().stream()
                .filter(Buffer::isModified)
                .map(buffer -> Glyphs.printable(buffer.name()))
                .toList();
        if (unsaved.isEmpty()) {
            leave(false, false);
            return;
        }
        SwingUtilities.invokeLater(() -> {
            List<Component> lines = new ArrayList<>(List.of(Labels.of("These have changes that are not saved:")));
            unsaved.stream().limit(MOST_LISTED).forEach(name -> lines.add(Labels.of("    " + name)));
            if (unsaved.size() > MOST_LISTED) {
                lines.add(Labels.of("    and " + (unsaved.size() - MOST_LISTED) + " more"));
            }
            int answer = ask(
                    "Quit Vireo",
                    lines.toArray(),
                    "Save all",
                    "Discard",
                    view.look().string("cancel"));
            if (answer == 0 || answer == 1) {
                editor().post(() -> leave(answer == 0, answer == 1));
            }
        });
    }

    /** A failure must not end whatever is waiting for a key. */
    private void leave(boolean saving, boolean discarding) {
        try {
            Workspace workspace = editor().get(Workspace.class);
            if (saving) {
                workspace.saveAll(false);
            }
            workspace.quit(discarding);
        } catch (EditorException refused) {
            editor().get(Messages.class).error(refused.getMessage());
        }
    }

    private void chooseFile(boolean saving, Consumer<Path> use) {
        // The chooser itself can make folders and rename files.
        editor().get(Trust.class).require(Risk.UNKNOWN, "Choosing a file");
        Path folder = editor().directory();
        SwingUtilities.invokeLater(() -> {
            JFileChooser chooser = new JFileChooser(folder.toFile());
            plainLabels(chooser);
            if ((saving ? chooser.showSaveDialog(view) : chooser.showOpenDialog(view)) == JFileChooser.APPROVE_OPTION) {
                Path file = chooser.getSelectedFile().toPath();
                if (!saving
                        || !Files.exists(file)
                        || ask(
                                        "Save as",
                                        Labels.of(file + " exists already."),
                                        "Replace",
                                        view.look().string("cancel"))
                                == 0) {
                    input.perform(() -> use.accept(file));
                }
            }
            view.requestFocus();
        });
    }

    private static void plainLabels(Component component) {
        if (component instanceof JList<?> list && list.getCellRenderer() instanceof JComponent renderer) {
            Labels.plain(renderer);
        }
        if (component instanceof Container container) {
            Stream.of(container.getComponents()).forEach(Dialogs::plainLabels);
        }
    }

    /** Which answer was chosen, from 0; negative for none. Enter chooses the first. */
    private int ask(String title, Object question, String... labels) {
        Object[] answers = Stream.of(labels).map(Labels::plainText).toArray();
        JOptionPane pane = new JOptionPane(
                question, JOptionPane.PLAIN_MESSAGE, JOptionPane.DEFAULT_OPTION, null, answers, answers[0]);
        JDialog dialog = pane.createDialog(view, title);
        dialog.addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowGainedFocus(WindowEvent event) {
                dialog.removeWindowFocusListener(this);
                if (question instanceof JPanel fields && fields.getComponentCount() > 1) {
                    fields.getComponent(0).transferFocus();
                }
            }
        });
        dialog.setVisible(true);
        dialog.dispose();
        view.requestFocus();
        return Arrays.asList(answers).indexOf(pane.getValue());
    }
}
