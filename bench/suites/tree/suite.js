export default {
  title: 'A tree of 100,000 nodes, layout included (the aim for a frame is 16 ms at most)',
  warmUps: 2,
  rounds: 15,
  contenders: { Tinct: 'tinct.js' },
  targets: [],
}
