" Each of these works on the whole buffer, unless you give a range.
"   :[range]sort[!] [flags]   sorts by bytes; with !, backwards. The flags are those of sort(1): -n, -u, -k2
"   :[range]uniq              keeps one of each run of equal lines
"   :[range]reverse           turns the order of lines round

alias sort {
  local e
  " A filter's complaint would replace the text, so the flags are first tried on nothing.
  let e = shell("sort !* </dev/null 2>&1 | head -n 1")
  if e
  then error (e)
  if "!?"
  then !(%)%!!env LC_ALL=C sort -r !*
  else !(%)%!!env LC_ALL=C sort !*
}

alias uniq !(%)%!!env LC_ALL=C uniq

alias reverse {
  local nosaveregexp
  silent !(%)%global/^/move !(1)<-1
}
