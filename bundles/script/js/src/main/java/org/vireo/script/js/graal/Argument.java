package org.vireo.script.js.graal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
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
