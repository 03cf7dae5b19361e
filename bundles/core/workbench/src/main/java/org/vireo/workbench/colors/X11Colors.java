package org.vireo.workbench.colors;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vireo.api.text.Words;

/** The colours that X11 names, and so elvis's scripts do. */
final class X11Colors {
    private static final List<Integer> SHADES = List.of(255, 238, 205, 139);
    private static final Map<String, String> VALUES = Words.pairs("""
            blue 0000ff brown a52a2a cyan 00ffff green 00ff00 magenta ff00ff orange ffa500 pink ffc0cb purple a020f0
            red ff0000 tan d2b48c yellow ffff00 lightblue add8e6 lightcyan e0ffff lightyellow ffffe0
            aliceblue f0f8ff antiquewhite faebd7 aquamarine 7fffd4 azure f0ffff beige f5f5dc bisque ffe4c4
            blanchedalmond ffebcd blueviolet 8a2be2 burlywood deb887 cadetblue 5f9ea0 chartreuse 7fff00
            chocolate d2691e coral ff7f50 cornflowerblue 6495ed cornsilk fff8dc darkgoldenrod b8860b
            darkkhaki bdb76b darkolivegreen 556b2f darkorange ff8c00 darkorchid 9932cc darksalmon e9967a
            darkseagreen 8fbc8f darkslateblue 483d8b darkslategray 2f4f4f darkturquoise 00ced1 darkviolet 9400d3
            deeppink ff1493 deepskyblue 00bfff dimgray 696969 dodgerblue 1e90ff firebrick b22222 floralwhite fffaf0
            forestgreen 228b22 gainsboro dcdcdc ghostwhite f8f8ff gold ffd700 goldenrod daa520 greenyellow adff2f
            honeydew f0fff0 hotpink ff69b4 indianred cd5c5c ivory fffff0 khaki f0e68c lavender e6e6fa
            lavenderblush fff0f5 lawngreen 7cfc00 lemonchiffon fffacd lightcoral f08080 lightgoldenrod eedd82
            lightgoldenrodyellow fafad2 lightpink ffb6c1 lightsalmon ffa07a lightseagreen 20b2aa lightskyblue 87cefa
            lightslateblue 8470ff lightslategray 778899 lightsteelblue b0c4de limegreen 32cd32 linen faf0e6
            maroon b03060 mediumaquamarine 66cdaa mediumblue 0000cd mediumorchid ba55d3 mediumpurple 9370db
            mediumseagreen 3cb371 mediumslateblue 7b68ee mediumspringgreen 00fa9a mediumturquoise 48d1cc
            mediumvioletred c71585 midnightblue 191970 mintcream f5fffa mistyrose ffe4e1 moccasin ffe4b5
            navajowhite ffdead navyblue 000080 oldlace fdf5e6 olivedrab 6b8e23 orangered ff4500 orchid da70d6
            palegoldenrod eee8aa palegreen 98fb98 paleturquoise afeeee palevioletred db7093 papayawhip ffefd5
            peachpuff ffdab9 peru cd853f plum dda0dd powderblue b0e0e6 rosybrown bc8f8f royalblue 4169e1
            saddlebrown 8b4513 salmon fa8072 sandybrown f4a460 seagreen 2e8b57 seashell fff5ee sienna a0522d
            skyblue 87ceeb slateblue 6a5acd slategray 708090 snow fffafa springgreen 00ff7f steelblue 4682b4
            thistle d8bfd8 tomato ff6347 turquoise 40e0d0 violet ee82ee violetred d02090 wheat f5deb3
            whitesmoke f5f5f5 yellowgreen 9acd32""");

    private X11Colors() {}

    /** A last digit from 1 to 4 picks a shade: the first is the hue at its brightest, and the others are darker. */
    static Optional<Integer> named(String name) {
        int shade = name.isEmpty() ? -1 : "1234".indexOf(name.charAt(name.length() - 1));
        return Optional.ofNullable(VALUES.get(shade < 0 ? name : name.substring(0, name.length() - 1)))
                .map(hex -> Integer.parseInt(hex, 16))
                .map(rgb -> shade < 0 ? rgb : withBrightest(rgb, SHADES.get(shade)));
    }

    private static int withBrightest(int rgb, int level) {
        int most = Math.max(1, Math.max(rgb >> 16, Math.max(rgb >> 8 & 0xff, rgb & 0xff)));
        return IntStream.of(0, 8, 16)
                .map(shift -> (((rgb >> shift) & 0xff) * level / most) << shift)
                .sum();
    }
}
