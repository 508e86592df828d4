#!/bin/sh
# A Rankine cycle: steam at 80 bar and 480 degC, a turbine with an isentropic efficiency of 0.85, a condenser at
# 0.08 bar and an ideal pump. It prints the thermal efficiency, and writes rankine.csv and rankine.png.
set -eu

state() { ${EOSCLI:-eoscli} state water --eos best --units metric --quiet "$@"; }
cell() { awk -F, -v title="$1" 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == title) n = i } NR == 2 { print $n }'; }
calc() { awk "BEGIN { printf \"%.10g\", $1 }"; }

condensate=$(state -P 0.08bar -Q 0)
steam=$(state -P 80bar -T 480degC --phase stable)
h1=$(echo "$steam" | cell h_kJ_kg)
h3=$(echo "$condensate" | cell h_kJ_kg)

# The ideal turbine and the pump keep the entropy of the state that is piped in.
h_ideal=$(echo "$steam" | state -P 0.08bar -S - | cell h_kJ_kg)
h2=$(calc "$h1 - 0.85 * ($h1 - $h_ideal)")
h4=$(echo "$condensate" | state -P 80bar -S - | cell h_kJ_kg)

state --cases - -o rankine.csv --plot rankine.png --axes T:s <<CASES
point,P [bar],h [kJ/kg]
steam,80,$h1
exhaust,0.08,$h2
condensate,0.08,$h3
feed water,80,$h4
CASES

echo "efficiency: $(calc "(($h1 - $h2) - ($h4 - $h3)) / ($h1 - $h4)")"
