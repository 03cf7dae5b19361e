" Runs after a file is read, or found to be new. It chooses how the buffer is shown.
if bufdisplay == "normal"
then {
  if knownsyntax(filename)
  then let bufdisplay = knownsyntax(filename) == "markdown" ? "syntax markdown" : "syntax"
  else {
    if (firstline() << 2) == "#!" && knownsyntax(firstline())
    then let bufdisplay = "syntax" knownsyntax(firstline())
  }
  " A new file has nothing to format yet.
  if !newfile
  then {
    if knownmode(filename)
    then let bufdisplay = knownmode(filename)
    if isnumber(dirext(filename)[,2]) && ((firstline() << 1) == "." || (firstline() << 1) == "'")
    then setlocal bufdisplay=man filetype=man
    if readeol == "binary" && fileeol(filename) == "binary"
    then setlocal bufdisplay=hex
  }
  if bufdisplay[1] != "normal" && bufdisplay[1] != "syntax" && bufdisplay != "hex"
  then {
    let mapmode = bufdisplay
    if prefersyntax == "always" || (!readonly && (prefersyntax == "writable" || (prefersyntax == "local" && dirdir(filename) == "." && !userprotocol)))
    then setlocal initialsyntax
  }
}
if bufdisplay[2] || knownsyntax(filename)
then let filetype = bufdisplay[2] || knownsyntax(filename)
if modeline
then modelines
