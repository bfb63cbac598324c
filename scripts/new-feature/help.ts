export const HELP = `Writes a feature: its rules, both stores, a migration, five endpoints and tests.

  npm run new:feature -- <name> [<field>:<type>[:<modifier>…]…] [--scope user|tenant|shared]
  npm run new:feature -- depot city:text:unique --scope tenant
  npm run new:feature -- parcel depot:ref:filter weightGrams:int:sort --scope tenant

The name is in the singular. With no fields, it gets a name and a reference.

Types
  text        1 to 200 characters
  int         a whole number of 32 bits
  decimal     exact, and text on the wire: "19.90"
  bool        true or false
  enum=a,b    one of these words
  date        a day, in no time zone: 2027-05-11
  instant     a time with an offset: 2027-05-11T09:30:00+02:00
  email       an address
  ref         depot:ref is depotId, the id of a depot in the same scope. Or name it: origin:ref=depot

Modifiers
  optional    may be absent. It is null in answers, and null in a PATCH clears it
  unique      within the scope
  filter      lists take ?field=value
  sort        lists take ?sort=field and ?sort=-field
  min=1       the least value of an int, or the fewest characters of a text
  max=5       the most. abstract:text:max=4000, score:int:min=1:max=5

Scopes
  user        each caller has their own. The default
  tenant      each organisation has its own, by the token's org_id
  shared      every caller sees and changes all`;
