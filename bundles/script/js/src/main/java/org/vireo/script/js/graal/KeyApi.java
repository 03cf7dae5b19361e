package org.vireo.script.js.graal;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.Subscription;
import org.vireo.api.edit.Extent;
import org.vireo.api.edit.KeyOperator;
import org.vireo.api.edit.TextObject;
import org.vireo.api.input.Binding;
import org.vireo.api.input.Bindings;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.MapMode;
import org.vireo.api.text.Lines;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;
import org.vireo.api.window.Windows;
import org.vireo.script.js.packages.Declarations;

/** Adds maps, operators and text objects. */
record KeyApi(ScriptBoundary boundary, BufferApi buffers) {
    void addTo(ApiObject vireo) {
        vireo.registration("map", this::map)
                .registration("operator", this::operator)
                .registration("textObject", this::textObject);
    }

    private Subscription map(ApiObject.Call call) {
        String named = call.at(0, "mode").string();
        Set<MapMode> modes = call.checking(() -> Declarations.modes(named));
        String keys = keysOf(call, 1);
        Callback action = Callback.of(boundary, call.at(2, "action").function(), "the map " + KeyNames.format(keys));
        Argument options = call.at(3, "options");
        Binding.Effect effect = options.member("expr").flagOr(false)
                ? new Binding.Expand(prefix -> action.call(
                        () -> describe(prefix),
                        typed -> KeyNames.parse(action.result(typed).stringOr(""))))
                : new Binding.Run(
                        prefix -> boundary.shared().typist().during(keys, () -> action.run(() -> describe(prefix))),
                        options.member("repeat").flagOr(false));
        Buffer buffer = bufferOf(options.member("buffer"));
        modes.removeIf(
                mode -> buffer == null && boundary.script().overridden().keys().contains(Map.entry(mode, keys)));
        String help = options.member("help").stringOr(boundary.script().usualHelp());
        return boundary.editor().get(Bindings.class).add(new Binding(modes, keys, effect, buffer, help));
    }

    private Value describe(Binding.Prefix prefix) {
        return boundary.sandbox().record("count", prefix.count(), "register", String.valueOf(prefix.register()));
    }

    private @Nullable Buffer bufferOf(Argument given) {
        if (given.is(Value::isBoolean)) {
            return given.flag() ? currentBuffer() : null;
        }
        return given.isGiven() ? given.buffer() : null;
    }

    private Subscription operator(ApiObject.Call call) {
        String keys = keysOf(call, 0);
        Callback action =
                Callback.of(boundary, call.at(1, "action").function(), "the operator " + KeyNames.format(keys));
        return boundary.editor()
                .offer(
                        KeyOperator.class,
                        new KeyOperator(
                                call.at(0, "keys").string(),
                                helpOf(call),
                                call.at(2, "options").member("motion").flagOr(true),
                                (unused, use) -> action.run(() -> describe(use))));
    }

    private Value describe(KeyOperator.Use use) {
        Text text = currentBuffer().text();
        return boundary.sandbox()
                .record(
                        "from", buffers.position(text, use.extent().span().from()),
                        "to", buffers.position(text, use.extent().span().to()),
                        "shape", Argument.nameOf(use.extent().shape()),
                        "count", use.count(),
                        "register", String.valueOf(use.register()),
                        "repeated", use.repeated());
    }

    private Subscription textObject(ApiObject.Call call) {
        String keys = keysOf(call, 0);
        Callback find =
                Callback.of(boundary, call.at(1, "find").function(), "the text object " + KeyNames.format(keys));
        TextObject.Locator locator = (buffer, offset, count) -> find.call(
                () -> boundary.sandbox()
                        .record(
                                "position",
                                buffers.position(buffer.text(), offset),
                                "count",
                                count,
                                "buffer",
                                buffers.of(buffer)),
                found -> extentOf(buffer, find.result(found)));
        return boundary.editor()
                .offer(TextObject.class, new TextObject(call.at(0, "keys").string(), helpOf(call), locator));
    }

    private static Optional<Extent> extentOf(Buffer buffer, Argument found) {
        if (!found.isGiven()) {
            return Optional.empty();
        }
        Text text = buffer.text();
        Shape shape = found.member("shape").shape();
        Span span = new Positions(text).spanOf(found.member("from"), found.member("to"));
        BufferApi.requireUnchanged(buffer, text);
        if (shape == Shape.LINES) {
            long last = Math.max(span.from(), span.to() - 1);
            span = new Span(text.lineStart(span.from()), Math.min(text.length(), Lines.next(text, last)));
        }
        return Optional.of(new Extent(span, shape));
    }

    private String keysOf(ApiObject.Call call, int index) {
        String written = call.at(index, "keys").string();
        return call.checking(() -> Declarations.keys(written, boundary.editor()));
    }

    private String helpOf(ApiObject.Call call) {
        return call.at(2, "options").member("help").stringOr(boundary.script().usualHelp());
    }

    private Buffer currentBuffer() {
        return boundary.editor().get(Windows.class).current().buffer();
    }
}
