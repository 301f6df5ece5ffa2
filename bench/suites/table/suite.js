export default {
  title: 'Table of 171,000 places in six columns, layout included',
  warmUps: 1,
  rounds: 5,
  contenders: { Tinct: 'tinct.js', 'AG Grid': 'ag-grid.js', Tabulator: 'tabulator.js' },
  targets: [
    { against: 'AG Grid', faster: 4 },
    { against: 'Tabulator', faster: 4 },
  ],
}
