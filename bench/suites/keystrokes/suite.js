export default {
  title: 'One keystroke in 171,000 places, script time',
  warmUps: 1,
  rounds: 9,
  contenders: { Tinct: '../combobox/tinct.js' },
  limit: 16,
}
