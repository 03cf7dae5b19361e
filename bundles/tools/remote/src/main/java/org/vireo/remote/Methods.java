package org.vireo.remote;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.Editor;
import org.vireo.api.core.EditorException;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Ex;
import org.vireo.api.expr.Expressions;
import org.vireo.api.input.KeyNames;
import org.vireo.api.input.Keyboard;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Screen;
import org.vireo.api.ui.UserInterface;

/** What clients can ask for. Parameters are read on the client's thread, and the work is posted to the editor's. */
final class Methods {
    static final String SEND_KEYS = "v1.sendKeys";
    static final String EVALUATE = "v1.evaluate";
    static final String OPEN = "v1.open";

    private static final int MOST_WAITING_SENDS = 16;
    private static final long SECONDS_FOR_ROOM = 5;

    /** Keeps clients from piling up keys ahead of the user's own faster than the editor takes them. */
    private final Semaphore room = new Semaphore(MOST_WAITING_SENDS);

    private final Editor editor;
    private final AwaitedFiles awaited;
    private final UserInterface.Input input;

    Methods(Editor editor, AwaitedFiles awaited) {
        this.editor = editor;
        this.awaited = awaited;
        input = editor.get(Keyboard.class).input();
    }

    /** Starts a call, which will complete the result. */
    void start(String method, JsonObject parameters, CompletableFuture<JsonElement> result) {
        switch (method) {
            case "versions" -> {
                JsonArray versions = new JsonArray();
                versions.add(1);
                result.complete(versions);
            }
            case SEND_KEYS -> {
                String keys = KeyNames.parse(string(parameters.get("keys"), "keys"));
                awaitRoom();
                // Answered first, since the keys may end the editor.
                result.complete(JsonNull.INSTANCE);
                input.typed(keys);
                editor.post(room::release);
            }
            case EVALUATE -> {
                String expression = string(parameters.get("expression"), "expression");
                post(
                        result,
                        () -> result.complete(
                                new JsonPrimitive(editor.get(Expressions.class).evaluate(expression))));
            }
            case "v1.foreground" ->
                post(result, () -> {
                    toFront();
                    result.complete(JsonNull.INSTANCE);
                });
            case "v1.windowId" ->
                post(
                        result,
                        () -> result.complete(new JsonPrimitive(editor.get(Screen.class)
                                .device()
                                .map(UserInterface.Device::windowId)
                                .orElse(0L))));
            case OPEN -> open(parameters, result);
            default -> throw new Fault(Fault.NO_SUCH_METHOD, "No such method: " + method);
        }
    }

    private void open(JsonObject parameters, CompletableFuture<JsonElement> result) {
        if (!(parameters.get("files") instanceof JsonArray files) || files.isEmpty()) {
            throw new Fault(Fault.INVALID_PARAMETERS, "files must be an array of one or more names");
        }
        List<String> names =
                files.asList().stream().map(name -> string(name, "each file")).toList();
        String command = parameters.has("command") ? string(parameters.get("command"), "command") : "";
        boolean wait = flag(parameters, "wait");
        Runnable opening = () -> {
            editor.get(Trust.class).require(Risk.CONTAINED, "Opening files");
            List<Path> paths = names.stream().map(editor::resolve).toList();
            Opening.show(editor, paths, awaited);
            toFront();
            if (wait) {
                awaited.add(paths, status -> endWait(result, status));
            }
            if (!command.isEmpty()) {
                editor.get(Ex.class).runOnArrival(command);
            }
            if (!wait) {
                result.complete(JsonNull.INSTANCE);
            }
        };
        post(result, () -> Opening.whenAtRest(editor, () -> post(result, opening)));
    }

    private static void endWait(CompletableFuture<JsonElement> result, int status) {
        if (status == 0) {
            result.complete(JsonNull.INSTANCE);
        } else {
            result.completeExceptionally(new Fault(Fault.GIVEN_UP + status, "The editor quit with status " + status));
        }
    }

    private void awaitRoom() {
        try {
            if (room.tryAcquire(SECONDS_FOR_ROOM, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Fault(Fault.UNAVAILABLE, "The editor is busy, and has too many keys waiting");
    }

    private void toFront() {
        editor.get(Screen.class).device().ifPresent(UserInterface.Device::toFront);
    }

    /** A failure goes to the client, and leaves whatever the user is in the middle of alone. */
    private void post(CompletableFuture<JsonElement> result, Runnable work) {
        editor.post(() -> {
            try {
                if (!result.isDone()) {
                    editor.guard(() -> "remote control", work);
                }
            } catch (EditorException e) {
                result.completeExceptionally(e);
            }
        });
    }

    private static String string(@Nullable JsonElement value, String name) {
        if (value instanceof JsonPrimitive text && text.isString()) {
            return text.getAsString();
        }
        throw new Fault(Fault.INVALID_PARAMETERS, name + " must be a string");
    }

    private static boolean flag(JsonObject parameters, String name) {
        if (parameters.get(name) instanceof JsonPrimitive value && value.isBoolean()) {
            return value.getAsBoolean();
        }
        if (parameters.has(name)) {
            throw new Fault(Fault.INVALID_PARAMETERS, name + " must be true or false");
        }
        return false;
    }
}
