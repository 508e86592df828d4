# To print a fluid's coefficients as a model file to edit: eoscli models reference --fluid water
name: reference
description: The fluid's multiparameter reference equation, such as IAPWS-95
source: Each equation's own authors, named in its file; coefficients as collected in CoolProp 8.1.0
theory: reference
