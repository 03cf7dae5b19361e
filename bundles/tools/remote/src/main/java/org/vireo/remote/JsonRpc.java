package org.vireo.remote;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.vireo.api.core.EditorException;

/** The envelopes of JSON-RPC 2.0. */
final class JsonRpc {
    private static final JsonPrimitive VERSION = new JsonPrimitive("2.0");
    private static final int LONGEST_BATCH = 100;

    private JsonRpc() {}

    /** Carries out a call, or throws a {@link Fault}. */
    interface Handler {
        JsonElement call(String method, JsonObject parameters);
    }

    static JsonObject request(String method, JsonObject parameters) {
        JsonObject request = envelope(new JsonPrimitive(1));
        request.addProperty("method", method);
        request.add("params", parameters);
        return request;
    }

    /** The result in a response. An error in it is thrown. */
    static JsonElement resultOf(JsonElement response) {
        if (response instanceof JsonObject object) {
            if (object.get("error") instanceof JsonObject error
                    && error.get("message") instanceof JsonPrimitive message
                    && error.get("code") instanceof JsonPrimitive code
                    && code.isNumber()) {
                throw new Fault(code.getAsInt(), message.getAsString());
            }
            if (object.has("result")) {
                return object.get("result");
            }
        }
        throw new EditorException("the server's answer is not JSON-RPC");
    }

    /** The response to a line, which holds a request or a batch of them. Notifications get none. */
    static Optional<JsonElement> respond(String line, Handler handler) {
        JsonElement message;
        try {
            message = Wire.parse(line);
        } catch (Fault malformed) {
            return Optional.of(failure(malformed));
        }
        if (!(message instanceof JsonArray batch)) {
            return respond(message, handler);
        }
        if (batch.isEmpty() || batch.size() > LONGEST_BATCH) {
            return Optional.of(
                    failure(new Fault(Fault.INVALID_REQUEST, "A batch has 1 to " + LONGEST_BATCH + " requests")));
        }
        JsonArray responses = new JsonArray();
        batch.forEach(request -> respond(request, handler).ifPresent(responses::add));
        return responses.isEmpty() ? Optional.empty() : Optional.of(responses);
    }

    /** The response for a fault that belongs to no request. */
    static JsonObject failure(Fault fault) {
        return withError(envelope(JsonNull.INSTANCE), fault);
    }

    private static Optional<JsonElement> respond(JsonElement message, Handler handler) {
        if (!(message instanceof JsonObject request
                && VERSION.equals(request.get("jsonrpc"))
                && request.get("method") instanceof JsonPrimitive method
                && method.isString())) {
            return Optional.of(
                    failure(new Fault(Fault.INVALID_REQUEST, "A request needs \"jsonrpc\":\"2.0\" and a method")));
        }
        JsonObject response = envelope(request.has("id") ? request.get("id") : JsonNull.INSTANCE);
        try {
            JsonElement given = request.has("params") ? request.get("params") : new JsonObject();
            if (!given.isJsonObject()) {
                throw new Fault(Fault.INVALID_PARAMETERS, "params must be an object");
            }
            response.add("result", handler.call(method.getAsString(), given.getAsJsonObject()));
        } catch (Fault fault) {
            withError(response, fault);
        }
        return request.has("id") ? Optional.of(response) : Optional.empty();
    }

    private static JsonObject withError(JsonObject response, Fault fault) {
        JsonObject error = new JsonObject();
        error.addProperty("code", fault.code());
        error.addProperty("message", fault.getMessage());
        response.add("error", error);
        return response;
    }

    private static JsonObject envelope(JsonElement id) {
        JsonObject envelope = new JsonObject();
        envelope.add("jsonrpc", VERSION);
        envelope.add("id", id);
        return envelope;
    }
}
