" What people expect of vi today. This runs before your own start-up file, except with -u NONE, -C or in batch.
set nocompatible
set ruler showmode incsearch
set backspace=indent,eol,start
set nrformats=bin,hex
set keywordprg=man
set mouse=a
set wildmenu cedit=<C-F>
set matchparen guicursor=i-ci:ver25,r:hor20
