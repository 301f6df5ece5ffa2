export default {
  title: 'Keyed list of 10,000 rows, script time',
  warmUps: 2,
  rounds: 9,
  contenders: { Tinct: 'tinct.js', Lit: 'lit.js', Solid: 'solid.jsx', 'Hand-written': 'dom.js' },
  targets: [
    { against: 'Lit', within: 1 },
    { against: 'Solid', within: 1 },
    { against: 'Hand-written', within: 2 },
  ],
}
