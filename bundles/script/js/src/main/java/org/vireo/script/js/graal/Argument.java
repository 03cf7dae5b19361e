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

/**
 * A value that a script gave, or left out. Nothing is converted: a wrong type is an error that says what is wanted.
 *
 * @param role how an error names it
 */
record Argument(String role, @Nullable Value value) {
    boolean isGiven() {
        return value != null && !value.isNull();
    }

    String string() {
        return require(Value::isString, "a string").asString();
    }

    String stringOr(String fallback) {
        return isGiven() ? string() : fallback;
    }

    long integer() {
        return require(Value::fitsInLong, "a whole number").asLong();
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
        if (value != null && value.isBoolean()) {
            return value.asBoolean();
        }
        if (value != null && value.fitsInDouble()) {
            return value.asDouble();
        }
        return value != null && value.isString() ? value.asString() : null;
    }

    boolean is(Predicate<Value> test) {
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
        Value array = require(Value::hasArrayElements, "an array");
        String itemRole = role + "[]";
        List<Argument> items = new ArrayList<>();
        for (long index = 0, size = array.getArraySize(); index < size; index++) {
            items.add(new Argument(itemRole, array.getArrayElement(index)));
        }
        return items;
    }

    /** A property of an object. If the object was left out, so was the property. */
    Argument member(String key) {
        return new Argument(
                role + "." + key,
                isGiven() ? require(Value::hasMembers, "an object").getMember(key) : null);
    }

    EditorException mustBe(String wanted) {
        return new EditorException(role + " must be " + wanted);
    }

    private Value require(Predicate<Value> test, String wanted) {
        if (value == null || !test.test(value)) {
            throw mustBe(wanted);
        }
        return value;
    }
}
