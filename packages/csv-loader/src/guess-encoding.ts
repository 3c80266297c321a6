const SAMPLE_BYTES = 100_000;

const between = (byte: number, low: number, high: number): boolean => byte >= low && byte <= high;
const isLetter = (byte = 0): boolean => between(byte | 0x20, 0x61, 0x7a);

/** The byte pairs that hold each encoding's everyday characters. The narrower sets come first. */
const COMMON_PAIRS: Record<string, (lead: number, trail: number) => boolean> = {
  'euc-kr': (lead, trail) => between(lead, 0xb0, 0xc8) && trail >= 0xa1,
  gbk: (lead, trail) => (between(lead, 0xa1, 0xa3) || between(lead, 0xb0, 0xd7)) && trail >= 0xa1,
  shift_jis: (lead, trail) => between(lead, 0x81, 0x9f) && trail >= 0x40,
  big5: (lead, trail) => between(lead, 0xa1, 0xc6) && trail >= 0x40,
};

/** Names the likely encoding of bytes that are not UTF-8. It is only ever used in a message. */
export function guessEncoding(all: Uint8Array): string {
  const start = Math.max(0, all.findIndex((byte) => byte >= 0x80) - 1);
  const bytes = all.subarray(start, start + SAMPLE_BYTES);
  const pairs: [number, number][] = [];
  let western = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i]! < 0x80) continue;
    const trail = bytes[i + 1] ?? 0;
    // An accent or a curly quote sits among Latin letters, or stands alone.
    if (isLetter(bytes[i - 1]) && pairs.length === 0) western++;
    else if (trail < 0x40 || (isLetter(trail) && isLetter(bytes[i + 2]))) western++;
    else pairs.push([bytes[i++]!, trail]);
  }
  if (western >= pairs.length) return 'windows-1252';

  const share = (test: (lead: number, trail: number) => boolean): number =>
    pairs.filter(([lead, trail]) => test(lead, trail)).length / pairs.length;
  if (share((lead, trail) => lead >= 0xc0 && trail >= 0xe0) > 0.85) {
    if (share((lead) => lead >= 0xe0) > 0.4) return 'windows-1251';
  }
  // A few Chinese characters often fall within the Korean range by chance, but have no spaces.
  const couldBeKorean =
    new Set(pairs.map(String)).size >= 8 ||
    bytes.some((byte, i) => byte === 0x20 && bytes[i - 1]! >= 0x80 && bytes[i + 1]! >= 0x80);
  let best = { name: 'windows-1252', share: 0.4 };
  for (const [name, test] of Object.entries(COMMON_PAIRS)) {
    if (name === 'euc-kr' && !couldBeKorean) continue;
    if (share(test) > best.share) best = { name, share: share(test) };
  }
  return best.name;
}
