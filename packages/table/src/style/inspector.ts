export const INSPECTOR_CSS = /* css */ `
.bgt-inspector { container-type: inline-size; }
.bgt-workbench { display: grid; gap: 24px; grid-template-columns: minmax(0, 1fr); align-items: start; }
@container (min-width: 860px) { .bgt-workbench { grid-template-columns: minmax(0, 1fr) 330px; } }
.bgt-workbench aside { padding: 0 14px; border: 1px solid var(--bgt-line); border-radius: 14px; background: var(--bgt-surface); font-size: 14px; }
.bgt-panel + .bgt-panel { border-top: 1px solid var(--bgt-line); }
.bgt-panel > summary { padding: 9px 0; font-weight: 650; }
.bgt-panel > div, .bgt-panel form { display: grid; gap: 6px; grid-template-columns: minmax(0, 1fr); }
.bgt-panel > div { padding-bottom: 12px; }
.bgt-panel [role='alert']:empty { margin-top: -6px; }
.bgt-panel :is(.bgt-button, select, input[type='text']) { min-height: 32px; padding: 4px 10px; }
.bgt-panel [aria-disabled='true'] { opacity: 0.45; cursor: default; }
.bgt-field { display: grid; gap: 8px; grid-template-columns: 80px minmax(0, 1fr); align-items: center; }
.bgt-seed { user-select: all; font-size: 11px; }
.bgt-pane { position: relative; max-height: 190px; overflow: auto; }
.bgt-log button { width: 100%; padding: 2px 6px; border: 0; border-radius: 5px; background: none; font: 13px/1.5 var(--bgt-mono); text-align: left; }
.bgt-log [aria-current] button, .bgt-log button:hover { background: var(--bgt-felt); }
.bgt-log [data-ahead='true'] { opacity: 0.6; }
.bgt-file { position: relative; cursor: pointer; }
.bgt-file input { position: absolute; inset: 0; width: 100%; opacity: 0; pointer-events: none; }
.bgt-file:has(:focus-visible) { outline: 3px solid var(--bgt-accent); outline-offset: 2px; }
`;
