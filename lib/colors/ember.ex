" Dark, in warm oranges and olives.
" Every colour is among xterm's 256, and keeps its hue among 16.
color normal #dadada on #262626
color selection #ffffd7 on #870000
color hlsearch #121212 on #d7d75f
color status bold #121212 on #d7af5f
color idlestatus #dadada on #4e4e4e
color separator #8a8a8a
color menu #dadada on #4e4e4e
color menuchoice bold #121212 on #d7af5f
color popupborder #8a8a8a
color cursorline on #3a3a3a
color colorcolumn on #3a3a3a
color matchparen bold underlined #87d7af
color lnum #8a8a8a
color cursorlnum bold #ffd75f
color fold italic #87afd7 on #3a3a3a
color filler #8a8a8a
color guide #8a8a8a
color annotation italic #8a8a8a
color nontext #8a8a8a
color specialkey #87d7af
color error bold #ff5f5f
color question bold #afd75f
color spell underlined #ff5f5f
color comment italic #949494
color doc #949494
color docmarkup like doc #ffd75f
color string #87d75f
color regexp #87d7af
color number #d787af
color keyword #ff875f
color other #ffd75f
color function #87d7af
color prep #ff5f5f
color heading bold #87d7af
color added #afd75f
color removed #ff5f5f
color tag #87d7af
color attribute #ffd75f
color link like formatted underlined #87afd7
color fixed like formatted #ffd75f
color markup #ff875f
color bullet #87afd7
color border #8a8a8a
color hexheading #87afd7
color hexoffset #ffd75f
