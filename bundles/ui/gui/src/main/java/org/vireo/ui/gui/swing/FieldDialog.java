package org.vireo.ui.gui.swing;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.vireo.api.core.Editor;
import org.vireo.api.ex.FileNames;
import org.vireo.api.input.LineEditor;
import org.vireo.ui.gui.toolbar.Field;

/** The fields of a button's dialog, as a panel. */
final class FieldDialog {
    private static final int FIELD_COLUMNS = 24;

    final JPanel panel = new JPanel(new GridBagLayout());

    private final Editor editor;
    private final List<Supplier<Field>> entered = new ArrayList<>();

    FieldDialog(Editor editor, String description, List<Field> fields) {
        this.editor = editor;
        GridBagConstraints place = new GridBagConstraints();
        place.anchor = GridBagConstraints.WEST;
        place.insets = new Insets(3, 0, 3, 10);
        place.gridy = 0;
        place.gridwidth = 2;
        panel.add(Labels.of(description), place);
        place.gridwidth = 1;
        for (Field field : fields) {
            place.gridy++;
            panel.add(Labels.of(field.prompt()), place);
            panel.add(widgetOf(field), place);
        }
    }

    List<Field> entered() {
        return entered.stream().map(Supplier::get).toList();
    }

    private JComponent widgetOf(Field field) {
        switch (field.kind()) {
            case "locked" -> {
                return Labels.of(field.value());
            }
            case "boolean" -> {
                JCheckBox box = new JCheckBox("", Boolean.parseBoolean(field.value()));
                entered.add(() -> field.withValue(String.valueOf(box.isSelected())));
                return box;
            }
            case "oneof" -> {
                JComboBox<String> choice = new JComboBox<>(field.choices().toArray(new String[0]));
                if (choice.getRenderer() instanceof JComponent renderer) {
                    Labels.plain(renderer);
                }
                choice.setSelectedItem(field.value());
                entered.add(() -> field.withValue(String.valueOf(choice.getSelectedItem())));
                return choice;
            }
            default -> {
                JTextField line = new JTextField(field.value(), FIELD_COLUMNS);
                if (field.kind().equals("file")) {
                    line.setFocusTraversalKeys(
                            KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS,
                            Set.of(KeyStroke.getKeyStroke(KeyEvent.VK_DOWN, 0)));
                    line.registerKeyboardAction(
                            event -> complete(line),
                            KeyStroke.getKeyStroke(KeyEvent.VK_TAB, 0),
                            JComponent.WHEN_FOCUSED);
                }
                entered.add(() -> field.withValue(line.getText()));
                return line;
            }
        }
    }

    /** Adds as much as all the names that start so have in common. */
    private void complete(JTextField line) {
        String start = line.getText();
        editor.post(() -> {
            String common =
                    new LineEditor.Completions(0, editor.get(FileNames.class).complete(start)).common();
            SwingUtilities.invokeLater(() -> {
                if (!common.isEmpty() && line.getText().equals(start)) {
                    line.setText(common);
                }
            });
        });
    }
}
