// What the samples of several pages lean on. The other files here are each for the page of its name.
export interface Person {
  id: string
  name: string
  age: number
  address: { city: string }
}

export interface City {
  id: number
  name: string
  size: number
}

export interface Plan {
  title: string
  price: string
}
