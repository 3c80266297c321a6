export const BASE_CSS = /* css */ `
.bgt {
  --bgt-accent: var(--table-accent, light-dark(#1d6b57, #7fd3b6));
  --bgt-felt: var(--table-felt, light-dark(#dfe9df, #1c2b27));
  --bgt-surface: var(--table-surface, light-dark(#fffdf8, #23262a));
  --bgt-text: var(--table-text, light-dark(#24211d, #ece8e1));
  --bgt-dim: color-mix(in srgb, var(--bgt-text) 70%, var(--bgt-surface));
  --bgt-line: color-mix(in srgb, var(--bgt-text) 18%, transparent);
  --bgt-mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'Liberation Mono', monospace;
  color: var(--bgt-text);
  font: 15px/1.4 var(--table-font, system-ui, 'Liberation Sans', sans-serif);
  min-width: 0;
  overflow-wrap: anywhere;
}
:where(.bgt, .bgt *) { box-sizing: border-box; }
:where(.bgt) :where(p, ul, ol, pre) { margin: 0; padding: 0; list-style: none; }
:where(.bgt) :where(button, input, select) { font: inherit; color: inherit; }
:where(.bgt) :where(button:enabled, summary) { cursor: pointer; }
:where(.bgt) code { font: 0.9em var(--bgt-mono); }
.bgt :focus-visible { outline: 3px solid var(--bgt-accent); outline-offset: 2px; }
.bgt [tabindex='-1']:focus-visible { outline: none; }
.bgt :disabled { opacity: 0.45; }

.bgt-table { container-type: inline-size; display: grid; gap: 12px; align-content: start; }
.bgt-columns { display: grid; gap: 16px; grid-template-columns: minmax(0, 1fr) 270px; align-items: start; }
.bgt-controls { position: sticky; top: 12px; display: grid; gap: 14px; grid-template-columns: minmax(0, 1fr); }
@container (max-width: 759px) {
  .bgt-columns { display: flex; flex-direction: column; gap: 12px; align-items: stretch; }
  .bgt-controls { display: contents; }
  .bgt-controls .bgt-moves:has(button) {
    position: sticky; z-index: 2; bottom: 8px; max-height: 35vh; padding: 8px 12px 12px; overflow: auto;
    border: 1px solid var(--bgt-line); border-radius: 12px; background: var(--bgt-surface); box-shadow: 0 2px 14px #0003;
  }
}
.bgt-dim { color: var(--bgt-dim); }
.bgt-heading { color: var(--bgt-dim); font-size: 13px; font-weight: 600; margin-bottom: 6px; }
.bgt-heading:empty { margin: 0; }
.bgt-heading code { font-weight: 400; }

.bgt-headline { display: flex; flex-wrap: wrap; gap: 6px 16px; align-items: center; }
.bgt-headline p { font-size: 19px; font-weight: 650; }
.bgt-headline p::before {
  content: ''; display: inline-block; width: 10px; height: 10px; margin: 0 9px 2px 0;
  border-radius: 50%; background: var(--bgt-line);
}
.bgt-headline[data-active='true'] p::before { background: var(--bgt-accent); }
.bgt-headline ul { display: flex; flex-wrap: wrap; gap: 6px; }
.bgt-headline li { padding: 2px 10px; border-radius: 99px; background: var(--bgt-felt); }
.bgt-fault {
  margin-top: 8px; padding: 8px 12px; border-radius: 8px; white-space: pre-wrap;
  color: light-dark(#8a1f16, #ffc9c2); background: light-dark(#fde7e3, #47211d);
}

.bgt-buttons { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; }
.bgt-button, .bgt-move, .bgt input[type='text'], .bgt select {
  min-height: 38px; min-width: 38px; padding: 6px 12px; border: 1px solid var(--bgt-line);
  border-radius: 8px; background: var(--bgt-surface);
}
.bgt-move { border-color: var(--bgt-accent); color: var(--bgt-accent); font-weight: 600; }
.bgt-button:enabled:hover { border-color: var(--bgt-accent); }
.bgt-move:hover { background: var(--bgt-accent); color: var(--bgt-surface); }
.bgt-link { padding: 2px 6px; border: 0; background: none; color: var(--bgt-accent); text-decoration: underline; }

.bgt-command form { position: relative; display: flex; gap: 6px; }
.bgt-command input { flex: 1; width: 0; font: 16px var(--bgt-mono); }
.bgt-command ul {
  position: absolute; z-index: 5; inset: calc(100% + 4px) 0 auto; padding: 4px; border-radius: 8px;
  border: 1px solid var(--bgt-line); background: var(--bgt-surface); box-shadow: 0 8px 24px #0003;
}
.bgt-command li { padding: 6px 8px; border-radius: 5px; font: 14px var(--bgt-mono); cursor: pointer; }
.bgt-command li:hover, .bgt-command li[aria-selected='true'] { background: var(--bgt-accent); color: var(--bgt-surface); }
.bgt-usage { margin-top: 6px; color: var(--bgt-dim); font: 12px/1.5 var(--bgt-mono); white-space: pre-wrap; }
.bgt-events li { padding: 3px 0; border-top: 1px solid var(--bgt-line); font-size: 13px; }

.bgt-tree { font: 13px/1.65 var(--bgt-mono); }
.bgt-tree .bgt-tree { margin-left: 4px; padding-left: 12px; border-left: 1px solid var(--bgt-line); }
.bgt-key { color: var(--bgt-dim); }
.bgt-string { color: var(--bgt-accent); }
.bgt-number, .bgt-boolean { color: light-dark(#9a4a0b, #f2b877); }
`;
