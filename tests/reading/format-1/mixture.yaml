format: 1
name: R410A by mass
basis: mass
components: {R32: 50, R125: 50}
