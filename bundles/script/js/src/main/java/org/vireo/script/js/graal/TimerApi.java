package org.vireo.script.js.graal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.vireo.api.core.Scheduler;
import org.vireo.api.core.Subscription;

/** {@code setTimeout}, {@code setInterval}, and the functions that clear them. */
final class TimerApi {
    private final ScriptBoundary boundary;
    private final Map<Long, Subscription> timers = new HashMap<>();

    /** The latest failures of each function, by where it is written: one that sets itself afresh is the same timer. */
    private final Map<SourceSection, Integer> failed = new HashMap<>();

    private long lastNumber;

    TimerApi(ScriptBoundary boundary) {
        this.boundary = boundary;
    }

    /** Even code that draws may set one, to have done later what it may not do now. */
    void install() {
        Value globals = boundary.sandbox().globals();
        globals.putMember("setTimeout", ApiObject.function(boundary, "setTimeout", call -> set(call, false)));
        globals.putMember("setInterval", ApiObject.function(boundary, "setInterval", call -> set(call, true)));
        for (String name : List.of("clearTimeout", "clearInterval")) {
            globals.putMember(name, ApiObject.function(boundary, name, this::clear));
        }
    }

    private long set(ApiObject.Call call, boolean repeats) {
        Callback callback = Callback.of(boundary, call.at(0, "callback").function(), "the timer");
        long millis = millisOf(call.at(1, "millis"));
        Object[] arguments = call.values().stream().skip(2).toArray();
        long number = ++lastNumber;
        FailureCount failures = new FailureCount(callback);
        Scheduler scheduler = boundary.editor().get(Scheduler.class);
        Subscription task = repeats
                ? scheduler.every(millis, () -> failures.resume(() -> arguments))
                : scheduler.after(millis, () -> fireOnce(number, callback, failures, arguments));
        Subscription timer = boundary.pending().add(PendingWork.Kind.TIMER, boundary.run(), () -> {
            timers.remove(number);
            task.close();
        });
        if (boundary.script().scope().isOpen()) {
            timers.put(number, failures.guarding(timer));
        }
        return number;
    }

    private void fireOnce(long number, Callback callback, FailureCount failures, Object[] arguments) {
        clear(number);
        SourceSection place = boundary.sandbox().locationOf(callback.function());
        failures.startFrom(Objects.requireNonNullElse(failed.remove(place), 0));
        failures.resume(() -> arguments);
        if (failures.inARow() > 0 && place != null) {
            failed.put(place, failures.inARow());
        }
    }

    private Value clear(ApiObject.Call call) {
        Argument number = call.at(0, "timer");
        if (number.is(Value::fitsInLong)) {
            clear(number.integer());
        }
        return boundary.sandbox().undefined();
    }

    private void clear(long number) {
        Subscription timer = timers.get(number);
        if (timer != null) {
            timer.close();
        }
    }

    /** As in a browser, what is not a number of milliseconds is none. */
    private static long millisOf(Argument given) {
        Object millis = given.primitive();
        if (millis instanceof String written && written.matches("\\d{1,15}")) {
            return Long.parseLong(written);
        }
        return millis instanceof Double number ? Math.max(0, number.longValue()) : 0;
    }
}
