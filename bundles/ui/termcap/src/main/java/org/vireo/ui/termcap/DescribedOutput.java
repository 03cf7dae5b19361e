package org.vireo.ui.termcap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.function.IntSupplier;
import org.vireo.ui.termcap.terminfo.Description;

/** Output in the codes that a terminal's description gives. What it has no code for is left out. */
final class DescribedOutput extends AnsiOutput {
    private final Description description;
    private final IntSupplier rows;

    DescribedOutput(OutputStream out, Charset charset, Description description, IntSupplier rows) {
        super(out, charset);
        this.description = description;
        this.rows = rows;
    }

    @Override
    public void setCursorPosition(int column, int row) throws IOException {
        put("cup", row, column);
    }

    @Override
    public void clearScreen() throws IOException {
        put("clear");
    }

    @Override
    public void resetColorAndSGR() throws IOException {
        if (description.has("sgr0")) {
            put("sgr0");
        } else {
            put("rmso");
            put("rmul");
        }
    }

    @Override
    public void enableSGR(SGR attribute) throws IOException {
        switch (attribute) {
            case BOLD -> put("bold");
            case ITALIC -> put("sitm");
            case UNDERLINE -> put("smul");
            default -> put(description.has("rev") ? "rev" : "smso");
        }
    }

    /** With only eight colours, bold makes the bright ones. */
    @Override
    public void setForegroundColor(TextColor color) throws IOException {
        int index = indexOf(color);
        if (index < 0) {
            super.setForegroundColor(color);
        } else if (index < description.number("colors")) {
            put("setaf", index);
        } else {
            put("bold");
            put("setaf", index % 8);
        }
    }

    @Override
    public void setBackgroundColor(TextColor color) throws IOException {
        int index = indexOf(color);
        if (index < 0) {
            super.setBackgroundColor(color);
        } else {
            put("setab", index < description.number("colors") ? index : index % 8);
        }
    }

    /** Negative for what {@code setaf} cannot be asked for: it takes either a palette's colours or direct ones. */
    private int indexOf(TextColor color) {
        if (color instanceof TextColor.RGB) {
            return -1;
        }
        // Lanterna tells an index only in its code: "38;5;N", "3N", or "9N" for the bright ones.
        String code = new String(color.getForegroundSGRSequence(), ISO_8859_1);
        int number = Integer.parseInt(code.substring(code.lastIndexOf(';') + 1));
        int index = code.contains(";") ? number : number % 10 + (number >= 90 ? 8 : 0);
        boolean beyond = index >= 8 && description.has("RGB");
        return beyond || (index >= 16 && index >= description.number("colors")) ? -1 : index;
    }

    @Override
    public void scrollLines(int first, int last, int distance) throws IOException {
        put("csr", first, last);
        setCursorPosition(0, distance > 0 ? last : first);
        for (int left = Math.abs(distance); left > 0; left--) {
            put(distance > 0 ? "ind" : "ri");
        }
        put("csr", 0, rows.getAsInt() - 1);
    }

    @Override
    public void bell() throws IOException {
        put("bel");
        flush();
    }

    /** Where arrows are understood in both of their forms, the keypad is left to send digits. */
    @Override
    void takeScreen(boolean on) throws IOException {
        put(on ? "rmam" : "smam");
        if (!description.written("kcuu1").equals("\033OA")) {
            put(on ? "smkx" : "rmkx");
        }
        if (!on) {
            put("cnorm");
        }
    }

    @Override
    void useAlternateScreen(boolean on) throws IOException {
        put(on ? "smcup" : "rmcup");
    }

    /** A flash is two codes with a delay between them. */
    @Override
    boolean reverseScreen(boolean on) throws IOException {
        String flash = description.written("flash");
        int delay = flash.indexOf("$<");
        String half = delay < 0
                ? on ? flash : ""
                : on ? flash.substring(0, delay) : flash.substring(flash.lastIndexOf('>') + 1);
        writeToTerminal(half.getBytes(ISO_8859_1));
        flush();
        return !flash.isEmpty();
    }

    @Override
    void eraseToEndOfRow() throws IOException {
        put("el");
    }

    @Override
    boolean hasAlternateScreen() {
        return description.has("smcup");
    }

    @Override
    boolean canErase() {
        return description.has("el");
    }

    @Override
    boolean canScroll() {
        return description.has("csr") && description.has("ind") && description.has("ri");
    }

    @Override
    boolean canWriteLastCell() {
        return !description.has("am") || description.has("xenl") || description.has("rmam");
    }

    private void put(String capability, int... parameters) throws IOException {
        writeToTerminal(description.command(capability, parameters).getBytes(ISO_8859_1));
    }
}
