" Runs before a file is read. Left as text, readeol becomes whatever line ends the whole file has.
if readeol == "text" && fileeol(filename) == "binary"
then setlocal readeol=binary
