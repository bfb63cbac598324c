/** `claims` is an object, or a function from the name of a caller's tenant to one. */
export const withClaims = (caller, claims) => ({
  ...caller,
  claims: {
    ...caller.claims,
    ...(typeof claims === 'function' ? claims(caller.claims.org_id ?? caller.id) : claims),
  },
});
