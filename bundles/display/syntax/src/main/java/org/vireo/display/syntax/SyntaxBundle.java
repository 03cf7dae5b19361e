package org.vireo.display.syntax;

import org.vireo.api.core.Messages;
import org.vireo.api.core.Part;
import org.vireo.api.core.Trust;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Highlighter;
import org.vireo.api.display.LanguageDetector;
import org.vireo.api.ex.Library;
import org.vireo.api.option.Options;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Uses;
import org.vireo.api.ui.Faces;
import org.vireo.api.window.Windows;

/** Syntax colouring, from descriptions of languages. */
@Provides({"LanguageDetector/sole", "DisplayMode/syntax", "Part/org.vireo.api.display.Highlighter"})
@Uses({Faces.class, Library.class, Messages.class, Options.class, Trust.class, Windows.class})
public final class SyntaxBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(
                LanguageDetector.class,
                (editor, clue) -> editor.get(Languages.class).recognise(clue));
        registry.add(Part.class, Part.of(Languages.class, Languages::new));
        registry.add(Part.class, Part.of(Colourings.class, Colourings::new));
        registry.add(Part.class, Part.of(Highlighter.class, editor -> editor.get(Languages.class)));
        registry.add(DisplayMode.class, new SyntaxMode());
    }
}
