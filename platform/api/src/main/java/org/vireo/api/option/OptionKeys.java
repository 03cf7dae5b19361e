package org.vireo.api.option;

import org.vireo.api.text.TabStops;

/** The product's options that more than one bundle reads, under the bundle that declares each. */
public final class OptionKeys {
    // core/settings
    public static final OptionKey<Boolean> SAFER = OptionKey.of("safer", Boolean.class);
    public static final OptionKey<Boolean> SECURE = OptionKey.of("secure", Boolean.class);
    public static final OptionKey<String> SECURITY = OptionKey.of("security", String.class);

    // core/text
    public static final OptionKey<Boolean> AUTOINDENT = OptionKey.of("autoindent", Boolean.class);
    public static final OptionKey<Boolean> AUTOTAB = OptionKey.of("autotab", Boolean.class);
    public static final OptionKey<Boolean> BINARY = OptionKey.of("binary", Boolean.class);
    public static final OptionKey<Boolean> BOMB = OptionKey.of("bomb", Boolean.class);
    public static final OptionKey<String> BUFNAME = OptionKey.of("bufname", String.class);
    public static final OptionKey<Boolean> CINDENT = OptionKey.of("cindent", Boolean.class);
    public static final OptionKey<Boolean> DEFAULTREADONLY = OptionKey.of("defaultreadonly", Boolean.class);
    public static final OptionKey<String> DIRECTORY = OptionKey.of("directory", String.class);
    public static final OptionKey<Boolean> EDITED = OptionKey.of("edited", Boolean.class);
    public static final OptionKey<String> FILEENCODING = OptionKey.of("fileencoding", String.class);
    public static final OptionKey<String> FILEFORMAT = OptionKey.of("fileformat", String.class);
    public static final OptionKey<String> FILENAME = OptionKey.of("filename", String.class);
    public static final OptionKey<String> FORMATOPTIONS = OptionKey.of("formatoptions", String.class);
    public static final OptionKey<Boolean> IGNORECASE = OptionKey.of("ignorecase", Boolean.class);
    public static final OptionKey<Boolean> INTERNAL = OptionKey.of("internal", Boolean.class);
    public static final OptionKey<Boolean> LISP = OptionKey.of("lisp", Boolean.class);
    public static final OptionKey<Boolean> MAGIC = OptionKey.of("magic", Boolean.class);
    public static final OptionKey<String> MATCHCHAR = OptionKey.of("matchchar", String.class);
    public static final OptionKey<Boolean> MODIFIABLE = OptionKey.of("modifiable", Boolean.class);
    public static final OptionKey<Boolean> NEWFILE = OptionKey.of("newfile", Boolean.class);
    public static final OptionKey<Boolean> OVERSTRIKE = OptionKey.of("overstrike", Boolean.class);
    public static final OptionKey<Boolean> PARTIALLASTLINE = OptionKey.of("partiallastline", Boolean.class);
    public static final OptionKey<String> PUTSTYLE = OptionKey.of("putstyle", String.class);
    public static final OptionKey<String> READEOL = OptionKey.of("readeol", String.class);
    public static final OptionKey<Long> READLIMIT = OptionKey.of("readlimit", Long.class);
    public static final OptionKey<Boolean> READONLY = OptionKey.of("readonly", Boolean.class);
    /** It may be 0: see {@link org.vireo.api.edit.Editing#shiftStops}. */
    public static final OptionKey<TabStops> SHIFTWIDTH = OptionKey.of("shiftwidth", TabStops.class);

    public static final OptionKey<Boolean> SMARTINDENT = OptionKey.of("smartindent", Boolean.class);
    public static final OptionKey<Boolean> STARTOFLINE = OptionKey.of("startofline", Boolean.class);
    public static final OptionKey<TabStops> TABSTOP = OptionKey.of("tabstop", TabStops.class);
    public static final OptionKey<Long> TEXTWIDTH = OptionKey.of("textwidth", Long.class);
    public static final OptionKey<Long> UNDOLEVELS = OptionKey.of("undolevels", Long.class);
    public static final OptionKey<Boolean> TIMEOUT = OptionKey.of("timeout", Boolean.class);
    public static final OptionKey<Boolean> TTIMEOUT = OptionKey.of("ttimeout", Boolean.class);
    public static final OptionKey<Boolean> VERBOSEERRORS = OptionKey.of("verboseerrors", Boolean.class);
    public static final OptionKey<Boolean> WRAPSCAN = OptionKey.of("wrapscan", Boolean.class);

    // core/workbench
    public static final OptionKey<String> MAPLEADER = OptionKey.of("mapleader", String.class);
    public static final OptionKey<String> BACKGROUND = OptionKey.of("background", String.class);
    public static final OptionKey<String> BUFDISPLAY = OptionKey.of("bufdisplay", String.class);
    public static final OptionKey<String> CLEANTEXT = OptionKey.of("cleantext", String.class);
    public static final OptionKey<Long> COLUMNS = OptionKey.of("columns", Long.class);
    public static final OptionKey<Boolean> DIGRAPH = OptionKey.of("digraph", Boolean.class);
    public static final OptionKey<String> DISPLAY = OptionKey.of("display", String.class);
    public static final OptionKey<String> HISTORYFILE = OptionKey.of("historyfile", String.class);
    public static final OptionKey<Boolean> INITIALSYNTAX = OptionKey.of("initialsyntax", Boolean.class);
    public static final OptionKey<Boolean> LIST = OptionKey.of("list", Boolean.class);
    public static final OptionKey<Boolean> NUMBER = OptionKey.of("number", Boolean.class);
    public static final OptionKey<Boolean> PASTE = OptionKey.of("paste", Boolean.class);
    public static final OptionKey<Long> SCROLLOFF = OptionKey.of("scrolloff", Long.class);
    public static final OptionKey<Boolean> SHOWMARKUPS = OptionKey.of("showmarkups", Boolean.class);
    public static final OptionKey<Long> SIDESCROLLOFF = OptionKey.of("sidescrolloff", Long.class);
    public static final OptionKey<Boolean> SPLITBELOW = OptionKey.of("splitbelow", Boolean.class);
    public static final OptionKey<Boolean> SPLITRIGHT = OptionKey.of("splitright", Boolean.class);
    public static final OptionKey<Boolean> WRAP = OptionKey.of("wrap", Boolean.class);

    // core/editor
    public static final OptionKey<Object> BACKUP = OptionKey.of("backup", Object.class);
    public static final OptionKey<Boolean> BEAUTIFY = OptionKey.of("beautify", Boolean.class);
    public static final OptionKey<Boolean> COMPATIBLE = OptionKey.of("compatible", Boolean.class);
    public static final OptionKey<Long> EXITCODE = OptionKey.of("exitcode", Long.class);
    public static final OptionKey<String> FILETYPE = OptionKey.of("filetype", String.class);
    public static final OptionKey<Boolean> HIDDEN = OptionKey.of("hidden", Boolean.class);
    public static final OptionKey<String> HOME = OptionKey.of("home", String.class);
    public static final OptionKey<Boolean> INITIALIZING = OptionKey.of("initializing", Boolean.class);
    public static final OptionKey<String> PERSONALITY = OptionKey.of("personality", String.class);
    public static final OptionKey<String> SHELL = OptionKey.of("shell", String.class);
    public static final OptionKey<String> SHELLCMDFLAG = OptionKey.of("shellcmdflag", String.class);
    public static final OptionKey<String> SHORTMESS = OptionKey.of("shortmess", String.class);
    public static final OptionKey<Boolean> WRITE = OptionKey.of("write", Boolean.class);

    // script/ex
    public static final OptionKey<Boolean> EXREFRESH = OptionKey.of("exrefresh", Boolean.class);
    public static final OptionKey<Long> REPORT = OptionKey.of("report", Long.class);
    public static final OptionKey<Long> TTIMEOUTLEN = OptionKey.of("ttimeoutlen", Long.class);
    public static final OptionKey<Long> VERBOSE = OptionKey.of("verbose", Long.class);
    public static final OptionKey<Long> WINDOW = OptionKey.of("window", Long.class);

    // script/evaluator
    public static final OptionKey<String> EVENTIGNORE = OptionKey.of("eventignore", String.class);
    public static final OptionKey<String> FALSE = OptionKey.of("false", String.class);
    public static final OptionKey<String> TRUE = OptionKey.of("true", String.class);

    // keys/vi
    public static final OptionKey<String> KEYMODE =
            OptionKey.of("keymode", String.class).orElse("n");
    public static final OptionKey<String> EQUALPRG =
            OptionKey.of("equalprg", String.class).orElse("fmt");
    public static final OptionKey<String> INPUTMODE =
            OptionKey.of("inputmode", String.class).orElse("command");
    public static final OptionKey<String> INPUTTAB =
            OptionKey.of("inputtab", String.class).orElse("tab");
    public static final OptionKey<Long> SCROLL =
            OptionKey.of("scroll", Long.class).orElse(0L);
    public static final OptionKey<Boolean> SHOWMATCH =
            OptionKey.of("showmatch", Boolean.class).orElse(false);
    public static final OptionKey<Boolean> SMARTARGS =
            OptionKey.of("smartargs", Boolean.class).orElse(false);
    public static final OptionKey<Boolean> TWEAKSECTION =
            OptionKey.of("tweaksection", Boolean.class).orElse(true);

    // tools/folds
    public static final OptionKey<String> CURRENTREGION =
            OptionKey.of("currentregion", String.class).orElse("");
    public static final OptionKey<Boolean> FOLDING =
            OptionKey.of("folding", Boolean.class).orElse(true);
    public static final OptionKey<Long> FOLDLEVEL =
            OptionKey.of("foldlevel", Long.class).orElse(0L);
    public static final OptionKey<String> REGIONCOMMENT =
            OptionKey.of("regioncomment", String.class).orElse("");

    // tools/recovery
    public static final OptionKey<Boolean> JOURNAL =
            OptionKey.of("journal", Boolean.class).orElse(true);
    public static final OptionKey<Boolean> RECOVERING =
            OptionKey.of("recovering", Boolean.class).orElse(false);
    public static final OptionKey<String> SESSION =
            OptionKey.of("session", String.class).orElse("");
    public static final OptionKey<Boolean> TEMPSESSION =
            OptionKey.of("tempsession", Boolean.class).orElse(true);

    // tools/spell
    public static final OptionKey<String> CURRENTSPELLING =
            OptionKey.of("currentspelling", String.class).orElse("");

    // tools/tags
    public static final OptionKey<String> CURRENTTAG =
            OptionKey.of("currenttag", String.class).orElse("");
    public static final OptionKey<String> INCLUDEPATH =
            OptionKey.of("includepath", String.class).orElse("/usr/local/include:/usr/include");
    public static final OptionKey<String> TAGS =
            OptionKey.of("tags", String.class).orElse("tags");
    public static final OptionKey<String> TAGSTACKTOP =
            OptionKey.of("tagstacktop", String.class).orElse("");

    // ui/gui
    public static final OptionKey<Long> XCOLUMNS =
            OptionKey.of("xcolumns", Long.class).orElse(80L);
    public static final OptionKey<Long> XROWS =
            OptionKey.of("xrows", Long.class).orElse(34L);

    // ui/termcap
    public static final OptionKey<String> TERM =
            OptionKey.of("term", String.class).orElse("");
    public static final OptionKey<Boolean> TERMGUICOLORS =
            OptionKey.of("termguicolors", Boolean.class).orElse(false);
    public static final OptionKey<Long> TTYCOLUMNS =
            OptionKey.of("ttycolumns", Long.class).orElse(80L);
    public static final OptionKey<Long> TTYROWS =
            OptionKey.of("ttyrows", Long.class).orElse(24L);

    private OptionKeys() {}
}
