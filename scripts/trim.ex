" :[range]trim removes the blanks at the ends of lines, of the whole buffer unless you give a range.
" So does each write, except of binary files, and of Markdown and patches, where such blanks mean something.

alias trim {
  local l c magic nosaveregexp
  let l = current("line")
  let c = current("column")
  silent !(%)%s/[[:blank:]][[:blank:]]*$//e
  eval (l)normal (c)|
}

augroup trim
autocmd!
autocmd BufWritePre * {
  if readeol != "binary" && modifiable && !(dirext(filename) & ".md,.markdown,.diff,.patch")
  then trim
}
augroup END
