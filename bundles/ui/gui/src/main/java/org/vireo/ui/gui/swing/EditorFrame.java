package org.vireo.ui.gui.swing;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.vireo.api.ui.UserInterface;

/** The window: the grid with the bars around it. Only Swing's thread uses it. */
final class EditorFrame {
    private static final int ICON_SIZE = 64;

    private final JFrame frame;
    private final JPanel middle;
    private final GridView view;
    private final Bars bars;
    private final Menus menus;
    private Look look = Look.NONE;
    private boolean modeless;

    /** @param resized hears how many columns and rows there are */
    EditorFrame(UserInterface.Input input, Look first, Consumer<Dimension> resized) {
        installTheme(first);
        frame = new JFrame("Vireo");
        middle = new JPanel(new BorderLayout());
        view = new GridView(first);
        Dialogs dialogs = new Dialogs(input, view);
        bars = new Bars(input, button -> input.perform(() -> dialogs.press(button)));
        menus = new Menus(input, dialogs);
        MouseEvents mouse = new MouseEvents(input, view);
        view.addMouseListener(mouse);
        view.addMouseMotionListener(mouse);
        view.addMouseWheelListener(mouse);
        view.addKeyListener(new KeyEvents(input, () -> look.string("altkey"), () -> modeless));
        view.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                resized.accept(view.cells());
            }
        });
        frame.setDefaultCloseOperation(JFrame.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                input.editor().post(dialogs::quit);
            }

            @Override
            public void windowActivated(WindowEvent event) {
                input.focusChanged(true);
            }

            @Override
            public void windowDeactivated(WindowEvent event) {
                input.focusChanged(false);
            }
        });
        middle.add(view, BorderLayout.CENTER);
        frame.add(bars.toolbar, BorderLayout.NORTH);
        frame.add(middle, BorderLayout.CENTER);
        frame.add(bars.statusbar, BorderLayout.SOUTH);
        frame.setJMenuBar(menus.bar);
        frame.setIconImage(icon());
        frame.setLocationByPlatform(true);
        setLook(first);
        frame.setVisible(true);
        view.requestFocus();
    }

    /** The window changes its size so that the text keeps its rows and columns. */
    void setLook(Look next) {
        Look old = look;
        Dimension cells = view.cells();
        look = next;
        if (frame.isVisible() && next.differsFrom(old, "background")) {
            installTheme(next);
            SwingUtilities.updateComponentTreeUI(frame);
        }
        view.setLook(next);
        bars.setLook(next);
        menus.setLook(next);
        middle.add(bars.scrollbar, next.flag("scrollbarleft") ? BorderLayout.WEST : BorderLayout.EAST);
        Dimension wanted = view.sizeFor(
                next.differsFrom(old, "xcolumns") ? next.number("xcolumns") : cells.width,
                next.differsFrom(old, "xrows") ? next.number("xrows") : cells.height);
        boolean resizes = next.differsFrom(
                old,
                "xrows",
                "xcolumns",
                "font",
                "aasqueeze",
                "borderwidth",
                "menubar",
                "toolbar",
                "statusbar",
                "scrollbar",
                "scrollbarwidth",
                "controlfont");
        view.setPreferredSize(wanted);
        view.revalidate();
        if (resizes && frame.getExtendedState() == JFrame.NORMAL) {
            frame.pack();
            Rectangle screen = frame.getGraphicsConfiguration().getBounds();
            Insets panels = frame.getToolkit().getScreenInsets(frame.getGraphicsConfiguration());
            frame.setSize(
                    Math.min(frame.getWidth(), screen.width - panels.left - panels.right),
                    Math.min(frame.getHeight(), screen.height - panels.top - panels.bottom));
        }
        frame.validate();
        // A new font changes how many cells fit, even if the window keeps its size.
        view.dispatchEvent(new ComponentEvent(view, ComponentEvent.COMPONENT_RESIZED));
        if (next.differsFrom(old, "firstx", "firsty") && Math.max(next.number("firstx"), next.number("firsty")) >= 0) {
            frame.setLocation(
                    next.number("firstx") < 0 ? frame.getX() : next.number("firstx"),
                    next.number("firsty") < 0 ? frame.getY() : next.number("firsty"));
        }
    }

    GridView view() {
        return view;
    }

    void show(Status status) {
        modeless = status.modeless();
        view.setTyping(status.typing());
        bars.show(status);
    }

    void setTitle(String title) {
        frame.setTitle(title.isEmpty() ? "Vireo" : title);
    }

    void toFront() {
        frame.setExtendedState(frame.getExtendedState() & ~JFrame.ICONIFIED);
        frame.toFront();
        view.requestFocus();
    }

    void close() {
        frame.dispose();
    }

    private static void installTheme(Look look) {
        System.setProperty("flatlaf.useNativeLibrary", "false");
        System.setProperty("flatlaf.useWindowDecorations", "false");
        UIManager.put("ClassLoader", EditorFrame.class.getClassLoader());
        FlatLaf theme = look.isDark() ? new FlatDarkLaf() : new FlatLightLaf();
        theme.setExtraDefaults(Map.of(
                "@background", look.isDark() ? "#282c34" : "#f3f4f6",
                "@accentColor", look.isDark() ? "#4c8a3f" : "#2f7d32",
                "ScrollBar.track", look.isDark() ? "#1e2127" : "#ffffff",
                "ScrollBar.thumbArc", "999",
                "ScrollBar.thumbInsets", "2,2,2,2"));
        FlatLaf.setup(theme);
    }

    private static Image icon() {
        BufferedImage icon = new BufferedImage(ICON_SIZE, ICON_SIZE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = icon.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Theme.LIGHT.cursor());
        graphics.fillRoundRect(2, 2, 60, 60, 16, 16);
        graphics.setColor(Theme.LIGHT.paper());
        graphics.fillPolygon(new int[] {12, 23, 32, 41, 52, 37, 27}, new int[] {16, 16, 40, 16, 16, 51, 51}, 7);
        graphics.dispose();
        return icon;
    }
}
