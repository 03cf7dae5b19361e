package org.vireo.ui.gui.swing;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.vireo.api.input.Keys;
import org.vireo.api.ui.UserInterface;

/** Turns AWT's key events into the keys that a terminal would send, and a few that it could not. */
final class KeyEvents extends KeyAdapter {
    private static final String ESCAPE = Character.toString(Keys.ESCAPE);
    private static final Map<Integer, Integer> KEYPAD = Map.of(
            KeyEvent.VK_ADD,
            Keys.KEYPAD_PLUS,
            KeyEvent.VK_SUBTRACT,
            Keys.KEYPAD_MINUS,
            KeyEvent.VK_MULTIPLY,
            Keys.KEYPAD_TIMES);

    private final UserInterface.Input input;
    private final Supplier<String> altKey;
    private final BooleanSupplier modeless;

    /** Whether the press was dealt with, so that the character that follows it must not be. */
    private boolean taken;

    private String highSurrogate = "";

    KeyEvents(UserInterface.Input input, Supplier<String> altKey, BooleanSupplier modeless) {
        this.input = input;
        this.altKey = altKey;
        this.modeless = modeless;
    }

    @Override
    public void keyPressed(KeyEvent event) {
        int code = event.getKeyCode();
        String alt = event.isAltDown() ? ESCAPE : "";
        int held = (event.isShiftDown() ? Keys.SHIFT : 0) | (event.isControlDown() ? Keys.CONTROL : 0);
        int special = specialOf(code);
        int control = controlOf(event);
        Integer keypad = KEYPAD.get(code);
        taken = true;
        if (special != 0) {
            input.typed(alt + Character.toString(special | held));
        } else if (keypad != null && alt.isEmpty()) {
            input.typedEither(
                    Character.toString(keypad | held), String.valueOf("+-*".charAt(keypad - Keys.KEYPAD_PLUS)));
        } else if (control == Keys.RUBOUT && alt.isEmpty()) {
            input.typedEither("\b", Character.toString(control));
        } else if (control >= 0) {
            input.typed(alt + Character.toString(control));
        } else {
            taken = false;
        }
        if (taken) {
            // Else Swing would open a menu for F10.
            event.consume();
        }
    }

    @Override
    public void keyReleased(KeyEvent event) {
        taken = false;
    }

    @Override
    public void keyTyped(KeyEvent event) {
        char character = event.getKeyChar();
        boolean wanted = !taken && character != KeyEvent.CHAR_UNDEFINED && !event.isMetaDown();
        taken = false;
        if (wanted && Character.isHighSurrogate(character)) {
            highSurrogate = String.valueOf(character);
        } else if (wanted) {
            String keys = Keys.literal((highSurrogate + character).codePointAt(0));
            highSurrogate = "";
            // Windows reports AltGr as Ctrl with Alt.
            if (event.isAltDown() && !event.isControlDown() && character < Keys.RUBOUT) {
                typeWithAlt(character);
            } else {
                input.typed(keys);
            }
        }
    }

    private void typeWithAlt(char character) {
        String plain =
                switch (modeless.getAsBoolean() ? "escape" : altKey.get()) {
                    case "setbit" -> Character.toString(character | 0x80);
                    case "control-O" -> Character.toString(Keys.control('O')) + character;
                    case "ignore" -> String.valueOf(character);
                    default -> ESCAPE + character;
                };
        input.typedEither(ESCAPE + character, plain);
    }

    /** The key that takes Shift and Ctrl as modifiers; 0 if it is no such key. */
    private static int specialOf(int code) {
        if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
            return Keys.F1 + code - KeyEvent.VK_F1;
        }
        if (code >= KeyEvent.VK_F13 && code <= KeyEvent.VK_F20) {
            return Keys.F1 + 12 + code - KeyEvent.VK_F13;
        }
        return switch (code) {
            case KeyEvent.VK_UP, KeyEvent.VK_KP_UP -> Keys.UP;
            case KeyEvent.VK_DOWN, KeyEvent.VK_KP_DOWN -> Keys.DOWN;
            case KeyEvent.VK_LEFT, KeyEvent.VK_KP_LEFT -> Keys.LEFT;
            case KeyEvent.VK_RIGHT, KeyEvent.VK_KP_RIGHT -> Keys.RIGHT;
            case KeyEvent.VK_HOME -> Keys.HOME;
            case KeyEvent.VK_END -> Keys.END;
            case KeyEvent.VK_PAGE_UP -> Keys.PAGE_UP;
            case KeyEvent.VK_PAGE_DOWN -> Keys.PAGE_DOWN;
            case KeyEvent.VK_INSERT -> Keys.INSERT;
            case KeyEvent.VK_DELETE -> Keys.DELETE;
            default -> 0;
        };
    }

    /** The control character, or Shift-Tab, that a press stands for; -1 if it stands for none. */
    private static int controlOf(KeyEvent event) {
        boolean control = event.isControlDown();
        int code = event.getKeyCode();
        char character = event.getKeyChar();
        return switch (code) {
            case KeyEvent.VK_ESCAPE -> Keys.ESCAPE;
            case KeyEvent.VK_ENTER -> control ? '\n' : Keys.ENTER;
            case KeyEvent.VK_TAB -> event.isShiftDown() ? Keys.BACK_TAB : '\t';
            case KeyEvent.VK_BACK_SPACE -> control ? Keys.control('W') : Keys.RUBOUT;
            default -> {
                if (!control || (event.isAltDown() && character >= ' ')) {
                    yield -1;
                }
                yield switch (code) {
                    case KeyEvent.VK_SPACE, KeyEvent.VK_2 -> 0;
                    case KeyEvent.VK_6 -> Keys.control('^');
                    case KeyEvent.VK_MINUS, KeyEvent.VK_SLASH -> Keys.control('_');
                    default ->
                        code >= KeyEvent.VK_A && code <= KeyEvent.VK_CLOSE_BRACKET
                                ? Keys.control((char) code)
                                : character < ' ' ? character : -1;
                };
            }
        };
    }
}
