package org.vireo.example.csv;

import org.vireo.api.display.DisplayMode;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;

/** The way in. Thanks to {@code @Provides}, no class here is loaded until one of these names is looked up. */
@Provides({"DisplayMode/csv", "DisplayMode/.csv"})
public final class CsvBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new CsvMode());
    }
}
