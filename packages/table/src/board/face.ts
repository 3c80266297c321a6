import { isRecord, plainText } from '../json';
import type { AnyPart } from './layout';

const ENGINE_FIELDS = new Set(['id', 'regionId', 'position', 'isBack', 'sides', 'side']);
const TITLES = ['name', 'title', 'label', 'kind', 'type', 'card', 'owner', 'player'];
const TINTS = ['color', 'colour', 'owner', 'player', 'suit', 'kind', 'type'];
const NAMED_TINTS = new Map([
  ['white', '#fbf8f1'],
  ['black', '#33302e'],
  ['red', '#ee8f84'],
  ['orange', '#f4b36e'],
  ['yellow', '#f3d96b'],
  ['green', '#94cf96'],
  ['blue', '#8fb9ee'],
  ['purple', '#c3a3e8'],
  // As in a four-colour deck.
  ['spades', '#c2c5cc'],
  ['hearts', '#ee8f84'],
  ['diamonds', '#8fb9ee'],
  ['clubs', '#94cf96'],
]);

/** What the default table writes on a part. */
export interface Face {
  title: string;
  fields: [name: string, text: string][];
  tint: string;
  ink: string;
}

function tintOf(text: string): string {
  let hash = 0;
  for (const char of text) hash = (hash * 31 + char.codePointAt(0)!) % 3600;
  // The golden angle keeps neighbours such as p1 and p2 far apart.
  return NAMED_TINTS.get(text.toLowerCase()) ?? `hsl(${(hash * 137.5) % 360} 58% 78%)`;
}

export function faceOf(part: AnyPart): Face {
  const fields = new Map<string, string>();
  for (const [key, value] of Object.entries(part)) {
    if (ENGINE_FIELDS.has(key)) continue;
    // A part often carries its whole table row in one field.
    for (const [name, item] of isRecord(value) ? Object.entries(value) : [[key, value] as const]) {
      const text = item == null || name === 'id' ? '' : plainText(item);
      if (text !== '') fields.set(fields.has(name) ? `${key}.${name}` : name, text);
    }
  }
  if (part.sides !== undefined && !part.isBack) fields.set('side', String(part.side ?? 0));
  const titleKey = TITLES.find((key) => fields.has(key)) ?? '';
  const title = fields.get(titleKey) ?? (part.isBack ? '' : part.id);
  const tint = tintOf(fields.get(TINTS.find((key) => fields.has(key)) ?? '') ?? title);
  fields.delete(titleKey);
  const ink = tint === NAMED_TINTS.get('black') ? '#fbf8f1' : '#24211d';
  return { title, fields: [...fields], tint, ink };
}
