import { ownCallers } from './own.ts';

const memberOf = (tenant) => ({ org_id: tenant, tenant_id: tenant, tid: tenant });

export const asCaller = (caller) => ({ label: caller.id, roles: [], claims: {}, ...caller });

/** Two share a tenant, and one person is in two tenants, so that a missing filter of either shows. */
export function callersFor(operations) {
  const named = (need) => [...new Set(operations.flatMap(({ needs }) => needs[need] ?? []))];
  const scope = named('scope').join(' ');
  const acme = { ...memberOf('acme'), scope };
  return [
    { id: 'admin', roles: ['admin'], claims: acme },
    { id: 'ann', claims: acme },
    { id: 'bob', claims: acme },
    { id: 'ann', label: 'ann at globex', claims: { ...memberOf('globex'), scope } },
    { id: 'stranger' },
    ...named('role')
      .filter((role) => role !== 'admin')
      .map((role) => ({ id: role, roles: [role], claims: acme })),
    ...ownCallers,
  ].map(asCaller);
}

export const mayCall = ({ roles, claims }, { needs: { role, scope } }) =>
  (!role || roles.includes(role) || roles.includes('admin')) &&
  (!scope || String(claims.scope).split(' ').includes(scope));
