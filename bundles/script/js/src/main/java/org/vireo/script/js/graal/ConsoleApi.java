package org.vireo.script.js.graal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Value;
import org.vireo.api.core.Messages;
import org.vireo.api.text.Glyphs;

/** The globals {@code console} and {@code print}. */
final class ConsoleApi {
    private static final Pattern SPECIFIER = Pattern.compile("%[sdifoOc%]");
    private static final String INDENT = "  ";

    private final ScriptBoundary boundary;
    private final Sandbox sandbox;
    private final Messages messages;
    private final Map<String, Long> started = new HashMap<>();
    private final Map<String, Long> counts = new HashMap<>();
    private int groups;

    ConsoleApi(ScriptBoundary boundary) {
        this.boundary = boundary;
        sandbox = boundary.sandbox();
        messages = boundary.editor().get(Messages.class);
    }

    static long widthOf(String text) {
        return text.codePoints()
                .mapToLong(point -> Glyphs.isCombining(point) ? 0 : Glyphs.width(point))
                .sum();
    }

    void install() {
        ApiObject console = new ApiObject(boundary, "console");
        for (String name : List.of("log", "info", "debug", "dirxml")) {
            console.update(name, call -> print(format(call.values())));
        }
        for (String name : List.of("warn", "error")) {
            console.update(name, call -> say(format(call.values()), messages::error));
        }
        for (String name : List.of("group", "groupCollapsed")) {
            console.update(name, this::group);
        }
        console.update("groupEnd", call -> groups = Math.max(0, groups - 1))
                .update("clear", call -> groups = 0)
                .update(
                        "dir",
                        call -> print(joined(call.values().stream().limit(1).toList())))
                .update("assert", this::check)
                .update("trace", this::trace)
                .update("table", this::table)
                .update("count", call -> print(label(call) + ": " + counts.merge(label(call), 1L, Long::sum)))
                .update("countReset", call -> counts.remove(label(call)))
                .update("time", call -> started.put(label(call), System.nanoTime()))
                .update("timeLog", this::logTime)
                .update("timeEnd", call -> {
                    logTime(call);
                    started.remove(label(call));
                });
        sandbox.globals().putMember("console", console);
        sandbox.globals()
                .putMember(
                        "print",
                        ApiObject.function(
                                boundary,
                                "print",
                                call -> boundary.add("print", () -> {
                                    print(joined(call.values()));
                                    return sandbox.undefined();
                                })));
    }

    private void group(ApiObject.Call call) {
        if (!call.values().isEmpty()) {
            print(format(call.values()));
        }
        groups++;
    }

    private void check(ApiObject.Call call) {
        if (call.values().isEmpty() || !sandbox.isTruthy(call.values().get(0))) {
            say(headed("Assertion failed", format(rest(call))), messages::error);
        }
    }

    private void trace(ApiObject.Call call) {
        print(headed("Trace", format(call.values())));
        boundary.failures().stack().forEach(this::print);
    }

    private void logTime(ApiObject.Call call) {
        Long start = started.get(label(call));
        if (start == null) {
            say("No console.time is named " + label(call), messages::error);
        } else {
            double millis = (System.nanoTime() - start) / 1e6;
            print(String.format(Locale.ROOT, "%s: %.3fms %s", label(call), millis, joined(rest(call)))
                    .stripTrailing());
        }
    }

    private void table(ApiObject.Call call) {
        Argument data = call.at(0, "rows");
        if (!data.is(ConsoleApi::isObject)) {
            print(joined(call.values()));
            return;
        }
        List<Map<String, String>> rows = new ArrayList<>();
        Set<String> columns = new LinkedHashSet<>(List.of("(index)"));
        sandbox.entries(call.values().get(0)).forEach((index, item) -> {
            Map<String, String> row = new LinkedHashMap<>(Map.of("(index)", index));
            (isObject(item) ? sandbox.entries(item) : Map.of("Values", item))
                    .forEach((column, value) -> row.put(column, sandbox.show(value)));
            columns.addAll(row.keySet());
            rows.add(row);
        });
        if (call.at(1, "columns").isGiven()) {
            columns.retainAll(Set.of("(index)"));
            columns.addAll(call.at(1, "columns").strings());
        }
        rows.add(0, columns.stream().collect(Collectors.toMap(column -> column, column -> column)));
        printAligned(rows, columns);
    }

    private void printAligned(List<Map<String, String>> rows, Set<String> columns) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (String column : columns) {
            List<String> cells = rows.stream()
                    .map(row -> Glyphs.printable(row.getOrDefault(column, "")))
                    .toList();
            long width = cells.stream().mapToLong(ConsoleApi::widthOf).max().orElse(0) + INDENT.length();
            for (int row = 0; row < cells.size(); row++) {
                lines.get(row).append(cells.get(row)).append(" ".repeat((int) (width - widthOf(cells.get(row)))));
            }
        }
        lines.forEach(line -> print(line.toString().stripTrailing()));
    }

    private static boolean isObject(Value value) {
        return value.hasMembers() && !value.isString() && !value.canExecute();
    }

    /** The first value may have places, such as {@code %s}, for those after it. */
    private String format(List<Value> values) {
        if (values.size() < 2 || !values.get(0).isString()) {
            return joined(values);
        }
        Deque<Value> rest = new ArrayDeque<>(values.subList(1, values.size()));
        String first = SPECIFIER
                .matcher(values.get(0).asString())
                .replaceAll(found -> Matcher.quoteReplacement(fill(found.group(), rest)));
        return rest.isEmpty() ? first : first + " " + joined(List.copyOf(rest));
    }

    private String fill(String specifier, Deque<Value> values) {
        if (specifier.equals("%%") || values.isEmpty()) {
            return specifier.equals("%%") ? "%" : specifier;
        }
        Value value = values.remove();
        return switch (specifier) {
            case "%c" -> "";
            case "%d", "%i" ->
                sandbox.show(sandbox.globals().getMember("parseInt").execute(value));
            case "%f" -> sandbox.show(sandbox.globals().getMember("parseFloat").execute(value));
            default -> sandbox.show(value);
        };
    }

    private String joined(List<Value> values) {
        return values.stream().map(sandbox::show).collect(Collectors.joining(" "));
    }

    private String label(ApiObject.Call call) {
        return call.at(0, "label").isGiven() ? sandbox.show(call.values().get(0)) : "default";
    }

    private static List<Value> rest(ApiObject.Call call) {
        return call.values().stream().skip(1).toList();
    }

    private static String headed(String heading, String text) {
        return text.isEmpty() ? heading : heading + ": " + text;
    }

    private void print(String text) {
        say(text, messages::print);
    }

    private void say(String text, Consumer<String> lines) {
        for (String line : text.split("\n", -1)) {
            lines.accept(INDENT.repeat(groups) + line);
        }
    }
}
