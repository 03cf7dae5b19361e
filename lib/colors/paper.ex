" Light, like ink on cream.
" Every colour is among xterm's 256, and keeps its hue among 16.
color normal #303030 on #ffffd7
color selection #121212 on #afd7ff
color hlsearch #121212 on #87ff87
color status bold #121212 on #87d7af
color idlestatus #303030 on #d0d0d0
color separator #6c6c6c
color menu #303030 on #d0d0d0
color menuchoice bold #121212 on #87d7af
color popupborder #6c6c6c
color cursorline on #eeeeee
color colorcolumn on #eeeeee
color matchparen bold underlined #005f87
color lnum #6c6c6c
color cursorlnum bold #870000
color fold italic #0000af on #eeeeee
color filler #6c6c6c
color guide #6c6c6c
color annotation italic #6c6c6c
color nontext #6c6c6c
color specialkey #005f87
color error bold #af0000
color question bold #005f00
color spell underlined #af0000
color comment italic #6c6c6c
color doc #6c6c6c
color docmarkup like doc #870000
color string #005f00
color regexp #005f87
color number #af005f
color keyword #870087
color other #00005f
color function #0000d7
color prep #af0000
color heading bold #0000d7
color added #005f00
color removed #af0000
color tag #0000d7
color attribute #870000
color link like formatted underlined #0000af
color fixed like formatted #870000
color markup #870087
color bullet #0000af
color border #6c6c6c
color hexheading #0000af
color hexoffset #870000
