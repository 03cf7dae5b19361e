package org.vireo.display.html;

import java.util.Locale;
import org.jsoup.nodes.Element;
import org.vireo.api.typeset.Document.Setting;

/**
 * How the text within an element is set.
 *
 * @param link the target of the link around it, or empty
 * @param graphic whether punctuation stands for box lines
 * @param listDepth how many lists are around it
 */
record Look(String face, int left, Setting setting, String link, boolean graphic, int listDepth) {
    static final Look PAGE = new Look("formatted", 0, Setting.FILLED, "", false, 0);
    static final int INDENT = 4;

    /** How an element stands apart from its neighbours. */
    enum Separation {
        NONE,
        ROW,
        GAP
    }

    /** How an element that is within this look stands apart. */
    Separation separation(Element element) {
        return switch (element.normalName()) {
            case "p",
                    "h1",
                    "h2",
                    "h3",
                    "h4",
                    "h5",
                    "h6",
                    "blockquote",
                    "pre",
                    "xmp",
                    "listing",
                    "plaintext",
                    "figure",
                    "dl" -> Separation.GAP;
            case "ul", "ol", "menu", "dir" -> listDepth == 0 ? Separation.GAP : Separation.ROW;
            case "div",
                    "li",
                    "dt",
                    "dd",
                    "center",
                    "address",
                    "table",
                    "caption",
                    "form",
                    "fieldset",
                    "legend",
                    "main",
                    "nav",
                    "header",
                    "footer",
                    "section",
                    "article",
                    "aside",
                    "hgroup",
                    "details",
                    "summary",
                    "figcaption",
                    "dialog",
                    "search",
                    "textarea",
                    "frame",
                    "iframe",
                    "noframes",
                    "hr" -> Separation.ROW;
            default -> Separation.NONE;
        };
    }

    /** The look within an element that is within this one. */
    Look within(Element element) {
        String name = element.normalName();
        String target = name.equals("a") && element.hasAttr("href") ? target(element.attr("href")) : link;
        boolean list = isList(name);
        boolean cell = name.equals("td") || name.equals("th");
        boolean indented = list || name.equals("blockquote") || name.equals("dd");
        return new Look(
                target.isEmpty() ? faceOf(name) : "link",
                cell ? 0 : indented ? left + (name.equals("ol") ? Bullets.room(element) : INDENT) : left,
                settingOf(element, cell),
                target,
                graphic || (name.equals("pre") && element.hasAttr("graphic")),
                list ? listDepth + 1 : listDepth);
    }

    static boolean isList(String name) {
        return name.equals("ul") || name.equals("ol") || name.equals("menu") || name.equals("dir");
    }

    /** An empty address stands for the page itself. */
    private static String target(String address) {
        return address.isBlank() ? "#" : address.strip();
    }

    private String faceOf(String name) {
        return switch (name) {
            case "h1", "h2", "h3", "h4", "h5", "h6" -> "heading";
            case "b", "strong", "th", "summary", "legend" -> "bold";
            case "em", "mark" -> "emphasized";
            case "dt", "dfn" -> "definition";
            case "i", "var", "cite", "address" -> "italic";
            case "u", "ins" -> "underlined";
            case "s", "strike", "del" -> "struck";
            case "tt", "code", "kbd", "samp", "pre", "xmp", "listing", "plaintext" ->
                face.equals("heading") ? face : "fixed";
            case "textarea" -> "form_text";
            case "button" -> "form_button";
            default -> face;
        };
    }

    private Setting settingOf(Element element, boolean cell) {
        Setting usual =
                switch (element.normalName()) {
                    case "pre", "xmp", "listing", "plaintext", "textarea" -> Setting.VERBATIM;
                    case "center", "th" -> Setting.CENTRED;
                    case "td", "li" -> Setting.FILLED;
                    default -> setting;
                };
        if (usual == Setting.VERBATIM || (!cell && separation(element) == Separation.NONE)) {
            return usual;
        }
        return switch (element.attr("align").toLowerCase(Locale.ROOT)) {
            case "center", "middle" -> Setting.CENTRED;
            case "right" -> Setting.RIGHT;
            case "left" -> Setting.FILLED;
            default -> usual;
        };
    }
}
