package org.vireo.text.editing;

import java.util.ArrayList;
import java.util.List;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Chars;

/**
 * One item of the option {@code comments}.
 *
 * @param shift how many columns to the right of a start mark its middle mark goes
 */
record CommentMark(String flags, String text, int shift) {
    static final String USUAL = "s1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM,n:>,fb:-";

    /** The marks in a value of the option. A backslash makes a comma part of a mark. */
    static List<CommentMark> parse(String value) {
        List<CommentMark> marks = new ArrayList<>();
        for (String item : value.split("(?<!\\\\), *", -1)) {
            if (!item.isEmpty()) {
                marks.add(parseItem(item));
            }
        }
        return marks;
    }

    private static CommentMark parseItem(String item) {
        int colon = item.indexOf(':');
        if (colon < 0 || colon == item.length() - 1) {
            throw new EditorException("needs flags, a colon and a mark in each item, not " + item);
        }
        String flags = item.substring(0, colon);
        if (!flags.matches("[nbfsmexlrO]*(-?[0-9]{1,3})?[nbfsmexlrO]*")) {
            throw new EditorException("may have only the flags nbfsmexlrO and a number, not " + flags);
        }
        String number = flags.replaceAll("[a-zO]", "");
        return new CommentMark(
                flags, item.substring(colon + 1).replace("\\,", ","), number.isEmpty() ? 0 : Integer.parseInt(number));
    }

    boolean is(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    /** Where it ends, if it stands at an index of a line; else -1. A blank that it starts with stands for any blanks. */
    int endIn(String line, int at) {
        String bare = text.stripLeading();
        int end = at + bare.length();
        boolean fits = line.startsWith(bare, at)
                && !bare.isEmpty()
                && (bare.length() == text.length() || (at > 0 && Chars.isBlank(line.charAt(at - 1))))
                && (!is('b') || end == line.length() || Chars.isBlank(line.charAt(end)));
        return fits ? end : -1;
    }
}
