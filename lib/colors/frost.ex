" Light, in cool blues on white.
" Every colour is among xterm's 256, and keeps its hue among 16.
color normal #262626 on #ffffff
color selection #121212 on #afd7ff
color hlsearch #121212 on #ffff87
color status bold #121212 on #87d7ff
color idlestatus #262626 on #dadada
color separator #767676
color menu #262626 on #dadada
color menuchoice bold #121212 on #87d7ff
color popupborder #767676
color cursorline on #eeeeee
color colorcolumn on #eeeeee
color matchparen bold underlined #005f87
color lnum #767676
color cursorlnum bold #870087
color fold italic #005fd7 on #eeeeee
color filler #767676
color guide #767676
color annotation italic #767676
color nontext #767676
color specialkey #005f87
color error bold #d70000
color question bold #008700
color spell underlined #d70000
color comment italic #6c6c6c
color doc #6c6c6c
color docmarkup like doc #870087
color string #008700
color regexp #005f87
color number #af0000
color keyword #0000af
color other #8700af
color function #005fd7
color prep #d70000
color heading bold #005fd7
color added #008700
color removed #d70000
color tag #005fd7
color attribute #870087
color link like formatted underlined #005fd7
color fixed like formatted #870087
color markup #0000af
color bullet #005fd7
color border #767676
color hexheading #005fd7
color hexoffset #870087
