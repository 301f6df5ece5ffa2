export default {
  title: '2,000 buttons, layout included',
  warmUps: 2,
  rounds: 9,
  contenders: {
    Tinct: 'tinct.js',
    Plain: 'plain.js',
    'Chakra UI': 'chakra.jsx',
    Mantine: 'mantine.jsx',
    'Web Awesome': 'web-awesome.js',
  },
  targets: [
    { against: 'Plain', within: 1.5 },
    { against: 'Chakra UI', faster: 5 },
    { against: 'Mantine', faster: 5 },
    { against: 'Web Awesome', faster: 5 },
  ],
}
