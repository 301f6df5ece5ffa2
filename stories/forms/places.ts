export interface City {
  name: string
  country: string
}

const byCountry = {
  Austria: ['Graz', 'Innsbruck', 'Salzburg', 'Sankt Pölten', 'Vienna'],
  Brazil: ['Belém', 'Brasília', 'Salvador', 'Santos', 'São Luís', 'São Paulo'],
  Germany: ['Berlin', 'Düsseldorf', 'Gießen', 'Hamburg', 'Saarbrücken'],
  Poland: ['Gdańsk', 'Kraków', 'Łódź', 'Warsaw'],
  Switzerland: ['Basel', 'Bern', 'Lausanne', 'Zürich'],
}

export const cities: City[] = Object.entries(byCountry).flatMap(([country, names]) =>
  names.map((name) => ({ name, country })),
)
