" Reads and writes .gz files as the text that they hold. If gzip fails, nothing is read or written.

augroup gzip
autocmd!
autocmd BufReadPre,FileReadPre *.gz let readfilter = "gzip -dc"
autocmd BufWritePre,FileWritePre,FileAppendPre *.gz let writefilter = "gzip -c"
" Text is written with a last newline even if it had none. What has a NUL is not text, and gets nothing added.
autocmd BufReadPost *.gz {
  local nosaveregexp
  if readeol == "unix"
  then {
    try silent %s/\0//n
    then setlocal readeol=binary
  }
}
augroup END
