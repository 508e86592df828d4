#!/bin/sh
# Prints normal boiling points, lowest first: boiling-points.sh water ethanol R134a
set -eu
[ "$#" -gt 1 ] || set -- "$@" water ethanol R134a

# Taken first, so that a failure of eoscli stops the script; a plain pipe would hide it.
table=$("${EOSCLI:-eoscli}" vle "$@" --eos pr-fitted -P 1atm --units degC --format tsv)

printf '%s\n' "$table" | awk -F '\t' '
    NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
    { printf "%8.1f degC  %s\n", $column["T_degC"], $column["fluid"] }
' | sort -n
