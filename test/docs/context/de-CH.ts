/** A translation that languages.md loads. */
export default { remaining: 'Noch {count, number} offen' }
