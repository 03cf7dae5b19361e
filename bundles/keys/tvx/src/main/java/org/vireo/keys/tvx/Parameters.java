package org.vireo.keys.tvx;

import java.util.Optional;
import org.vireo.api.core.EditorException;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keys;
import org.vireo.api.option.OptionKeys;
import org.vireo.api.option.Options;
import org.vireo.api.option.Settings;
import org.vireo.api.text.TabStops;

/** What {@code n:p} sets. Those that Vireo has an option for set the option. */
final class Parameters {
    private final Tvx tvx;

    boolean anyCase = true;
    boolean wildCards = true;
    String userSet = "";

    /** Until it is set, cut mode is on in VIX and EMAX, whose users expect to put back what they delete. */
    Optional<Boolean> cutting = Optional.empty();

    Parameters(Tvx tvx) {
        this.tvx = tvx;
    }

    boolean isCutting() {
        return cutting.orElse(tvx.interpreter.dialect() != Dialect.TVX);
    }

    /** Reads a parameter's letter, and sets it. */
    void ask(long value) {
        int letter = Character.toLowerCase(tvx.console.keyAfter("Parameter? "));
        switch (letter) {
            case Keys.ESCAPE, Keys.INTERRUPT -> {}
            case 'o' -> tvx.files.askForOutput();
            case 'u' -> userSet = tvx.console.answer("Enter user wild card set: ");
            // VIX's table has this one the other way round.
            case 'f' -> anyCase = (value > 0) != (tvx.interpreter.dialect() == Dialect.VIX);
            default -> set(letter, value);
        }
    }

    /** Sets one as a settings file writes it: {@code w 70}, or {@code u aeiou}. */
    void set(String letter, String value) {
        if (letter.equalsIgnoreCase("u")) {
            userSet = KeyNames.parse(value);
        } else if (letter.length() != 1) {
            throw new EditorException("Bad parameter name: " + letter);
        } else if (value.matches("\\d{1,9}")) {
            set(Character.toLowerCase(letter.charAt(0)), Long.parseLong(value));
        } else {
            throw new EditorException("Bad parameter value: " + letter + " needs a number");
        }
    }

    String describe() {
        Settings settings = tvx.cursor.window().settings();
        return "a=" + digit(settings.get(OptionKeys.AUTOINDENT)) + " c=" + digit(isCutting()) + " e="
                + settings.get(OptionKeys.TABSTOP)
                + " f=" + digit(anyCase != (tvx.interpreter.dialect() == Dialect.VIX)) + " m=" + digit(wildCards)
                + " r=" + tvx.loops.current + " " + tvx.display.describe() + " w=" + settings.get(OptionKeys.TEXTWIDTH)
                + " u="
                + userSet;
    }

    private void set(int letter, long value) {
        switch (letter) {
            case 'a' -> option("autoindent", value > 0);
            case 'c' -> cutting = Optional.of(value > 0);
            case 'd' -> tvx.display.setHome(within(value, 1, tvx.display.pageLines()));
            case 'e' -> expandTabs(within(value, 0, 9999));
            case 'f' -> anyCase = value > 0;
            case 'm' -> wildCards = value > 0;
            case 'r' -> tvx.loops.current = Loops.checked(value);
            case 's' -> tvx.display.setLeeway(within(value, 0, 9999));
            case 't' -> tvx.display.setTty(value > 0);
            case 'v' -> tvx.display.setLines(value == 0 ? 0 : within(value, 3, 9999));
            case 'w' -> option("textwidth", (long) within(value, 0, 9999));
            default -> throw new EditorException("Bad parameter name: " + KeyNames.format(letter));
        }
    }

    /** With 0, tabs are shown as ^I. */
    private void expandTabs(int width) {
        option("list", width == 0);
        if (width > 0) {
            option("tabstop", TabStops.every(width));
        }
    }

    private void option(String name, Object value) {
        tvx.get(Options.class).assign(tvx.cursor.window().settings(), name, value, true);
    }

    private static int within(long value, int least, int most) {
        if (value < least || value > most) {
            throw new EditorException("Bad parameter value: it must be from " + least + " to " + most);
        }
        return (int) value;
    }

    private static int digit(boolean on) {
        return on ? 1 : 0;
    }
}
