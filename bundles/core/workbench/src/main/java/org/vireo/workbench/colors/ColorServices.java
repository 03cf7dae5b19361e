package org.vireo.workbench.colors;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.core.Editor;
import org.vireo.api.core.Part;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.SavedState;
import org.vireo.api.expr.ExFunction;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.ui.Faces;

/** Offers the faces, and the ways to set and read them. */
public final class ColorServices {
    private ColorServices() {}

    public static void offerTo(Registry registry) {
        registry.add(Part.class, Part.of(Faces.class, Scheme::new));
        registry.add(SavedState.class, new SavedState("colors", ColorCommand::saved));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "col[or]",
                                ExCommand.Range.NONE,
                                "List the faces, or give one its attributes; += adds, -= removes, and ! sets only a default.",
                                ColorCommand::run,
                                ExCommand.Takes.BANG,
                                ExCommand.Takes.TEXT)
                        .completing(ColorCommand::complete)
                        .rated(Risk.HARMLESS));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "hi[ghlight]",
                                ExCommand.Range.NONE,
                                "Vim's way to give a face its look, to link it to another, or to clear it.",
                                HighlightCommand::run,
                                ExCommand.Takes.BANG,
                                ExCommand.Takes.TEXT)
                        .completing(HighlightCommand::complete)
                        .rated(Risk.HARMLESS));
        registry.add(
                ExCommand.class,
                ExCommand.of(
                                "colors[cheme]",
                                ExCommand.Range.NONE,
                                "Take a colour scheme, or tell which is in force.",
                                call -> new ColorSchemes(call.editor())
                                        .run(call.argument().strip()),
                                ExCommand.Takes.TEXT)
                        .completing((editor, start) -> new ColorSchemes(editor).names(start))
                        .rated(Risk.HARMLESS));
        registry.add(
                ExFunction.class,
                new ExFunction(
                        "color",
                        "A face's attributes or, with fg, bg, like or set after a comma, one of them.",
                        ColorCommand::query,
                        Risk.HARMLESS));
        registry.add(
                Option.class,
                Option.oneOf(
                                "background bg",
                                GLOBAL,
                                List.of("dark", "light"),
                                "What the terminal's background is like, which decides among the colours of a face.")
                        .viewing(
                                in -> Scheme.of(in.owner(Editor.class)).background(),
                                (in, shade) -> Scheme.of(in.owner(Editor.class)).setBackground((String) shade))
                        .rated(Risk.HARMLESS));
    }
}
