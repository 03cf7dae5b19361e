package org.vireo.ui.gui.swing;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JToolBar;
import org.vireo.api.ui.Pointer;
import org.vireo.api.ui.UserInterface;
import org.vireo.ui.gui.toolbar.Button;

/** The toolbar, the scrollbar and the status bar. */
final class Bars {
    private static final FontName USUAL_FONT = new FontName(Font.SANS_SERIF, 10);

    final JToolBar toolbar = new JToolBar();
    final JScrollBar scrollbar = new JScrollBar(JScrollBar.VERTICAL, 0, Pointer.WHOLE, 0, Pointer.WHOLE);
    final JPanel statusbar = new JPanel(new BorderLayout(12, 0));

    private final JLabel remark = Labels.of(" ");
    private final JLabel place = Labels.of(" ");
    private final Consumer<Button> press;
    private final List<JButton> widgets = new ArrayList<>();
    private List<Button> buttons = List.of();
    private Font font = USUAL_FONT.font(Font.PLAIN);
    private String file = " ";

    /** Whether the scrollbar is being moved to where the text is, rather than by the user. */
    private boolean following;

    Bars(UserInterface.Input input, Consumer<Button> press) {
        this.press = press;
        toolbar.setFloatable(false);
        statusbar.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 8));
        statusbar.add(remark, BorderLayout.CENTER);
        statusbar.add(place, BorderLayout.EAST);
        scrollbar.setFocusable(false);
        int[] sent = {0};
        scrollbar.addAdjustmentListener(event -> {
            if (!following && event.getValue() != sent[0]) {
                input.pointed(new Pointer(Pointer.Kind.SCROLLBAR, 0, 0, event.getValue()));
            }
            sent[0] = event.getValue();
        });
    }

    void setLook(Look look) {
        font = FontName.parse(look.string("controlfont"), USUAL_FONT).font(Font.PLAIN);
        Stream.concat(Stream.of(remark, place), widgets.stream()).forEach(widget -> widget.setFont(font));
        toolbar.setVisible(look.flag("toolbar"));
        statusbar.setVisible(look.flag("statusbar"));
        scrollbar.setVisible(look.flag("scrollbar"));
        scrollbar.setPreferredSize(new Dimension(look.number("scrollbarwidth"), 0));
        // Neither may widen the window, and the toolbar keeps its height while it has no buttons.
        toolbar.setPreferredSize(new Dimension(0, toolbar.getFontMetrics(font).getHeight() + 14));
        statusbar.setPreferredSize(new Dimension(0, toolbar.getFontMetrics(font).getHeight() + 6));
    }

    void show(Status status) {
        if (!status.file().equals(file)) {
            file = status.file();
            remark.setText(file);
        }
        place.setText(status.place());
        if (!scrollbar.getValueIsAdjusting()) {
            following = true;
            scrollbar.setValues(status.top(), status.shown(), 0, Pointer.WHOLE);
            scrollbar.setBlockIncrement(status.shown());
            following = false;
        }
        List<Button> wanted = status.tools().stream().map(Status.Tool::button).toList();
        if (!wanted.equals(buttons)) {
            rebuild(wanted);
        }
        for (int index = 0; index < widgets.size(); index++) {
            widgets.get(index).setEnabled(status.tools().get(index).enabled());
            widgets.get(index).setSelected(status.tools().get(index).pressed());
        }
    }

    private void rebuild(List<Button> wanted) {
        buttons = wanted;
        widgets.clear();
        toolbar.removeAll();
        for (Button button : wanted) {
            if (button.gap()) {
                toolbar.addSeparator();
            }
            widgets.add(widgetOf(button));
            toolbar.add(widgets.get(widgets.size() - 1));
        }
        toolbar.revalidate();
        toolbar.repaint();
    }

    private JButton widgetOf(Button button) {
        JButton widget = Labels.plain(new JButton());
        widget.setText(button.label());
        widget.setFont(font);
        widget.setFocusable(false);
        widget.setMargin(new Insets(3, 8, 3, 8));
        widget.addActionListener(event -> press.accept(button));
        widget.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseEntered(MouseEvent event) {
                remark.setText(button.part(Button.Sign.DESCRIPTION).orElse(file));
            }

            @Override
            public void mouseExited(MouseEvent event) {
                remark.setText(file);
            }
        });
        return widget;
    }
}
