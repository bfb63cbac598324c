import { backlog } from '../../domain/parcels/codes.ts';
import type { Middleware } from '../shared/exchange.ts';

export class RegionClosed extends Error {}

export const guardRegion =
  (closed: string): Middleware =>
  async (c, next) => {
    const region = c.req.header('x-region');
    if (region === closed) throw new RegionClosed();
    if (region === 'busy') c.env.exchange.serviceWarnings.push(backlog());
    await next();
  };
