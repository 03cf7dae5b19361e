package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import org.vireo.api.buffer.Buffer;
import org.vireo.api.buffer.Shape;
import org.vireo.api.core.EditorException;

/** A value that a script gave, or left out. Nothing is converted: a wrong type is an error that says what is wanted. */
final class Argument {
    private final @Nullable Argument parent;
    private final String step;

    /** A {@link Value}; or, if there is a reader, whatever that gives. */
    private final @Nullable Object held;

    private final @Nullable BulkReader reader;

    /** @param role how an error names it */
    Argument(String role, @Nullable Value value) {
        this(null, role, value, null);
    }

    private Argument(@Nullable Argument parent, String step, @Nullable Object held, @Nullable BulkReader reader) {
        this.parent = parent;
        this.step = step;
        this.held = held;
        this.reader = reader;
    }

    /** The same value, for one that may have very many parts. */
    Argument inBulk(Sandbox sandbox) {
        BulkReader bulk = sandbox.bulkReader();
        return held instanceof Value value ? new Argument(parent, step, bulk.open(value), bulk) : this;
    }

    @Nullable
    Value value() {
        return held == null || reader == null || held instanceof Value ? (Value) held : reader.valueOf(held);
    }

    boolean isGiven() {
        return held != null && !(held instanceof Value value && value.isNull());
    }

    boolean isString() {
        return held instanceof String || (held instanceof Value value && value.isString());
    }

    String string() {
        return held instanceof String string
                ? string
                : require(Value::isString, "a string").asString();
    }

    String stringOr(String fallback) {
        return isGiven() ? string() : fallback;
    }

    long integer() {
        return held instanceof Integer number
                ? number
                : require(Value::fitsInLong, "a whole number").asLong();
    }

    long integerOr(long fallback) {
        return isGiven() ? integer() : fallback;
    }

    boolean flag() {
        return require(Value::isBoolean, "true or false").asBoolean();
    }

    boolean flagOr(boolean fallback) {
        return isGiven() ? flag() : fallback;
    }

    List<String> strings() {
        return items().stream().map(Argument::string).toList();
    }

    /** One of an enum's constants, by its name in lower case. */
    <E extends Enum<E>> E choiceOr(E fallback, List<E> choices) {
        if (!isGiven()) {
            return fallback;
        }
        List<String> names = choices.stream().map(Argument::nameOf).toList();
        int index = names.indexOf(string());
        if (index < 0) {
            throw mustBe("one of " + String.join(", ", names));
        }
        return choices.get(index);
    }

    Shape shape() {
        return choiceOr(Shape.CHARACTERS, List.of(Shape.values()));
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    Buffer buffer() {
        Value value = value();
        if (value != null
                && value.isProxyObject()
                && value.asProxyObject() instanceof ApiObject object
                && object.subject() instanceof Buffer buffer) {
            return buffer;
        }
        throw mustBe("a buffer");
    }

    /** A Boolean, Double or String; null for anything else. */
    @Nullable
    Object primitive() {
        Value value = value();
        if (value != null && value.isBoolean()) {
            return value.asBoolean();
        }
        if (value != null && value.fitsInDouble()) {
            return value.asDouble();
        }
        return value != null && value.isString() ? value.asString() : null;
    }

    boolean is(Predicate<Value> test) {
        Value value = value();
        return value != null && test.test(value);
    }

    Value function() {
        return require(Value::canExecute, "a function");
    }

    /** An array's items; none, if it was left out. */
    List<Argument> itemsIfGiven() {
        return isGiven() ? items() : List.of();
    }

    List<Argument> items() {
        List<Argument> items = new ArrayList<>();
        if (reader != null
                && held != null
                && reader.forEachItem(held, item -> items.add(new Argument(this, "[]", item, reader)))) {
            return items;
        }
        Value array = require(Value::hasArrayElements, "an array");
        for (long index = 0, size = array.getArraySize(); index < size; index++) {
            items.add(new Argument(this, "[]", array.getArrayElement(index), null));
        }
        return items;
    }

    /** A property of an object. If the object was left out, so was the property. */
    Argument member(String key) {
        if (reader != null && held != null && reader.isPlainObject(held)) {
            return new Argument(this, key, reader.memberOf(held, key), reader);
        }
        return new Argument(
                this, key, isGiven() ? require(Value::hasMembers, "an object").getMember(key) : null, null);
    }

    EditorException mustBe(String wanted) {
        return new EditorException(role() + " must be " + wanted);
    }

    private String role() {
        return parent == null ? step : parent.role() + (step.equals("[]") ? "" : ".") + step;
    }

    private Value require(Predicate<Value> test, String wanted) {
        Value value = value();
        if (value == null || !test.test(value)) {
            throw mustBe(wanted);
        }
        return value;
    }
}
