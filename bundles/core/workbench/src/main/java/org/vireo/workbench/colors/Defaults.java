package org.vireo.workbench.colors;

import java.util.List;
import java.util.Optional;

/**
 * The look that each face starts with. Of two colours, the first suits a dark terminal and the second a light one. All
 * are among xterm's 256, so they look the same with or without direct colour. A line is parsed when its face is used.
 */
final class Defaults {
    // Selections and matches are boxed, so that they still show where there is no colour.
    private static final String TABLE = """

            normal
            idle like normal
            bottom like normal
            lnum #808080 or #767676
            showmode bold
            ruler
            selection boxed default on default
            hlsearch boxed #ffd75f on black
            hlobject1 underlined
            hlobject2 bold
            hlobject3 italic
            cursorline underlined
            spell underlined #ff8787 or #d70000
            fold italic #87afd7 or #005f87
            filler #808080 or #767676
            header bold
            guide #808080 or #767676
            cursorlnum bold #d7af5f or #875f00
            foldcolumn like lnum
            separator like idlestatus
            cursorcolumn like colorcolumn
            colorcolumn boxed #585858 or #bcbcbc
            matchparen bold underlined #5fd7d7 or #008787
            signcolumn
            annotation italic #808080 or #767676
            popup like normal
            popupborder #808080 or #767676
            menu boxed #8a8a8a or #6c6c6c
            menuchoice bold boxed #87afff or #005faf
            menudetail italic
            pickmatch bold underlined
            status bold boxed
            idlestatus boxed #8a8a8a or #6c6c6c
            error bold #ff5f5f or #d70000
            question bold #87d787 or #008700
            specialkey #5fd7d7 or #008787
            nontext #5f87d7 or #5f5faf
            extends like specialkey
            comment #949494 or #6c6c6c
            string #87d787 or #008700
            char like string
            regexp like string #5fd7af or #00875f
            regsub like regexp
            number #ffaf5f or #af5f00
            keyword #d787ff or #8700af
            other like keyword #5fd7d7 or #008787
            function #87afff or #005fd7
            variable
            prep like keyword #ff8787 or #af0000
            prepquote like string
            doc #87af87 or #5f875f
            docmarkup like doc #d7af5f or #875f00
            docindent like doc
            heading bold #87afff or #005faf
            added #87d787 or #008700
            removed #ff8787 or #d70000
            tag #87afff or #005fd7
            attribute #d7af5f or #875f00
            hexheading #87afff or #005faf
            hexoffset #d7af5f or #875f00
            hexcursor boxed
            hexcontrol #808080 or #767676
            formatted
            bold like formatted bold
            italic like formatted italic
            underlined like formatted underlined
            fixed like formatted #d7af5f or #875f00
            link like formatted underlined #5fd7ff or #005fd7
            emphasized like bold
            definition like bold
            graphic like fixed #808080 or #767676
            bullet #87afff or #005faf
            border #808080 or #767676
            struck like formatted #808080 or #767676
            markup #d787ff or #8700af
            form #5fd7af or #00875f
            form_button like form
            form_radio like form
            form_check like form
            form_text like form
            form_other like form
            """;

    private Defaults() {}

    static Optional<Look> of(String face) {
        String key = "\n" + face;
        for (int at = TABLE.indexOf(key); at >= 0 && !face.isEmpty(); at = TABLE.indexOf(key, at + 1)) {
            int end = at + key.length();
            if (end < TABLE.length() && TABLE.charAt(end) <= ' ') {
                return Optional.of(Look.parse(TABLE.substring(end, TABLE.indexOf('\n', end)), false));
            }
        }
        return Optional.empty();
    }

    static List<String> faces() {
        return TABLE.strip().lines().map(line -> line.split(" ", -1)[0]).toList();
    }
}
