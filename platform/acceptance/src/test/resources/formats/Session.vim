" A Vireo session, format 1. Bring it back with vireo -S, or with :source.
tabonly!
only!
silent cd /tmp/vireo-sample
silent badd +1 /tmp/vireo-sample/f.txt
silent badd +1 /tmp/vireo-sample/g.txt
silent badd +2 /tmp/vireo-sample/a\ b.txt
%argdelete
silent $argadd /tmp/vireo-sample/f.txt
tab split
tabnext 1
belowright split
wincmd W
silent edit /tmp/vireo-sample/a\ b.txt
wincmd w
silent edit /tmp/vireo-sample/f.txt
1wincmd w
resize 10
vertical resize 80
2wincmd w
resize 10
vertical resize 80
1wincmd w
silent! normal! 1Gzt2G0
2wincmd w
silent! normal! 1Gzt1G0
1wincmd w
tabnext 2
silent edit /tmp/vireo-sample/g.txt
1wincmd w
silent! normal! 1Gzt1G0
1wincmd w
tabnext 1
