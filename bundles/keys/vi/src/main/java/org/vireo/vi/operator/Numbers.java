package org.vireo.vi.operator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;
import org.vireo.api.option.Settings;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.vi.core.Region;
import org.vireo.vi.core.Request;
import org.vireo.vi.core.Vi;

/** ^A and ^X: add to the decimal, hex, binary or octal number under or after the cursor. */
public final class Numbers {
    /** How much of a line, either side of the cursor, is looked at. */
    private static final int REACH = 1 << 12;

    private Numbers() {}

    public static void add(Request request, long amount) {
        Vi vi = request.vi();
        Text text = vi.text();
        request.markAsChange();
        vi.buffer().history().touch();
        Span line = new Span(
                Math.max(text.lineStart(vi.cursor()), vi.cursor() - REACH),
                Math.min(text.lineEnd(vi.cursor()), vi.cursor() + REACH));
        vi.moveTo(add(vi, line, vi.cursor(), amount).orElseThrow(EditorException::silent));
    }

    /**
     * Adds to the first number in each line of a selection. If {@code rising}, each gets that much more than the last.
     */
    public static void addInEachLine(Request request, Region region, long amount, boolean rising) {
        long next = amount;
        Vi vi = request.vi();
        Text text = vi.text();
        long growth = 0;
        vi.buffer().history().touch();
        for (Span span : region.spans(text)) {
            for (long at = span.from(); at < span.to(); at = text.lineEnd(at) + 1) {
                Span line = new Span(at + growth, Math.min(span.to(), text.lineEnd(at)) + growth);
                next += add(vi, line, line.from(), next).isPresent() && rising ? amount : 0;
                growth = vi.text().length() - text.length();
            }
        }
        vi.moveTo(region.shape() == Shape.LINES ? region.lines().from() : region.start());
        if (!text.equals(vi.text())) {
            vi.buffer().marks().set('.', region.lines().from());
        }
    }

    /** Returns the offset of the new number's last digit. */
    private static OptionalLong add(Vi vi, Span within, long from, long amount) {
        Settings settings = vi.settings();
        String forms = (settings.lists("nrformats", "hex") ? "0[xX]\\p{XDigit}+|" : "")
                + (settings.lists("nrformats", "bin") ? "0[bB][01]+|" : "") + "\\d+";
        String line = new String(vi.text().bytes(within.from(), within.to()), ISO_8859_1);
        Matcher number = Pattern.compile(forms).matcher(line);
        while (number.find()) {
            if (within.from() + number.end() > from) {
                String digits = number.group();
                int radix = digits.matches("0[xX].+")
                        ? 16
                        : digits.matches("0[bB].+")
                                ? 2
                                : digits.matches("0[0-7]+") && settings.lists("nrformats", "octal") ? 8 : 10;
                int start =
                        radix == 10 && line.startsWith("-", number.start() - 1) ? number.start() - 1 : number.start();
                String sum = radix == 10
                        ? decimal(line.substring(start, number.end()), amount, !settings.lists("nrformats", "octal"))
                        : unsigned(digits, radix, amount);
                vi.replace(within.from() + start, within.from() + number.end(), sum);
                return OptionalLong.of(within.from() + start + sum.length() - 1);
            }
        }
        return OptionalLong.empty();
    }

    private static String decimal(String written, long amount, boolean keepZeros) {
        BigInteger sum = new BigInteger(written).add(BigInteger.valueOf(amount));
        String digits = written.replace("-", "");
        return (sum.signum() < 0 ? "-" : "")
                + padded(sum.abs().toString(), keepZeros && digits.startsWith("0") ? digits.length() : 0);
    }

    /** Wraps round at 64 bits, and keeps the width and the case of the letters. */
    private static String unsigned(String written, int radix, long amount) {
        int prefix = radix == 8 ? 1 : 2;
        String sum =
                Long.toUnsignedString(new BigInteger(written.substring(prefix), radix).longValue() + amount, radix);
        boolean capitals = written.matches(".*[A-FX]\\d*");
        return written.substring(0, prefix)
                + padded(capitals ? sum.toUpperCase(Locale.ROOT) : sum, written.length() - prefix);
    }

    private static String padded(String digits, int width) {
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
