import { release as first } from './2441d47.ts';
import { release as second } from './6607ac4.ts';

/** By commit. The folder of that name holds a team's feature, written and proven on that commit. */
export const releases = { '2441d47': first, '6607ac4': second };
