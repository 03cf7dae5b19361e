package org.vireo.display.man.roff;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import org.vireo.api.text.Numerals;

/** The number registers: the page's own, and those that report the formatter's state. */
public final class NumberRegisters {
    private static final int WIDEST_FORMAT = 20;

    private final Map<String, Register> stored = new HashMap<>();
    private final Map<String, IntSupplier> reported = new HashMap<>();

    NumberRegisters() {}

    public int get(String name) {
        IntSupplier report = reported.get(name);
        Register register = stored.get(name);
        return report != null ? report.getAsInt() : register == null ? 0 : register.value;
    }

    public void set(String name, int value) {
        register(name).value = value;
    }

    void report(String name, IntSupplier value) {
        reported.put(name, value);
    }

    boolean has(String name) {
        return stored.containsKey(name) || reported.containsKey(name);
    }

    /** Sets a register to an expression or, if that has a sign, changes it by so much. */
    void assign(String name, String expression) {
        Arithmetic.adjust(get(name), expression, 'u').ifPresent(value -> set(name, value));
    }

    void setStep(String name, int step) {
        register(name).step = step;
    }

    void setFormat(String name, String format) {
        register(name).format = format;
    }

    void remove(String name) {
        stored.remove(name);
    }

    void alias(String name, String old) {
        stored.put(name, register(old));
    }

    /** A register's value in its format, after so many of its steps. */
    String interpolate(String name, int steps) {
        Register register = register(name);
        register.value = Arithmetic.sum(register.value, steps * register.step);
        int value = get(name);
        String format = register.format;
        if (value > 0 && value < 4000 && (format.equalsIgnoreCase("i") || format.equalsIgnoreCase("a"))) {
            String letters = format.equalsIgnoreCase("i") ? Numerals.roman(value) : Numerals.alphabetic(value);
            return Character.isUpperCase(format.charAt(0)) ? letters.toUpperCase(Locale.ROOT) : letters;
        }
        String digits = Integer.toString(Math.abs(value));
        int padding = Math.min(format.length(), WIDEST_FORMAT) - digits.length();
        return (value < 0 ? "-" : "") + "0".repeat(Math.max(0, padding)) + digits;
    }

    private Register register(String name) {
        return stored.computeIfAbsent(name, unused -> new Register());
    }

    private static final class Register {
        int value;
        int step;
        String format = "1";
    }
}
