/** A translation that languages.md loads. */
export default { remaining: '{count, plural, one {# Aufgabe} other {# Aufgaben}} übrig' }
