package org.vireo.api.option;

import org.osgi.annotation.versioning.ProviderType;
import org.vireo.api.core.Editor;
import org.vireo.api.platform.SoleService;

/** Says where the user is, for options that a script reads and sets without naming a place. */
@ProviderType
public interface OptionFocus extends SoleService {
    /** The settings of the current window. */
    Settings settings(Editor editor);
}
