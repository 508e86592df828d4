format: 1
name: printed
pressure: R*T/(v - b) - a*alpha/(v^2 + 2*b*v - b^2)  # Peng and Robinson
rho_max: 1/b
parameters:
  a: 0.4572355289213822*(R*Tc)^2/Pc
  b: 0.07779607390388846*R*Tc/Pc
  alpha: (1 + m*(1 - sqrt(T/Tc)))^2
  m: 0.37464 + 1.54226*omega - 0.26992*omega^2
excluded: {helium: it is a quantum fluid}
