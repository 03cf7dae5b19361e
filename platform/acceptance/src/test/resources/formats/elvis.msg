# Messages in German.
No file name:Kein Dateiname
$1 must be from $2 to $3:$1 liegt zwischen $2 und $3, also unter ($3 + 1)
