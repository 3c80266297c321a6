export const BOARD_CSS = /* css */ `
.bgt-board { display: grid; gap: 10px; grid-template-columns: minmax(0, 1fr); }
.bgt-felt, .bgt-text { padding: 16px; border-radius: 14px; background: var(--bgt-felt); }
.bgt-felt { display: flex; flex-wrap: wrap; gap: 16px 24px; align-items: flex-start; }
.bgt-text { overflow: auto; font: 17px/1.35 var(--bgt-mono); }
.bgt-data { padding: 10px 14px; border: 1px solid var(--bgt-line); border-radius: 12px; background: var(--bgt-surface); }
.bgt-rest > .bgt-tree { display: flex; flex-wrap: wrap; gap: 0 22px; }
.bgt-board details .bgt-text { margin-top: 6px; font-size: 14px; }
.bgt-region { max-width: 100%; }
.bgt-count { padding: 0 7px; border-radius: 99px; background: var(--bgt-line); color: var(--bgt-text); font-weight: 400; }

.bgt-scroll { overflow-x: auto; padding: 0 4px 4px 0; }
.bgt-grid {
  display: grid; gap: 3px; max-width: 100%;
  width: calc(24px + var(--columns) * clamp(44px, 400px / var(--columns), 96px));
  grid-template-columns: auto repeat(var(--columns), minmax(28px, 1fr));
}
.bgt-ruler { place-self: center; padding: 0 3px; color: var(--bgt-dim); font-size: 11px; white-space: nowrap; }
.bgt-cell { aspect-ratio: 1; width: 100%; padding: 0; border: 0; border-radius: 7px; background: color-mix(in srgb, var(--bgt-surface) 70%, var(--bgt-line)); }
button.bgt-cell { background-image: radial-gradient(circle, color-mix(in srgb, var(--bgt-accent) 45%, transparent) 3px, transparent 4px); }
button.bgt-cell:hover { box-shadow: inset 0 0 0 2px var(--bgt-accent); }
.bgt-token {
  container-type: inline-size; position: relative; display: grid; place-items: center; place-self: center;
  width: 84%; aspect-ratio: 1; padding: 0; border: 1px solid #8886; border-radius: 50%;
  background: var(--tint); color: var(--ink); box-shadow: inset 0 -3px 0 #0002, 0 1px 3px #0005;
}
button.bgt-cell ~ div.bgt-token { pointer-events: none; }
.bgt-token b { max-width: 92cqw; overflow: hidden; font-size: 25cqw; text-overflow: ellipsis; white-space: nowrap; }
.bgt-token b[data-short='true'] { font-size: 50cqw; }
.bgt-token i { position: absolute; top: -4px; right: -4px; padding: 0 5px; border-radius: 99px; background: var(--bgt-text); color: var(--bgt-surface); font-size: 11px; font-style: normal; }

.bgt-row, .bgt-fan, .bgt-stack { display: flex; flex-wrap: wrap; gap: 8px; }
.bgt-card {
  display: flex; flex-direction: column; gap: 2px; width: 104px; min-height: 72px; padding: 0 0 5px;
  overflow: hidden; border: 1px solid var(--bgt-line); border-radius: 9px; background: var(--bgt-surface);
  box-shadow: 0 1px 3px #0003; font-size: 12px; line-height: 1.3; text-align: left;
}
@container (max-width: 440px) { .bgt-card { width: 92px; } .bgt-felt { padding: 12px; } }
.bgt-card > * { width: 100%; padding: 0 8px; }
.bgt-card b { margin-bottom: 3px; padding-block: 6px; background: var(--tint); color: var(--ink); font-size: 13px; }
.bgt-card small, .bgt-card code { color: var(--bgt-dim); font-size: 11px; }
.bgt-card code { margin-top: auto; padding-top: 3px; font-size: 10px; }
button.bgt-card, button.bgt-token { box-shadow: 0 0 0 2px var(--bgt-accent), 0 2px 6px #0004; }
button.bgt-card:hover { translate: 0 -3px; }
@media (prefers-reduced-motion: no-preference) { button.bgt-card { transition: translate 0.12s; } }
.bgt-back {
  border: 3px solid var(--bgt-surface); color: #fff;
  background: repeating-linear-gradient(45deg, #fff2 0 2px, transparent 2px 8px), repeating-linear-gradient(-45deg, #fff2 0 2px, transparent 2px 8px), #3c5a78;
}
.bgt-card.bgt-back { width: auto; min-width: 56px; max-width: 104px; min-height: 78px; }
.bgt-back small { color: inherit; }
.bgt-fan { gap: 8px 0; padding-right: 34px; }
.bgt-fan > div:empty { margin-right: -34px; }
.bgt-stack .bgt-card { margin: 0 6px 6px 0; box-shadow: 3px 3px 0 -1px var(--bgt-surface), 3px 3px 0 var(--bgt-line), 6px 6px 0 -1px var(--bgt-surface), 6px 6px 2px #0004; }
.bgt-empty { display: grid; place-items: center; width: 56px; height: 78px; border: 1.5px dashed var(--bgt-line); border-radius: 9px; color: var(--bgt-dim); font-size: 11px; }
`;
