package org.vireo.api.script;

/** The commands that keys, menus or other commands stand for, from outside the bundle that has them. */
public final class Commands {
    public static final CommandCall BUFFER = CommandCall.of("buffer");
    public static final CommandCall CLOSE = CommandCall.of("close");
    public static final CommandCall DIFF_GET = CommandCall.of("diffget");
    public static final CommandCall DIFF_NEXT = CommandCall.of("diffnext");
    public static final CommandCall DIFF_PREVIOUS = CommandCall.of("diffprevious");
    public static final CommandCall DIFF_PUT = CommandCall.of("diffput");
    public static final CommandCall EARLIER = CommandCall.of("earlier");
    public static final CommandCall EDIT_NEW = CommandCall.of("enew");
    public static final CommandCall EXIT = CommandCall.of("xit");
    public static final CommandCall FILTER = CommandCall.of("!");
    public static final CommandCall FOLD = CommandCall.of("fold");
    public static final CommandCall HELP = CommandCall.of("help");
    public static final CommandCall LAST = CommandCall.of("last");
    public static final CommandCall LATER = CommandCall.of("later");
    public static final CommandCall MESSAGES = CommandCall.of("messages");
    public static final CommandCall NEW = CommandCall.of("new");
    public static final CommandCall NEXT = CommandCall.of("next");
    public static final CommandCall NO_FOLD = CommandCall.of("nofold");
    public static final CommandCall ONLY = CommandCall.of("only");
    public static final CommandCall POP = CommandCall.of("pop");
    public static final CommandCall PREVIOUS = CommandCall.of("Next");
    public static final CommandCall PRINT_OUT = CommandCall.of("lpr");
    public static final CommandCall QUIT = CommandCall.of("quit");
    public static final CommandCall REDO = CommandCall.of("redo");
    public static final CommandCall REDRAW = CommandCall.of("redraw");
    public static final CommandCall REPEAT_SUBSTITUTE = CommandCall.of("&");
    public static final CommandCall REWIND = CommandCall.of("rewind");
    public static final CommandCall SPELL_NEXT = CommandCall.of("spellnext");
    public static final CommandCall SPLIT = CommandCall.of("split");
    public static final CommandCall SPLIT_TAG = CommandCall.of("stag");
    public static final CommandCall SUBSTITUTE_LAST_SEARCH = CommandCall.of("~");
    public static final CommandCall SUSPEND = CommandCall.of("suspend");
    public static final CommandCall TAB_NEW = CommandCall.of("tabnew");
    public static final CommandCall TAB_NEXT = CommandCall.of("tabnext");
    public static final CommandCall TAB_PREVIOUS = CommandCall.of("tabprevious");
    public static final CommandCall TAG = CommandCall.of("tag");
    public static final CommandCall TAG_JUMP = CommandCall.of("tjump");
    public static final CommandCall TAG_SELECT = CommandCall.of("tselect");
    public static final CommandCall UNDO = CommandCall.of("undo");
    public static final CommandCall VERSION = CommandCall.of("version");
    public static final CommandCall VERTICAL_SPLIT = CommandCall.of("vsplit");
    public static final CommandCall VIEW = CommandCall.of("view");
    public static final CommandCall WINDOW_KEY = CommandCall.of("wincmd");

    private Commands() {}
}
