package org.vireo.script.js.graal;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.graalvm.polyglot.Value;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.core.Cancelled;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Subscription;
import org.vireo.api.edit.CompletionSource;
import org.vireo.api.event.Autocommands;
import org.vireo.api.event.Event;
import org.vireo.api.event.Events;
import org.vireo.api.event.Veto;
import org.vireo.api.ex.Ex;
import org.vireo.api.ex.ExCall;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.expr.Expressions;
import org.vireo.api.platform.Risk;
import org.vireo.api.window.Windows;
import org.vireo.script.js.NameClaims;
import org.vireo.script.js.packages.Declarations;

/** Adds commands, hooks, functions, options and completions. Each gives an object with {@code dispose()}. */
final class ExtensionApi {
    /** These come with typing, which must not wait for a hook's promise. */
    private static final Set<String> UNAWAITED = Set.of(
            "CursorMoved",
            "CursorMovedI",
            "CursorHold",
            "TextChanged",
            "TextChangedI",
            "InsertEnter",
            "InsertLeave",
            "ModeChanged",
            "TextYankPost",
            "VimResized",
            "FocusGained",
            "FocusLost");

    private final ScriptBoundary boundary;
    private final Editor editor;
    private final BufferApi buffers;

    ExtensionApi(ScriptBoundary boundary, BufferApi buffers) {
        this.boundary = boundary;
        this.buffers = buffers;
        editor = boundary.editor();
    }

    void addTo(ApiObject vireo) {
        vireo.registration("alias", this::alias)
                .registration("on", this::hook)
                .registration("function", this::function)
                .registration("option", this::option)
                .registration("completion", this::completion);
    }

    private Subscription alias(ApiObject.Call call) {
        String name = call.name();
        Callback action = Callback.of(boundary, call.at(1, "action").function(), ":" + name);
        Argument options = call.at(2, "options");
        Argument range = options.member("range");
        ExCommand.Range usual =
                switch (range.stringOr("line")) {
                    case "line" -> ExCommand.Range.CURRENT_LINE;
                    case "all" -> ExCommand.Range.ALL_LINES;
                    default -> throw range.mustBe("line or all");
                };
        ExCommand command = ExCommand.of(
                        name,
                        usual,
                        options.member("help").stringOr("An alias."),
                        use -> runAlias(name, action, usual, use),
                        ExCommand.Takes.BANG,
                        ExCommand.Takes.KEYS)
                .rated(Risk.CONTAINED);
        if (options.member("complete").isGiven()) {
            Callback complete = Callback.of(boundary, options.member("complete").function(), "complete");
            command = command.completing((unused, word) ->
                    complete.call(() -> word, result -> complete.result(result).strings()));
        }
        return boundary.script().overridden().commands().contains(name)
                ? () -> {}
                : editor.get(Ex.class).define(command);
    }

    private void runAlias(String name, Callback action, ExCommand.Range usual, ExCall use) {
        Sandbox sandbox = boundary.sandbox();
        // The use that loads a plugin was parsed before its range was known.
        boolean all = usual == ExCommand.Range.ALL_LINES && use.addresses() == 0;
        long first = all ? 1 : use.first();
        long last = all && !use.buffer().text().isEmpty() ? use.buffer().text().lineCount() : use.last();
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
        String events = call.at(0, "events").string();
        Callback action = Callback.of(boundary, call.at(2, "action").function(), "the " + events + " hook");
        FailureCount failures = new FailureCount(action);
        return failures.guarding(editor.get(Autocommands.class)
                .add(events, call.at(1, "patterns").string(), event -> runHook(action, failures, event)));
    }

    /** An ex autocommand fails silently, but a script's error is always shown. */
    private void runHook(Callback action, FailureCount failures, Event event) {
        boundary.requireTrust();
        Run run = action.newRun(Run.Purpose.UNASKED);
        try {
            action.enterAlso(run, () -> {
                Buffer buffer = editor.get(Windows.class).current().buffer();
                Value result = action.function()
                        .execute(boundary.sandbox()
                                .record("name", event.name(), "file", event.subject(), "buffer", buffers.of(buffer)));
                failures.follow(run, UNAWAITED.contains(event.name()) ? result : boundary.await(result));
                return true;
            });
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException e) {
            boolean beforeWrite = event.name().matches(".*(Write|Append)Pre");
            // Throwing is how the user's own hook refuses a write, however often that is tried.
            boolean refusal = beforeWrite && !action.owner().isPlugin() && !(e instanceof TimeLimit.Overrun);
            String message = (refusal ? e : failures.count(run, e)).getMessage();
            if (beforeWrite || FailureCount.isBatch(editor)) {
                throw new Veto(message);
            }
            editor.get(Messages.class).error(message);
        }
    }

    private Subscription function(ApiObject.Call call) {
        Callback body = Callback.of(boundary, call.at(1, "body").function(), call.name() + "()");
        return editor.get(NameClaims.class)
                .offer(new ExFunction(
                        call.name(),
                        boundary.script().usualHelp(),
                        (unused, argument) -> body.call(() -> argument, this::expressionValue),
                        Risk.CONTAINED));
    }

    private String expressionValue(Value result) {
        if (result.isBoolean()) {
            return editor.get(Expressions.class).truth(result.asBoolean());
        }
        return result.isNull() ? "" : boundary.sandbox().show(result);
    }

    private Subscription option(ApiObject.Call call) {
        String name = call.name();
        Argument definition = call.at(1, "definition");
        Object initial = definition.member("default").primitive();
        String scope = definition.member("scope").stringOr("global");
        String help = definition.member("help").stringOr(boundary.script().usualHelp());
        return editor.get(NameClaims.class).offer(call.checking(() -> Declarations.option(name, initial, scope, help)));
    }

    private Subscription completion(ApiObject.Call call) {
        String name = call.at(0, "name").string();
        Callback source = Callback.of(boundary, call.at(1, "source").function(), "the completion " + name);
        FailureCount failures = new FailureCount(source);
        return failures.guarding(editor.offer(
                CompletionSource.class,
                new CompletionSource(name, (unused, request) -> complete(source, failures, request))));
    }

    private CompletionStage<List<CompletionSource.Item>> complete(
            Callback source, FailureCount failures, CompletionSource.Request request) {
        Sandbox sandbox = boundary.sandbox();
        CompletableFuture<List<CompletionSource.Item>> answer = new CompletableFuture<>();
        Run run = source.newRun(Run.Purpose.UNASKED);
        Consumer<EditorException> fail = failure -> answer.completeExceptionally(failures.count(run, failure));
        Consumer<Value> give = items -> {
            try {
                answer.complete(itemsOf(source.result(items)));
                failures.startFrom(0);
            } catch (EditorException e) {
                fail.accept(e);
            }
        };
        try {
            source.enter(run, () -> {
                Value result = source.function()
                        .execute(sandbox.record(
                                "buffer", buffers.of(request.buffer()),
                                "position", buffers.position(request.buffer().text(), request.offset()),
                                "prefix", request.prefix()));
                sandbox.whenSettled(
                        result,
                        give,
                        reason -> fail.accept(boundary.failures().ofRejection(reason, run.script.name())));
                sandbox.internals().runPromiseJobs();
                return true;
            });
        } catch (Cancelled e) {
            throw e;
        } catch (EditorException e) {
            fail.accept(e);
        }
        return answer;
    }

    private static List<CompletionSource.Item> itemsOf(Argument items) {
        return items.itemsIfGiven().stream()
                .map(item -> item.isString()
                        ? new CompletionSource.Item(item.string(), "")
                        : new CompletionSource.Item(
                                item.member("text").string(),
                                item.member("detail").stringOr("")))
                .toList();
    }
}
