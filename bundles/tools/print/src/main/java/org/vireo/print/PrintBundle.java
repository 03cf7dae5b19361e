package org.vireo.print;

import static org.vireo.api.option.Option.Scope.GLOBAL;

import java.util.List;
import org.vireo.api.buffer.Buffers;
import org.vireo.api.core.Messages;
import org.vireo.api.core.Trust;
import org.vireo.api.display.Watchdog;
import org.vireo.api.ex.ExCommand;
import org.vireo.api.ex.FileNames;
import org.vireo.api.option.Option;
import org.vireo.api.platform.Contribution;
import org.vireo.api.platform.Provides;
import org.vireo.api.platform.Registry;
import org.vireo.api.platform.Risk;
import org.vireo.api.platform.Uses;
import org.vireo.api.print.Printer;
import org.vireo.api.shell.Shell;
import org.vireo.api.ui.Faces;
import org.vireo.api.window.Annotations;
import org.vireo.api.window.Decorations;
import org.vireo.api.window.Windows;

/** Printing in any display mode. */
@Provides({
    "ExCommand/lpr",
    "Option/lptype",
    "Option/lpt",
    "Option/lpconvert",
    "Option/lpcvt",
    "Option/lpcrlf",
    "Option/lpc",
    "Option/lpout",
    "Option/lpo",
    "Option/lpcolumns",
    "Option/lpcols",
    "Option/lpwrap",
    "Option/lpw",
    "Option/lplines",
    "Option/lprows",
    "Option/lpnumber",
    "Option/lpn",
    "Option/lpheader",
    "Option/lph",
    "Option/lpformfeed",
    "Option/lpff",
    "Option/lppaper",
    "Option/lpp",
    "Option/lpcolor",
    "Option/lpcl",
    "Option/lpcontrast",
    "Option/lpct",
    "Option/lpoptions",
    "Option/lpopt",
    "Printer/dumb",
    "Printer/bs",
    "Printer/cr",
    "Printer/ansi",
    "Printer/epson",
    "Printer/pana",
    "Printer/ibm",
    "Printer/hp",
    "Printer/html",
    "Printer/ps",
    "Printer/ps2"
})
@Uses({
    Annotations.class,
    Buffers.class,
    Decorations.class,
    Faces.class,
    FileNames.class,
    Messages.class,
    Shell.class,
    Trust.class,
    Watchdog.class,
    Windows.class
})
public final class PrintBundle extends Contribution {
    @Override
    protected void contribute(Registry registry) {
        registry.add(ExCommand.class, PrintCommand.LPR);
        registry.addAll(Option.class, Risk.HARMLESS.of(Option.in("lp", options())));
        registry.addAll(Printer.class, Overstriking.printers());
        registry.addAll(Printer.class, EscapeCodes.printers());
        registry.addAll(
                Printer.class,
                List.of(
                        new LinePrinter("ansi", settings -> Ansi::row),
                        new HtmlPrinter(),
                        new PostScript("ps", 1),
                        new PostScript("ps2", 2)));
    }

    private static List<Option> options() {
        return List.of(
                Option.string("lptype lpt", GLOBAL, "dumb", "The kind of printer."),
                Option.string("lpout lpo", GLOBAL, "!lp -s", "Where :lpr prints: a file, >>file or !command.")
                        .rated(Risk.CONTAINED),
                Option.number("lpcolumns lpcols", GLOBAL, 80, 1, 10_000, "The width of a printed page."),
                Option.number(
                        "lplines lprows", GLOBAL, 60, 0, 10_000, "The rows of a printed page; 0 for endless paper."),
                Option.flag("lpwrap lpw", GLOBAL, true, "Whether long lines are wrapped on paper, rather than cut."),
                Option.flag("lpnumber lpn", GLOBAL, false, "Whether line numbers are printed."),
                Option.flag(
                        "lpheader lph", GLOBAL, true, "Whether each page starts with the title, date and page number."),
                Option.flag("lpformfeed lpff", GLOBAL, false, "Whether a form feed follows the last page."),
                Option.flag("lpcrlf lpc", GLOBAL, false, "Whether printed rows end with CR LF."),
                Option.flag(
                        "lpconvert lpcvt",
                        GLOBAL,
                        false,
                        "Whether to print in PC-8 or, for html, in ASCII with entities."),
                Option.flag("lpcolor lpcl", GLOBAL, false, "Whether to print in colour."),
                Option.number("lpcontrast lpct", GLOBAL, 50, 0, 100, "How dark a printed colour must be, in per cent."),
                Option.string(
                        "lppaper lpp", GLOBAL, "", "The PostScript paper size; empty to fit the printer's paper."),
                Option.string(
                        "lpoptions lpopt", GLOBAL, "", "PostScript settings, as name:value with commas between."));
    }
}
