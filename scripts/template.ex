" Starts each new file from a template, if a folder of elvispath has one: templates/Makefile for a file of that
" name, or else templates/default.c for any .c file. Yours go in ~/.config/vireo/templates.
" In a template, @name@ is the file's name without its ending, @NAME@ the same as a C macro, and @date@ today.

augroup template
autocmd!
autocmd BufNewFile * {
  local t n magic nomagicname nosaveregexp
  let t = elvispath("templates" / dirfile(filename)) || elvispath("templates/default" ; dirext(filename))
  if t && modifiable
  then {
    silent 0read (t)
    " The name goes into a command, so it keeps only characters that mean nothing there.
    let n = list(basename(filename))
    let n =~ s/[^[:alnum:] ._-]/_/ge
    eval silent %s/@name@/(n)/geI
    let n =~ s/[ .-]/_/ge
    eval silent %s/@NAME@/(toupper(n))/geI
    eval silent %s/@date@/(time() << 10)/geI
    1goto
    " Leaving a file that was opened by mistake should need no !.
    setlocal nomodified
  }
}
augroup END
