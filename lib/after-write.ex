" Runs after a buffer is written to its own file. A text that has just got a name or a #! line gets its colours.
if bufdisplay == "normal" && !filetype
then {
  if knownsyntax(filename) || ((firstline() << 2) == "#!" && knownsyntax(firstline()))
  then let filetype = knownsyntax(filename) || knownsyntax(firstline())
}
