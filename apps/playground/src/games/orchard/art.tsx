import type { VNode } from 'preact';

const LEAF = '#5b9a4b';
const BARK = '#6d4a2c';

const stem = (d: string, width = 4, colour = BARK): VNode => (
  <path d={d} fill="none" stroke={colour} stroke-width={width} stroke-linecap="round" />
);
const shine = (d: string): VNode => stem(d, 4.5, '#ffffff80');

const apple = (): VNode => (
  <>
    {stem('M50 32Q49 20 44 13')}
    <path fill={LEAF} d="M51 24Q56 8 76 10Q72 27 51 24Z" />
    <path
      fill="#d9432f"
      d="M50 31C36 21 14 29 14 53C14 73 29 92 41 91Q50 87 59 91C71 92 86 73 86 53C86 29 64 21 50 31Z"
    />
    <path fill="#b9321f" d="M80 35C94 58 74 92 59 91Q50 87 41 91C66 82 82 62 80 35Z" />
    {shine('M25 52Q25 41 34 38')}
  </>
);

const cherry = (x: number, y: number): VNode => (
  <>
    <circle fill="#a81e42" cx={x} cy={y} r="20" />
    {shine(`M${x - 12} ${y - 2}Q${x - 11} ${y - 9} ${x - 5} ${y - 11}`)}
  </>
);

const PICTURES: Record<string, (() => VNode) | undefined> = {
  apple,
  pear: () => (
    <>
      {stem('M50 20Q50 11 55 6')}
      <path fill={LEAF} d="M49 15Q40 2 24 8Q32 22 49 15Z" />
      <path
        fill="#b9c23f"
        d="M50 17C38 17 37 30 34 40C31 49 21 55 21 70C21 86 35 94 50 94C65 94 79 86 79 70C79 55 69 49 66 40C63 30 62 17 50 17Z"
      />
      <path fill="#9aa62e" d="M68 45C73 53 79 58 79 70C79 88 60 97 40 93C64 88 73 70 68 45Z" />
      {shine('M31 70Q31 60 38 54')}
    </>
  ),
  plum: () => (
    <>
      {stem('M52 26Q52 16 58 10')}
      <path fill={LEAF} d="M53 19Q42 4 25 12Q35 26 53 19Z" />
      <ellipse fill="#71479e" cx="50" cy="58" rx="32" ry="35" />
      {stem('M53 25Q72 56 55 91', 3, '#53307c')}
      {shine('M28 55Q29 42 38 36')}
    </>
  ),
  cherry: () => (
    <>
      {stem('M47 52Q48 28 62 12', 3.5)}
      <path fill={LEAF} d="M61 14Q76 6 88 20Q72 28 61 14Z" />
      <g transform="translate(-9 -17) scale(1.2)">{cherry(47, 69)}</g>
    </>
  ),
  cherries: () => (
    <>
      {stem('M28 54Q38 28 56 11Q68 32 71 58', 3.5)}
      <path fill={LEAF} d="M56 12Q72 2 86 16Q70 26 56 12Z" />
      {cherry(27, 68)}
      {cherry(72, 73)}
    </>
  ),
  walnut: () => (
    <>
      <path
        fill="#b9854c"
        d="M50 11C60 20 84 26 84 55C84 78 66 90 50 90C34 90 16 78 16 55C16 26 40 20 50 11Z"
      />
      {stem('M50 15V88', 4, '#7d5429')}
      {stem(
        'M39 30Q29 36 35 44Q41 52 31 57M26 66Q38 64 39 78M61 30Q71 36 65 44Q59 52 69 57M74 66Q62 64 61 78',
        3,
        '#8d6133',
      )}
    </>
  ),
  basket: () => (
    <>
      {stem('M17 58C14 -4 86 -4 83 58', 5, '#a9763a')}
      <g transform="translate(17 20) scale(.46)">{apple()}</g>
      {stem('M68 44Q68 34 62 28', 2.5)}
      <g transform="translate(37 21) scale(.6)">{cherry(50, 50)}</g>
      <path fill="#d4a35c" d="M12 58H88L79 88Q78 92 73 92H27Q22 92 21 88Z" />
      {stem('M12 59H88', 7, '#a9763a')}
      {stem('M18 72H82M22 83H78M34 62L37 90M50 62V90M66 62L63 90', 2, '#a9763a')}
    </>
  ),
  honey: () => (
    <>
      <path
        fill="#eda51f"
        d="M31 28H69C80 38 84 48 84 62C84 80 74 91 62 91H38C26 91 16 80 16 62C16 48 20 38 31 28Z"
      />
      <rect fill="#b5652a" x="26" y="14" width="48" height="15" rx="5" />
      <path fill="#fff3cf" d="M50 45L64 53V69L50 77L36 69V53Z" />
      <path fill="#eda51f" d="M50 52Q57 62 56 65A6 6 0 0 1 44 65Q43 62 50 52Z" />
      {shine('M25 60Q25 48 31 41')}
    </>
  ),
  graft: () => (
    <>
      {stem('M40 92Q42 70 48 56', 11)}
      {stem('M48 56Q54 40 56 22M52 44L35 32', 5, '#8a9a44')}
      <path
        fill={LEAF}
        d="M56 26Q52 6 72 4Q76 22 56 26ZM38 34Q18 36 14 18Q34 14 38 34ZM54 44Q66 28 86 36Q74 54 54 44Z"
      />
      {stem('M39 54L55 59M37 61L53 66M35 68L51 72', 5, '#d9b877')}
    </>
  ),
  crow: () => (
    <>
      {stem('M48 74L46 90H54M60 72L60 90H68', 3, '#c98a2b')}
      <path fill="#e0a336" d="M78 22L97 31L78 36Z" />
      <path
        fill="#343446"
        d="M4 76L34 50C42 42 50 38 53 26C56 12 80 12 82 28C83 38 78 42 78 50C77 68 62 79 42 75L12 84Z"
      />
      <path fill="#50506a" d="M22 70C36 54 50 42 62 47C68 60 50 72 22 70Z" />
      <circle fill="#fff" cx="71" cy="26" r="3.2" />
    </>
  ),
  market: () => (
    <>
      {stem('M20 40V88M80 40V88', 5)}
      <circle fill="#d9432f" cx="35" cy="64" r="8" />
      <circle fill="#b9c23f" cx="50" cy="63" r="8" />
      <circle fill="#71479e" cx="65" cy="64" r="8" />
      <rect fill="#c08f52" x="14" y="67" width="72" height="22" rx="3" />
      <path
        fill="#f3dfb8"
        d="M18 12H82L92 36A8.4 8.4 0 0 1 75.2 36A8.4 8.4 0 0 1 58.4 36H41.6A8.4 8.4 0 0 1 24.8 36A8.4 8.4 0 0 1 8 36Z"
      />
      <path
        fill="#2f8079"
        d="M18 12H31L24.8 36A8.4 8.4 0 0 1 8 36ZM44 12H56L58.4 36A8.4 8.4 0 0 1 41.6 36ZM69 12H82L92 36A8.4 8.4 0 0 1 75.2 36Z"
      />
    </>
  ),
};

/** The picture of a card or crop. One that was added to the tables gets a leaf. */
export function Picture({ of }: { of: string }): VNode {
  return (
    <svg class="picture" viewBox="0 0 100 100" aria-hidden="true">
      {PICTURES[of]?.() ?? <path fill={LEAF} d="M16 84Q10 16 86 14Q90 86 16 84Z" />}
    </svg>
  );
}

export function Tree({ player }: { player: string }): VNode {
  return (
    <svg class={`picture tree grower-${player}`} viewBox="0 0 100 100" aria-hidden="true">
      {stem('M50 92V56', 11, '#8a6240')}
      <path fill="currentColor" d="M30 68A21 21 0 0 1 24 28A27 27 0 0 1 76 28A21 21 0 0 1 70 68Z" />
      {stem('M36 32h0M62 26h0M52 48h0M72 48h0M28 52h0', 9, '#ffffffb0')}
    </svg>
  );
}
