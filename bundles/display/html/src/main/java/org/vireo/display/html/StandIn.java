package org.vireo.display.html;

import java.util.Locale;
import java.util.Optional;
import org.jsoup.nodes.Element;

/**
 * The text that is shown for a picture, a frame or a control of a form.
 *
 * @param link where it leads, or empty
 */
record StandIn(String text, String face, String link) {
    private static final int USUAL_FIELD = 20;
    private static final int WIDEST_FIELD = 60;

    static Optional<StandIn> of(Element element) {
        return Optional.ofNullable(
                switch (element.normalName()) {
                    case "img" -> picture(element);
                    case "input" -> input(element);
                    case "select" -> choice(element);
                    case "frame", "iframe" -> frame(element);
                    default -> null;
                });
    }

    private static StandIn picture(Element element) {
        return new StandIn(element.hasAttr("alt") ? element.attr("alt") : "[" + fileName(element) + "]", "graphic", "");
    }

    private static StandIn frame(Element element) {
        String name = element.hasAttr("name") ? element.attr("name") : element.attr("src");
        return new StandIn(name, "link", element.attr("src"));
    }

    private static StandIn choice(Element element) {
        Element chosen = element.selectFirst("option[selected]");
        chosen = chosen == null ? element.selectFirst("option") : chosen;
        return control("[" + (chosen == null ? " " : chosen.text()) + "]", "form_other");
    }

    private static StandIn input(Element element) {
        String type = element.attr("type").toLowerCase(Locale.ROOT);
        String value = element.attr("value");
        boolean checked = element.hasAttr("checked");
        return switch (type) {
            case "hidden" -> control("", "form");
            case "checkbox" -> control(checked ? "[x]" : "[ ]", "form_check");
            case "radio" -> control(checked ? "(*)" : "( )", "form_radio");
            case "submit", "reset", "button" -> control("[" + (value.isEmpty() ? type : value) + "]", "form_button");
            case "image" -> control("[" + (element.hasAttr("alt") ? element.attr("alt") : type) + "]", "form_button");
            default -> {
                int size = Math.min(Numbers.of(element, "size", USUAL_FIELD), WIDEST_FIELD);
                String shown = type.equals("password") ? "*".repeat(value.length()) : value;
                yield control("[" + shown + " ".repeat(Math.max(0, size - shown.length())) + "]", "form_text");
            }
        };
    }

    private static StandIn control(String text, String face) {
        // A row may break on either side of a control, but not within it.
        return new StandIn(text.isEmpty() ? "" : "\u200b" + text.replace(' ', '\u00a0') + "\u200b", face, "");
    }

    private static String fileName(Element element) {
        String address = element.attr("src");
        if (address.isEmpty() || address.startsWith("data:")) {
            return "image";
        }
        String name = address.substring(address.lastIndexOf('/') + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
