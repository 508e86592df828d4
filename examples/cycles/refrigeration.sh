#!/bin/sh
# A vapour-compression cycle with R134a: saturated vapour at -10 degC, saturated liquid at 40 degC, and a compressor
# with an isentropic efficiency of 0.75. It prints the COP, and writes refrigeration.csv and refrigeration.png.
set -eu

state() { ${EOSCLI:-eoscli} state R134a --eos best --units metric --quiet "$@"; }
cell() { awk -F, -v title="$1" 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == title) n = i } NR == 2 { print $n }'; }
calc() { awk "BEGIN { printf \"%.10g\", $1 }"; }

suction=$(state -T -10degC -Q 1)
liquid=$(state -T 40degC -Q 0)
P_low=$(echo "$suction" | cell P_bar)
P_high=$(echo "$liquid" | cell P_bar)
h1=$(echo "$suction" | cell h_kJ_kg)
h3=$(echo "$liquid" | cell h_kJ_kg)

# The ideal compressor keeps the entropy of the state that is piped in.
h_ideal=$(echo "$suction" | state -P "${P_high}bar" -S - | cell h_kJ_kg)
h2=$(calc "$h1 + ($h_ideal - $h1) / 0.75")

state --cases - -o refrigeration.csv --plot refrigeration.png --axes P:h <<CASES
point,P [bar],h [kJ/kg]
suction,$P_low,$h1
discharge,$P_high,$h2
condensed,$P_high,$h3
throttled,$P_low,$h3
CASES

echo "COP: $(calc "($h1 - $h3) / ($h2 - $h1)")"
