tour two
set loud=3
calculate shout("hello") plain("")
write copy
write
calculate writes
source f.words
set lptype=count nolpheader lplines=0
lpr counted
set lptype=dumb lpcolumns=30
display centred
lpr centred
edit table.csv
lpr table
0read counted
read centred
read table
%print
edit! echo:there
print
write! echo:back
