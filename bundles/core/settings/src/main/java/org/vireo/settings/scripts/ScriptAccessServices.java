package org.vireo.settings.scripts;

import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.ex.Library;
import org.vireo.api.ex.SavedState;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;

/** Offers the library of scripts, the trust that is put in them, and their options. */
public final class ScriptAccessServices {
    private ScriptAccessServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Trust.class, TrustPolicy::new));
        registry.add(Part.class, Part.of(Library.class, SearchPath::new));
        registry.addAll(Option.class, TrustPolicy.options());
        registry.addAll(Option.class, SearchPath.options());
        registry.add(ExFunction.class, SearchPath.function());
        registry.add(SavedState.class, SearchPath.saved());
    }
}
