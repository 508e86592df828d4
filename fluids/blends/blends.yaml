blends:
  air: {components: {nitrogen: 0.7812, argon: 0.0092, oxygen: 0.2096}}
