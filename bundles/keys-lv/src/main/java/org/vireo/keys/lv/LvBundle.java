package org.vireo.keys.lv;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import org.vireo.api.core.Part;
import org.vireo.api.input.Personality;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** The keys of AEDIT and Brief, as the LV editor has them. */
@Provides({"Personality/aedit", "Personality/brief", "Personality/lv", "Option/lvrestore"})
public final class LvBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Stage.class, Stage::new));
        registry.add(Part.class, Part.of(Tools.class, Tools::of));
        registry.add(Part.class, Part.of(Aedit.class, Aedit::new));
        registry.add(Part.class, Part.of(Brief.class, Brief::new));
        registry.add(Part.class, Part.of(Chooser.class, Chooser::new));
        registry.add(Personality.class, new Emulation("aedit", Aedit.class, 1));
        registry.add(Personality.class, new Emulation("brief", Brief.class, Brief.FIRST_LINE));
        registry.add(Personality.class, new Emulation("lv", Chooser.class, 1));
        registry.add(
                Option.class,
                Option.flag(
                                "lvrestore",
                                GLOBAL,
                                true,
                                "Whether AEDIT and Brief, started with no files, bring back what savestate stored.")
                        .rated(Risk.HARMLESS));
    }
}
