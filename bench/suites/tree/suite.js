export default {
  title: 'A tree of 100,000 nodes, layout included',
  warmUps: 2,
  rounds: 15,
  contenders: { Tinct: 'tinct.js' },
}
