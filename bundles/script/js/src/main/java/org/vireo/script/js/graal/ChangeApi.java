package org.vireo.script.js.graal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Anchor;
import org.vireo.api.buffer.AnchorSet;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Gravity;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Change;
import org.vireo.api.text.Span;
import org.vireo.api.text.Text;

/** How scripts follow the changes to a buffer: by anchors, and by listening. */
final class ChangeApi {
    private final ScriptBoundary boundary;
    private final Buffer buffer;
    private final Map<Script, AnchorSet<Boolean>> anchors = new HashMap<>();

    ChangeApi(ScriptBoundary boundary, Buffer buffer) {
        this.boundary = boundary;
        this.buffer = buffer;
    }

    ApiObject anchor(ApiObject.Call call) {
        Argument options = call.at(1, "options");
        Argument from = call.at(0, "position");
        Argument to = options.member("to");
        Gravity gravity = options.member("gravity").choiceOr(Gravity.RIGHT, List.of(Gravity.values()));
        Span span = spanOf(from, to.isGiven() ? to : from);
        anchors.keySet().removeIf(script -> !script.scope().isOpen());
        AnchorSet<Boolean> set = anchors.computeIfAbsent(boundary.script(), script -> buffer.anchors(script.scope()));
        Anchor<Boolean> anchor =
                to.isGiven() ? set.add(span, Gravity.LEFT, Gravity.RIGHT, true) : set.add(span.from(), gravity, true);
        ApiObject object = new ApiObject(boundary, "anchor")
                .property("position", () -> end(anchor, Span::from))
                .update("dispose", unused -> anchor.close());
        if (to.isGiven()) {
            object.property("from", () -> end(anchor, Span::from))
                    .property("to", () -> end(anchor, Span::to))
                    .update("moveTo", move -> anchor.moveTo(spanOf(move.at(0, "from"), move.at(1, "to"))));
        }
        return object;
    }

    ApiObject listen(ApiObject.Call call) {
        Callback listener = Callback.of(boundary, call.at(0, "listener").function(), "the onChange listener");
        FailureCount failures = new FailureCount(listener);
        return ApiObject.disposable(
                boundary,
                "registration",
                failures.guarding(buffer.onChange(change -> tell(listener, failures, change))));
    }

    private Span spanOf(Argument from, Argument to) {
        Text text = buffer.text();
        Span span = new Positions(text).spanOf(from, to);
        BufferApi.requireUnchanged(buffer, text);
        return span;
    }

    private @Nullable Value end(Anchor<Boolean> anchor, ToLongFunction<Span> which) {
        return anchor.span()
                .map(span -> new Positions(buffer.text()).positionOf(boundary.sandbox(), which.applyAsLong(span)))
                .orElse(null);
    }

    /** Throws nothing, since the other listeners must hear of the change too. */
    private void tell(Callback listener, FailureCount failures, Change change) {
        Run run = listener.newRun(Run.Purpose.LISTENING);
        List<Buffer> changing = boundary.shared().changing();
        changing.add(buffer);
        try {
            listener.enter(run, () -> {
                failures.follow(run, listener.function().execute(describe(change)));
                return true;
            });
        } catch (Cancelled stillRequested) {
            // The command that is making the change will see it.
        } catch (EditorException e) {
            failures.show(failures.count(run, e));
        } finally {
            changing.remove(changing.size() - 1);
        }
    }

    /** The text before the change is as it was, so only its end needs working out. */
    private Value describe(Change change) {
        Sandbox sandbox = boundary.sandbox();
        Value from = new Positions(buffer.text()).positionOf(sandbox, change.at());
        Text removed = change.removed();
        long lines = removed.lineOf(removed.length()) - 1;
        long columns = Positions.string(removed, removed.startOfLine(lines + 1), removed.length())
                .length();
        Value to = sandbox.record(
                "line", from.getMember("line").asLong() + lines,
                "column", (lines == 0 ? from.getMember("column").asLong() : 1) + columns);
        return sandbox.record(
                "from",
                from,
                "to",
                to,
                "text",
                Positions.string(change.inserted(), 0, change.inserted().length()));
    }
}
