const nLogN = (rows) => rows * Math.log(rows)

export default {
  title: 'The same table with more rows',
  warmUps: 1,
  rounds: 3,
  contenders: { '100,000': 'hundred-thousand.js', '1,000,000': 'million.js' },
  targets: [{ of: '1,000,000', against: '100,000', within: Math.round(nLogN(1e6) / nLogN(1e5)) }],
}
