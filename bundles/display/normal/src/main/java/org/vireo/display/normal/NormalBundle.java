package org.vireo.display.normal;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.display.DisplayMode;
import org.vireo.api.option.Option;
import org.vireo.api.option.OptionType;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;

/** Offers the display mode {@code normal}, and the options for how it shows characters. */
@Provides({
    "DisplayMode/normal",
    "Option/listchars",
    "Option/lcs",
    "Option/nonascii",
    "Option/asc",
    "Option/octal",
    "Option/print",
    "Option/noprint"
})
public final class NormalBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(DisplayMode.class, new NormalMode());
        registry.addAll(
                Option.class,
                Risk.HARMLESS.of(List.of(
                        Option.of(
                                "listchars lcs",
                                GLOBAL,
                                new OptionType.Checked(ListChars::parse),
                                "eol:$",
                                "The markers that list and nowrap show, as name:marker with commas between."),
                        Option.oneOf(
                                "nonascii asc",
                                GLOBAL,
                                List.of("most", "all", "none", "strip"),
                                "Which characters beyond ASCII are shown: the printable ones, invalid bytes too, none, or their likenesses in ASCII."),
                        Option.flag(
                                "octal",
                                GLOBAL,
                                false,
                                "Whether characters that are not printable are shown in octal, rather than hexadecimal."),
                        Option.string("print", GLOBAL, "", "Characters that are never shown by their codes."),
                        Option.string("noprint", GLOBAL, "", "Characters that are always shown by their codes."))));
    }
}
