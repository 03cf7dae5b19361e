set autoindent shiftwidth=4 ignorecase
alias greet {
    local n
    let n = strlen("!*")
    if n > 3
    then echo long !*
    else echo short !*
}
greet you
greet everyone
let s = 0
for i in 1 2 3 4
do let s = s + i
calculate s
switch s
case 10 echo ten
default echo other
autocmd BufWritePre *.txt %s/two/2/
alias tag echo aliased !*
normal w
write
%print
map Q dd
abbreviate teh the
normal ggdd
global/e/substitute/e/E/g
%print
try substitute/absent/x/
else echo not there
split
calculate dirext(filename) current("line") buflines
close
load sort
bundle stop keys-easy
bundle start keys-easy
bundle stop heritage
bundle start org.vireo.heritage
