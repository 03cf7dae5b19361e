" Runs before a buffer is written to its own file. An error here stops the write; bang tells of a :write!.
if backup && exists(filename)
then backup
