/** Teams get these and make none, so they may gain a member. */
const onlyGiven = `Call client.Client Env Exchange Forbidden JobContext LookupContext MemorySession Occurrence Outcome
  PostgresSession RecordedEvent Services Site Store Table View`;

/** Teams only pass these, so they may take more. */
const onlyTaken =
  'AnyFeature Category client.ClientOptions Download Feature Operation Route Success';

/** Teams hand these from one part of the template to another. Each release's feature does so. */
const handedOn = `PlatformRepositories Settings desk deskRoutes memoryDesk memoryPlatform platformRoutes
  postgresDesk postgresPlatform seedDesk`;

/** The ways in which a type must still fit: as the template gives it, and as it takes it. */
export function flowsOf(name) {
  const isIn = (names) => names.split(/\s+/).includes(name);
  if (isIn(handedOn)) return [];
  if (isIn(onlyGiven)) return ['given'];
  return isIn(onlyTaken) ? ['taken'] : ['given', 'taken'];
}
