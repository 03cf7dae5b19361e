package org.vireo.typeset;

import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.typeset.Links;
import org.vireo.api.typeset.Typesetter;
import org.vireo.api.window.Windows;

/** Filling, indents, tables and links for formatted display modes. */
@Provides("Part/org.vireo.api.typeset.Typesetter")
@Uses({Links.class, Messages.class, Windows.class})
public final class TypesetBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Typesetter.class, editor -> TypesetLayout::new));
    }
}
