import { fold } from '../shared/index.ts';

/** What word processors put for the characters of a keyboard, and letters that have no base form. */
const standIns: [RegExp, string][] = [
  [/[‘’‚‛‹›′ʼ´`]/g, "'"],
  [/[“”„‟«»″]/g, '"'],
  [/[-‐‑‒–—―−]+/g, '-'],
  [/æ/g, 'ae'],
  [/œ/g, 'oe'],
  [/ø/g, 'o'],
  [/ł/g, 'l'],
  [/đ/g, 'd'],
];

export const withoutInvisible = (text: string): string =>
  text.replace(/\p{Default_Ignorable_Code_Point}/gu, '');

/** Splits é into e and its accent, and ﬁ into fi. A sign that stands for a whole phrase stays. */
function spellOut(character: string): string {
  const parts = character.normalize('NFKD');
  return parts.length <= 3 ? parts : character;
}

const ACCENTS = /([\p{Script=Latin}\p{Script=Greek}])\p{M}+/gu;
// Hebrew points, Arabic vowel signs and the Arabic stroke that only stretches a word.
const OPTIONAL_SIGNS = /(?=\p{M})[\u0591-\u05C7]|[\u064B-\u0652\u0670]|\u0640/gu;

const plainer = (text: string): string =>
  standIns.reduce((plain, [pattern, standIn]) => plain.replace(pattern, standIn), text);

/**
 * The form in which text is searched: looser than `fold`, which it builds on. Accents, typography
 * and invisible characters do not count. A mark that makes another letter, as in й or が, does.
 */
export function loosen(text: string): string {
  if (!/[^\n -~]|`|--/.test(text)) return text.toLowerCase();
  const spelled = plainer(withoutInvisible(fold(text))).replace(/[^ -~]/gu, spellOut);
  return plainer(fold(spelled.replace(ACCENTS, '$1').replace(OPTIONAL_SIGNS, '')));
}
