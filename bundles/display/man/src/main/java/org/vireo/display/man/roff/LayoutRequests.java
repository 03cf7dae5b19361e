package org.vireo.display.man.roff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vireo.api.typeset.Document;

/** The requests that place text. Those for pages, sizes, hyphens and adjusting mean nothing here, and are unknown. */
final class LayoutRequests {
    private static final int MOST_TAB_STOPS = 64;

    private final Roff roff;
    private final Output output;
    private final Map<String, Environment> environments = new HashMap<>();
    private final Deque<Environment> suspended = new ArrayDeque<>();

    LayoutRequests(Roff roff) {
        this.roff = roff;
        output = roff.output();
    }

    void install(int width) {
        Definitions table = roff.definitions();
        table.define("br", Call::breakRow);
        table.alias("brp", "br");
        table.alias("bp", "br");
        table.define("sp", this::space);
        table.define("ns", call -> output.ignoreGaps(true));
        table.define("rs", call -> output.ignoreGaps(false));
        table.define("nf", call -> output.setFilling(false));
        table.define("fi", call -> output.setFilling(true));
        table.define("ft", call -> output.selectFont(call.operand()));
        table.define(
                "ftr",
                call -> output.aliasFont(
                        call.argument(0).text(), call.argument(1).text()));
        table.define("in", call -> {
            call.breakRow();
            output.setIndent(
                    Arithmetic.adjust(output.indent(), call.operand(), 'm').orElse(output.environment.previousIndent));
        });
        table.define("ti", call -> {
            call.breakRow();
            Arithmetic.adjust(output.indent(), call.operand(), 'm').ifPresent(output::indentNextRow);
        });
        table.define("ce", call -> align(call, Document.Setting.CENTRED));
        table.define("rj", call -> align(call, Document.Setting.RIGHT));
        table.define("ul", this::underline);
        table.alias("cu", "ul");
        table.define("ta", call -> setTabs(call.words()));
        table.define("tl", this::threePartTitle);
        table.define("ev", call -> switchEnvironment(call.operand()));
        environments.put("0", output.environment);
        reportState(width);
    }

    private void reportState(int width) {
        NumberRegisters registers = roff.registers();
        // Pages test .g and the version to learn whether groff's extensions are there.
        Map.of(".g", 1, ".x", 1, ".y", 23, ".T", 1, ".s", 10, ".ss", 12, "%", 1).forEach(registers::set);
        Map.of(".H", Arithmetic.COLUMN, ".w", Arithmetic.COLUMN, ".V", Arithmetic.ROW, ".v", Arithmetic.ROW)
                .forEach(registers::set);
        registers.set(".t", Integer.MAX_VALUE);
        registers.report(".l", () -> width * Arithmetic.COLUMN);
        registers.report(".i", output::indent);
        registers.report(".in", output::indent);
        registers.report(".u", () -> output.fills() ? 1 : 0);
        registers.report(".k", () -> output.column() * Arithmetic.COLUMN);
        registers.report(".f", () -> List.of(Font.values()).indexOf(output.font()) + 1);
    }

    private void space(Call call) {
        call.breakRow();
        if (Arithmetic.evaluate(call.operand(), 'v').orElse(Arithmetic.ROW) > Arithmetic.ROW / 2) {
            output.gap();
        }
    }

    private void align(Call call, Document.Setting alignment) {
        call.breakRow();
        alignLines(call.number(0, 'u').orElse(1), alignment);
    }

    private void alignLines(int lines, Document.Setting alignment) {
        output.align(lines > 0 ? alignment : Document.Setting.FILLED);
        roff.traps().after(1, Traps.Kind.ALIGNMENT, () -> {
            if (lines > 0) {
                output.endRow();
                alignLines(lines - 1, alignment);
            }
        });
    }

    private void underline(Call call) {
        int lines = call.number(0, 'u').orElse(1);
        output.setFont(lines > 0 ? Font.ITALIC : Font.ROMAN);
        roff.traps().after(lines, Traps.Kind.FONT, () -> output.setFont(Font.ROMAN));
    }

    private void setTabs(List<String> words) {
        List<Integer> stops = new ArrayList<>();
        int last = 0;
        output.environment.tabInterval = Arithmetic.COLUMN;
        for (int index = 0; index < Math.min(words.size(), MOST_TAB_STOPS); index++) {
            if (words.get(index).equals("T") && index + 1 < words.size()) {
                output.environment.tabInterval =
                        Arithmetic.evaluate(words.get(index + 1), 'm').orElse(0);
                break;
            }
            last = Math.max(last, Arithmetic.adjust(last, words.get(index), 'm').orElse(0));
            stops.add(last);
        }
        output.environment.tabStops = stops;
    }

    private void threePartTitle(Call call) {
        Phrase parts = call.rest().phrase();
        String delimiter = String.valueOf(parts.charAt(0));
        output.endRow();
        int at = 1;
        while (at < parts.length()) {
            int end = Escapes.find(parts, at, delimiter);
            output.blank(parts.offsetAt(at - 1));
            roff.print(parts.slice(at, end));
            at = end + 1;
        }
        output.endRow();
    }

    private void switchEnvironment(String name) {
        if (!name.isEmpty()) {
            suspended.push(output.environment);
            output.environment = environments.computeIfAbsent(name, unused -> new Environment());
        } else if (!suspended.isEmpty()) {
            output.environment = suspended.pop();
        }
    }
}
