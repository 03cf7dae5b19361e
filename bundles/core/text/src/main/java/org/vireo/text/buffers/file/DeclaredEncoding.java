package org.vireo.text.buffers.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vireo.api.text.Text;

/** The character set that a web page or an XML file names for itself. */
public final class DeclaredEncoding {
    private static final int SEARCHED_BYTES = 4096;

    /** Browsers read each of these as a wider set, so pages that name one have come to use the other. */
    private static final Map<String, String> WIDER = Map.of(
            "latin1", "windows-1252",
            "us-ascii", "windows-1252",
            "iso-8859-9", "windows-1254",
            "tis-620", "x-windows-874",
            "gb2312", "gb18030",
            "gbk", "gb18030",
            "big5", "big5-hkscs",
            "shift_jis", "windows-31j",
            "euc-kr", "x-windows-949");

    private DeclaredEncoding() {}

    /** The sets to try, should the bytes not be UTF-8, in order; none if no usable one is named. */
    public static List<String> candidates(Text bytes) {
        String start = new String(bytes.bytes(0, Math.min(bytes.length(), SEARCHED_BYTES)), ISO_8859_1);
        if (!start.stripLeading().startsWith("<")) {
            return List.of();
        }
        Matcher declared = Pattern.compile(
                        "(?is)<!--.*?(?:-->|\\z)|<(?:meta|\\?xml)\\b[^>]*?(?:charset|encoding)\\s*=\\s*[\"']?(\\w[\\w-]{0,30})")
                .matcher(start);
        while (declared.find()) {
            String label = declared.group(1);
            if (label != null && isUsable(label)) {
                String named = Transcoding.canonical(label);
                return Stream.of(named, WIDER.getOrDefault(named, named))
                        .filter(name -> !name.equals("latin1") && isUsable(name))
                        .distinct()
                        .toList();
            }
        }
        return List.of();
    }

    /** Whether a set shifts by escapes, so that its bytes would always pass for UTF-8. */
    public static boolean looksLikeAscii(String name) {
        return name.startsWith("iso-2022");
    }

    /** A name that could be read as ASCII is not in a set of wider units, whatever it says. */
    private static boolean isUsable(String label) {
        return !label.startsWith("_")
                && Charset.isSupported(label)
                && Charset.forName(label).canEncode()
                && !Transcoding.canonical(label).matches("(x-)?utf-(16|32).*");
    }
}
