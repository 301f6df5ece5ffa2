export default {
  title: 'One frame of scrolling in 171,000 places, script time',
  warmUps: 10,
  rounds: 41,
  contenders: { Tinct: '../table/tinct.js' },
  limit: 8,
}
