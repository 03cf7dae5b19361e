package org.vireo.modeless;

import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The editing that key sets without modes share. */
@Provides("Part/org.vireo.api.edit.Caret")
public final class ModelessBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {}
}
