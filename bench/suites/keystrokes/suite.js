export default {
  title: 'One keystroke in 171,000 places, script time (the aim is 16 ms at most)',
  warmUps: 1,
  rounds: 9,
  contenders: { Tinct: '../combobox/tinct.js' },
  targets: [],
}
