package org.vireo.script.js.graal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vireo.api.core.Subscription;

/** What each script has added to the editor. */
final class Registrations {
    private final Map<String, Set<Subscription>> byScript = new HashMap<>();

    /** Returns a subscription that withdraws this one alone, and may be closed twice. */
    Subscription add(Script script, Subscription registration) {
        Set<Subscription> owned = byScript.computeIfAbsent(script.identity(), identity -> new LinkedHashSet<>());
        owned.add(registration);
        return () -> {
            if (owned.remove(registration)) {
                registration.close();
            }
        };
    }

    void withdraw(Script script) {
        withdraw(byScript.getOrDefault(script.identity(), new HashSet<>()));
    }

    void withdrawAll() {
        byScript.values().forEach(Registrations::withdraw);
    }

    private static void withdraw(Set<Subscription> owned) {
        List<Subscription> closing = List.copyOf(owned);
        owned.clear();
        closing.forEach(Subscription::close);
    }
}
