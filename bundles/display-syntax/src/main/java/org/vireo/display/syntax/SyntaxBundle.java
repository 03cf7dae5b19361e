package org.vireo.display.syntax;

import org.vireo.api.core.Part;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.display.Highlighter;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Syntax colouring, from descriptions of languages. */
@Provides({"DisplayMode/syntax", "ExFunction/knownsyntax", "Part/org.vireo.api.display.Highlighter"})
public final class SyntaxBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(Part.class, Part.of(Languages.class, Languages::new));
        registry.add(Part.class, Part.of(Colourings.class, Colourings::new));
        registry.add(Part.class, Part.of(Highlighter.class, editor -> editor.get(Languages.class)));
        registry.add(DisplayMode.class, new SyntaxMode());
        registry.add(
                ExFunction.class,
                new ExFunction(
                        "knownsyntax",
                        "The language of a file name or of a #! line; empty if none is known.",
                        (editor, clue) ->
                                editor.get(Languages.class).recognise(clue).orElse(""),
                        Risk.HARMLESS));
    }
}
