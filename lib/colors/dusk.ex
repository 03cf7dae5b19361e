" Dark, in cool blues and violets.
" Every colour is among xterm's 256, and keeps its hue among 16.
color normal #d0d0d0 on #1c1c1c
color selection #eeeeee on #5f5faf
color hlsearch #121212 on #ffd787
color status bold #121212 on #87afd7
color idlestatus #d0d0d0 on #444444
color separator #808080
color menu #d0d0d0 on #444444
color menuchoice bold #121212 on #87afd7
color popupborder #808080
color cursorline on #303030
color colorcolumn on #303030
color matchparen bold underlined #5fd7d7
color lnum #808080
color cursorlnum bold #d7d787
color fold italic #87afff on #303030
color filler #808080
color guide #808080
color annotation italic #808080
color nontext #808080
color specialkey #5fd7d7
color error bold #ff8787
color question bold #87d787
color spell underlined #ff8787
color comment italic #8a8a8a
color doc #8a8a8a
color docmarkup like doc #d7d787
color string #87d7af
color regexp #5fd7d7
color number #ffaf87
color keyword #d7afff
color other #5fd7d7
color function #87afff
color prep #ff8787
color heading bold #87afff
color added #87d787
color removed #ff8787
color tag #87afff
color attribute #d7d787
color link like formatted underlined #87afff
color fixed like formatted #d7d787
color markup #d7afff
color bullet #87afff
color border #808080
color hexheading #87afff
color hexoffset #d7d787
