package org.vireo.script.js.graal;

import static org.vireo.api.ex.ExCommand.Range.ALL_LINES;
import static org.vireo.api.ex.ExCommand.Range.CURRENT_LINE;
import static org.vireo.api.ex.ExCommand.Takes.BANG;
import static org.vireo.api.ex.ExCommand.Takes.KEYS;

import java.util.EnumSet;
import java.util.Set;
import org.graalvm.polyglot.Value;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.event.Autocommands;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.event.Veto;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.input.MapMode;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Screen;
import org.vireo.api.window.Windows;

/** The ways in which a script adds to the editor. Each returns an object with {@code dispose()}. */
final class ExtensionApi {
    private final ScriptBoundary boundary;
    private final Editor editor;
    private final BufferApi buffers;

    ExtensionApi(ScriptBoundary boundary, BufferApi buffers) {
        this.boundary = boundary;
        this.buffers = buffers;
        editor = boundary.editor();
    }

    void addTo(ApiObject vireo) {
        vireo.action("alias", call -> disposable(alias(call)))
                .action("on", call -> disposable(hook(call)))
                .action("function", call -> disposable(function(call)))
                .action("map", call -> disposable(map(call)))
                .action("displayMode", call -> disposable(displayMode(call)));
    }

    private ApiObject disposable(Subscription registration) {
        Subscription owned = boundary.registrations().add(boundary.script(), registration);
        return new ApiObject(boundary, "registration").command("dispose", call -> owned.close());
    }

    private Subscription alias(ApiObject.Call call) {
        String name = name(call);
        Callback action = callback(call.at(1, "action"));
        Argument options = call.at(2, "options");
        Argument range = options.member("range");
        ExCommand command = ExCommand.of(
                        name,
                        switch (range.stringOr("line")) {
                            case "line" -> CURRENT_LINE;
                            case "all" -> ALL_LINES;
                            default -> throw range.mustBe("line or all");
                        },
                        options.member("help").stringOr("An alias."),
                        use -> runAlias(name, action, use),
                        BANG,
                        KEYS)
                .rated(Risk.CONTAINED);
        if (options.member("complete").isGiven()) {
            Callback complete = callback(options.member("complete"));
            command = command.completing((unused, word) -> complete.call(
                    () -> word,
                    result -> new Argument(complete.owner().name() + ": the result of complete", result)
                            .items().stream().map(Argument::string).toList()));
        }
        return editor.get(Ex.class).define(command);
    }

    private void runAlias(String name, Callback action, ExCall use) {
        Sandbox sandbox = boundary.sandbox();
        long first = use.first();
        long last = use.last();
        editor.get(Events.class).fire("AliasEnter", name);
        try {
            action.run(() -> sandbox.record(
                    "args", use.argument().strip(),
                    "bang", use.bang(),
                    "range", sandbox.record("from", first, "to", last)));
        } finally {
            editor.get(Events.class).fire("AliasLeave", name);
        }
    }

    private Subscription hook(ApiObject.Call call) {
        Callback action = callback(call.at(2, "action"));
        return editor.get(Autocommands.class)
                .add(call.at(0, "events").string(), call.at(1, "patterns").string(), event -> runHook(action, event));
    }

    /** An ex autocommand fails silently, but a script's error is always shown. */
    private void runHook(Callback action, Event event) {
        boundary.requireTrust();
        try {
            action.run(() -> boundary.sandbox()
                    .record(
                            "name", event.name(),
                            "file", event.subject(),
                            "buffer",
                                    buffers.of(
                                            editor.get(Windows.class).current().buffer())));
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException e) {
            Messages messages = editor.get(Messages.class);
            boolean batch =
                    messages.isQuiet() && editor.get(Screen.class).device().isEmpty();
            if (batch || event.name().matches(".*(Write|Append)Pre")) {
                throw new Veto(e.getMessage());
            }
            messages.error(e.getMessage());
        }
    }

    private Subscription function(ApiObject.Call call) {
        Callback body = callback(call.at(1, "body"));
        return editor.offer(
                ExFunction.class,
                new ExFunction(
                        name(call),
                        "Defined by " + body.owner().name() + ".",
                        (unused, argument) -> body.call(() -> argument, this::expressionValue),
                        Risk.CONTAINED));
    }

    private String expressionValue(Value result) {
        if (result.isBoolean()) {
            return editor.get(Expressions.class).truth(result.asBoolean());
        }
        return result.isNull() ? "" : boundary.sandbox().show(result);
    }

    private Subscription map(ApiObject.Call call) {
        Argument named = call.at(0, "mode");
        Set<MapMode> modes = EnumSet.noneOf(MapMode.class);
        for (String mode : named.string().split(",", -1)) {
            modes.add(
                    switch (mode.strip()) {
                        case "n", "normal", "command" -> MapMode.COMMAND;
                        case "v", "x", "visual", "select" -> MapMode.SELECT;
                        case "o", "motion" -> MapMode.MOTION;
                        case "i", "insert", "input" -> MapMode.INPUT;
                        case "c", "history" -> MapMode.HISTORY;
                        default -> throw named.mustBe("a comma list of n, v, o, i and c");
                    });
        }
        String keys = KeyNames.parse(call.at(1, "keys").string());
        if (keys.isEmpty()) {
            throw call.at(1, "keys").mustBe("at least one key");
        }
        Callback action = callback(call.at(2, "action"));
        return editor.get(Keyboard.class)
                .bind(
                        modes,
                        keys,
                        () -> boundary.typist().during(keys, () -> action.run(boundary.sandbox()::undefined)));
    }

    private Subscription displayMode(ApiObject.Call call) {
        Argument options = call.at(2, "options");
        return editor.offer(
                DisplayMode.class,
                new ScriptedMode(
                        name(call),
                        options.member("help")
                                .stringOr("Defined by " + boundary.script().name() + "."),
                        options.member("endings").itemsIfGiven().stream()
                                .map(Argument::string)
                                .toList(),
                        callback(call.at(1, "style"))));
    }

    private Callback callback(Argument function) {
        return new Callback(boundary, boundary.script(), function.function());
    }

    private static String name(ApiObject.Call call) {
        Argument name = call.at(0, "name");
        if (!name.string().matches("[A-Za-z][A-Za-z0-9]*")) {
            throw name.mustBe("a letter, then letters and digits");
        }
        return name.string();
    }
}
