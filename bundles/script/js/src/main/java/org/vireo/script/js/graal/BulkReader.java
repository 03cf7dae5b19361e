package org.vireo.script.js.graal;

import com.oracle.truffle.api.object.DynamicObjectLibrary;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.Strings;
import com.oracle.truffle.js.runtime.array.ScriptArray;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSArrayObject;
import com.oracle.truffle.js.runtime.objects.Accessor;
import com.oracle.truffle.js.runtime.objects.JSOrdinaryObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Reads plain arrays and objects many times faster than the polyglot API does, by going beneath it. It gives a String,
 * an Integer, null for nothing, a plain array or object for itself to read further, and anything else as a {@link Value}.
 */
final class BulkReader {
    private final Context context;
    private final JSRealm realm;
    private final Function<Value, Object> unwrapper;
    private final Map<String, TruffleString> keys = new HashMap<>();

    BulkReader(Context context, JSRealm realm, Function<Value, Object> unwrapper) {
        this.context = context;
        this.realm = realm;
        this.unwrapper = unwrapper;
    }

    @Nullable
    Object open(Value value) {
        return given(unwrapper.apply(value));
    }

    Value valueOf(Object held) {
        return context.asValue(held);
    }

    boolean isPlainObject(Object held) {
        return held instanceof JSOrdinaryObject object
                && realm.getObjectPrototype().equals(object.getPrototypeOf());
    }

    @Nullable
    Object memberOf(Object plainObject, String key) {
        Object member = DynamicObjectLibrary.getUncached()
                .getOrDefault(
                        (JSOrdinaryObject) plainObject,
                        keys.computeIfAbsent(key, Strings::fromJavaString),
                        Undefined.instance);
        return member instanceof Accessor ? valueOf(plainObject).getMember(key) : given(member);
    }

    /** Returns false if that is not a plain array. */
    boolean forEachItem(Object held, Consumer<@Nullable Object> visitor) {
        if (!(held instanceof JSArrayObject array) || !JSArray.isJSFastArray(array)) {
            return false;
        }
        ScriptArray items = array.getArrayType();
        for (long index = 0, size = items.length(array); index < size; index++) {
            visitor.accept(given(items.getElement(array, index)));
        }
        return true;
    }

    private @Nullable Object given(Object held) {
        if (held instanceof TruffleString string) {
            return string.toJavaStringUncached();
        }
        if (held instanceof Integer || held instanceof JSOrdinaryObject || held instanceof JSArrayObject) {
            return held;
        }
        return held.equals(Undefined.instance) || held.equals(Null.instance) ? null : context.asValue(held);
    }
}
