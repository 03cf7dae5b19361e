package org.vireo.script.js.graal;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.graalvm.polyglot.Value;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Ex;
import org.vireo.api.expr.Expressions;
import org.vireo.api.text.Text;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The globals {@code vireo}, {@code print} and {@code console}. {@code scripts/vireo.d.ts} declares the same. */
final class EditorApi {
    private final ScriptBoundary boundary;
    private final Editor editor;
    private final Sandbox sandbox;

    EditorApi(ScriptBoundary boundary) {
        this.boundary = boundary;
        editor = boundary.editor();
        sandbox = boundary.sandbox();
    }

    void install() {
        BufferApi buffers = new BufferApi(boundary);
        OptionsApi options = new OptionsApi(boundary, () -> window().settings(), true);
        ApiObject vireo = new ApiObject(boundary, "vireo")
                .action("ex", call -> ex(call.at(0, "commands").string()))
                .action(
                        "eval",
                        call -> editor.get(Expressions.class)
                                .evaluate(call.at(0, "expression").string()))
                .action("run", this::run)
                .property("options", () -> options)
                .property("buffer", () -> buffers.of(window().buffer()))
                .property("buffers", buffers::all)
                .property("selection", () -> buffers.selectionIn(window()));
        new ExtensionApi(boundary, buffers).addTo(vireo);
        new InputApi(boundary).addTo(vireo);
        new FileApi(boundary).addTo(vireo);

        Messages messages = editor.get(Messages.class);
        ApiObject console = new ApiObject(boundary, "console");
        for (String level : List.of("log", "info", "debug")) {
            console.command(level, call -> say(call.values(), messages::print));
        }
        for (String level : List.of("warn", "error")) {
            console.command(level, call -> say(call.values(), messages::error));
        }
        sandbox.globals().putMember("vireo", vireo);
        sandbox.globals().putMember("console", console);
        sandbox.globals().putMember("print", console.getMember("log"));
    }

    private Window window() {
        return editor.get(Windows.class).current();
    }

    private String ex(String commands) {
        StringJoiner printed = new StringJoiner("\n");
        editor.get(Messages.class)
                .divert(
                        line -> {
                            FileApi.requireModest((long) printed.length() + line.length());
                            printed.add(line);
                        },
                        () -> editor.get(Ex.class).run(commands));
        return printed.toString();
    }

    private Value run(ApiObject.Call call) {
        List<String> words =
                call.at(0, "argv").items().stream().map(Argument::string).toList();
        Text input = Text.of(call.at(1, "input").stringOr(""));
        Value deferred = sandbox.deferred();
        try {
            boundary.start(
                    words,
                    input,
                    result -> deferred.invokeMember(
                            "resolve",
                            sandbox.record(
                                    "status", result.status(),
                                    "stdout", result.output().string(),
                                    "stderr", result.errors().string())));
        } catch (EditorException cannotStart) {
            deferred.invokeMember("reject", sandbox.error(cannotStart.getMessage()));
        }
        return deferred.getMember("promise");
    }

    private void say(List<Value> values, Consumer<String> lines) {
        String text = values.stream().map(sandbox::show).collect(Collectors.joining(" "));
        for (String line : text.split("\n", -1)) {
            lines.accept(line);
        }
    }
}
