import type { Kind } from '@boardgame-core/boop';
import type { VNode } from 'preact';

const HEAD =
  'M15 44C13 34 12 22 16 12Q17 9 21 10C28 13 34 18 38 23Q50 20 62 23C66 18 72 13 79 10Q83 9 84 12C88 22 87 34 85 44Q90 52 89 61C87 79 70 87 50 87C30 87 13 79 11 61Q10 52 15 44Z';

interface CatProps {
  owner: string;
  kind: Kind;
  ghost?: boolean;
}

/** A kitten is small and wide-eyed. A cat fills its cell, and has stripes, whiskers and a collar. */
export function Cat({ owner, kind, ghost }: CatProps): VNode {
  return (
    <svg
      class={`cat cat-${owner}${ghost ? ' ghost' : ''}`}
      viewBox={kind === 'cat' ? '-3 -1 106 106' : '-24 -25 148 148'}
      aria-hidden="true"
    >
      <ellipse class="shade" cx="50" cy={kind === 'cat' ? 92 : 86} rx="35" ry="8" />
      {kind === 'cat' && <path class="collar" d="M21 74Q50 92 79 74L77 86Q50 102 23 86Z" />}
      <path class="fur" d={HEAD} />
      <path
        class="pink"
        d="M21 19Q20 28 22 36Q26 30 32 27Q27 22 21 19ZM79 19Q80 28 78 36Q74 30 68 27Q73 22 79 19Z"
      />
      {kind === 'cat' ? (
        <>
          <path class="stripe" d="M50 27V39M41 28L42 36M59 28L58 36" />
          <path class="iris" d="M24 51Q33 43 42 53Q32 61 24 51ZM76 51Q67 43 58 53Q68 61 76 51Z" />
          <path class="pupil" d="M33.5 49.5V54.5M66.5 49.5V54.5" />
          <path class="whisker" d="M26 65L3 61M27 70L5 73M74 65L97 61M73 70L95 73" />
          <circle class="bell" cx="50" cy="94" r="7" />
        </>
      ) : (
        <>
          <circle class="eye" cx="33" cy="55" r="7.5" />
          <circle class="eye" cx="67" cy="55" r="7.5" />
          <path class="glint" d="M35.5 52.5h0M69.5 52.5h0" />
          <ellipse class="pink cheek" cx="23" cy="68" rx="6" ry="4" />
          <ellipse class="pink cheek" cx="77" cy="68" rx="6" ry="4" />
        </>
      )}
      <path class="pink" d="M45 62Q50 60 55 62Q53 67 50 68Q47 67 45 62Z" />
      <path class="mouth" d="M41 72Q47 76 50 69Q53 76 59 72" />
    </svg>
  );
}
