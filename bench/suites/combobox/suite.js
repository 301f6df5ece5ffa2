export default {
  title: 'Combobox with 171,000 places, layout included',
  warmUps: 1,
  rounds: 5,
  contenders: { Tinct: 'tinct.js', 'Tom Select': 'tom-select.js' },
  targets: [{ against: 'Tom Select', faster: 3 }],
}
