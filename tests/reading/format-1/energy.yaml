format: 1
name: energy
helmholtz: -ln(1 - b*rho) - a/(sqrt(8)*b*R*T)*ln((1 + (1 + sqrt(2))*b*rho)/(1 + (1 - sqrt(2))*b*rho))
parameters:
  a: 0.4572355289213822*(R*Tc)^2/Pc*(1 + m*(1 - sqrt(T/Tc)))^2
  b: 0.07779607390388846*R*Tc/Pc
  m: 0.37464 + 1.54226*omega - 0.26992*omega^2
