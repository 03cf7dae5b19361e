package org.vireo.modeless;

import org.vireo.api.core.Part;
import org.vireo.api.edit.Caret;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** Offers the caret. */
@Provides("Part/org.vireo.api.edit.Caret")
public final class ModelessBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Caret.class, WindowCaret::new));
    }
}
