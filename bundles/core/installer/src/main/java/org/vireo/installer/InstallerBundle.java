package org.vireo.installer;

import org.vireo.api.bundle.BundleFolder;
import org.vireo.api.core.Messages;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.platform.Application;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Screen;

/** Installs and removes bundles while the editor runs, and writes projects for authors to start from. */
@Provides({"ExCommand/bundle", "Application/install-bundle", "Application/new", "BundleFolder/user"})
@Uses({FileNames.class, Messages.class, Screen.class})
public final class InstallerBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        UserFolder folder = new UserFolder();
        registry.add(BundleFolder.class, folder);
        registry.add(ExCommand.class, BundleCommand.on(folder));
        registry.add(Application.class, new InstallApplication(folder));
        registry.add(Application.class, new NewApplication());
    }
}
