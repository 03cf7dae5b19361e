package org.vireo.script.js.graal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.ui.Picker;

/** {@code vireo.pick}. The picker blocks, so it opens only when the JavaScript that asked has returned or awaits. */
record PickerApi(ScriptBoundary boundary) {
    /** One of an array of items, which stays in JavaScript. */
    private record Item(Value lot, long index, String label) {
        Value value() {
            return lot.getArrayElement(index);
        }
    }

    void addTo(ApiObject vireo) {
        vireo.action("pick", this::pick);
    }

    private Value pick(ApiObject.Call call) {
        Sandbox sandbox = boundary.sandbox();
        Argument items = call.at(0, "items");
        if (!items.is(value -> value.hasMembers() && !value.isString())) {
            throw items.mustBe("an array, an async iterable or a function");
        }
        Argument options = call.at(1, "options");
        Argument label = options.member("label");
        Argument preview = options.member("preview");
        Callback previewer = preview.isGiven() ? Callback.of(boundary, preview.function(), "the preview") : null;
        Picker.Request<Item> request = new Picker.Request<>(
                options.member("prompt").stringOr(""),
                new Feed(
                        Callback.of(boundary, requireNonNull(items.value()), "the search for items"),
                        items.is(Value::canExecute),
                        label.isGiven() ? label.function() : sandbox.undefined()),
                Item::label,
                previewer == null ? null : item -> previewOf(previewer, item),
                0);
        Value deferred = sandbox.deferred();
        boundary.run().deferred.add(() -> open(request, deferred));
        return deferred.getMember("promise");
    }

    private void open(Picker.Request<Item> request, Value deferred) {
        Sandbox sandbox = boundary.sandbox();
        try {
            Optional<Item> chosen =
                    boundary.blockOn(() -> boundary.editor().get(Picker.class).pick(request));
            boundary.run().restartClock();
            if (boundary.script().scope().isOpen()) {
                deferred.invokeMember("resolve", chosen.map(Item::value).orElse(null));
            }
        } catch (Cancelled | TimeLimit.Expired e) {
            throw e;
        } catch (EditorException e) {
            deferred.invokeMember("reject", sandbox.error(e.getMessage()));
        }
        sandbox.internals().runPromiseJobs();
    }

    private List<String> previewOf(Callback preview, Item item) {
        return preview.enter(preview.newRun(Run.Purpose.DRAWING), () -> {
            Argument lines = preview.result(preview.function().execute(item.value()));
            return lines.isString() ? lines.string().lines().toList() : lines.isGiven() ? lines.strings() : List.of();
        });
    }

    /** @param source an iterable, or a function that gives one */
    private record Feed(Callback source, boolean followsQuery, Value label) implements Picker.Source<Item> {
        @Override
        public Subscription search(String query, Picker.Found<Item> found) {
            ScriptBoundary boundary = source.boundary();
            Sandbox sandbox = boundary.sandbox();
            boolean[] wanted = {true};
            ProxyExecutable give = given -> {
                List<Item> items = new ArrayList<>();
                for (Argument each :
                        new Argument("labels", given[1]).inBulk(sandbox).items()) {
                    String words =
                            each.isString() ? each.string() : sandbox.show(given[1].getArrayElement(items.size()));
                    items.add(new Item(given[0], items.size(), words));
                }
                return boundary.serve(() -> {
                    found.accept(items);
                    return wanted[0];
                });
            };
            Consumer<Value> finish = unused -> boundary.serve(() -> {
                found.finish();
                return true;
            });
            Run run = source.newRun(Run.Purpose.UNASKED);
            source.enter(run, () -> {
                Value fed = sandbox.helper("feedPicker").execute(source.function(), query, label, give);
                sandbox.whenSettled(fed, finish, finish.andThen(this::report));
                sandbox.internals().runPromiseJobs();
                return true;
            });
            return () -> wanted[0] = false;
        }

        private void report(Value reason) {
            ScriptBoundary boundary = source.boundary();
            String message = boundary.failures()
                    .ofRejection(reason, source.owner().name())
                    .getMessage();
            boundary.serve(() -> {
                boundary.editor().get(Messages.class).error(message);
                return true;
            });
        }
    }
}
