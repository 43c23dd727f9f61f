# Each rule is error, warning or off. docs/check.md lists the rules and their defaults.
duplicate: error
improper: error
reducible: error
repeated-factor: error

thresholds:
  rows: {min: 10}
  NOT_RULED: {max: 15%}
