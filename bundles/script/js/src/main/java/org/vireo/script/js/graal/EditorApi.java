package org.vireo.script.js.graal;

import java.util.List;
import java.util.StringJoiner;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.Ex;
import org.vireo.api.expr.Expressions;
import org.vireo.api.window.Window;
import org.vireo.api.window.Windows;

/** The globals of a context. {@code scripts/vireo.d.ts} declares the same. */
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
        WindowApi windows = new WindowApi(boundary, buffers);
        OptionsApi options = new OptionsApi(boundary, () -> window().settings(), true);
        ApiObject vireo = new ApiObject(boundary, "vireo")
                .action("ex", call -> ex(call.at(0, "commands").string()))
                .action(
                        "eval",
                        call -> editor.get(Expressions.class)
                                .evaluate(call.at(0, "expression").string()))
                .property("options", () -> options)
                .property("buffer", () -> buffers.of(window().buffer()))
                .property("buffers", buffers::all)
                .update(
                        "info",
                        call -> editor.get(Messages.class)
                                .info(call.at(0, "text").string()))
                .update(
                        "warn",
                        call -> editor.get(Messages.class)
                                .warning(call.at(0, "text").string()));
        windows.addTo(vireo);
        new ExtensionApi(boundary, buffers).addTo(vireo);
        new KeyApi(boundary, buffers).addTo(vireo);
        new ModeApi(boundary, buffers).addTo(vireo);
        new DecorationApi(boundary, windows).addTo(vireo);
        new PickerApi(boundary).addTo(vireo);
        new ProgramApi(boundary).addTo(vireo);
        new InputApi(boundary).addTo(vireo);
        new FileApi(boundary).addTo(vireo);

        sandbox.globals().putMember("vireo", vireo);
        new ConsoleApi(boundary).install();
        new TimerApi(boundary).install();
        for (String name : List.of("queueMicrotask", "structuredClone")) {
            ProxyExecutable function = given -> sandbox.helper(name).execute((Object[]) given);
            sandbox.globals().putMember(name, function);
        }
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
}
