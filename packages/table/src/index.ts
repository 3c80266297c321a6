export { Board } from './board/board';
export { Inspector, type InspectorProps } from './inspector/inspector';
export { CommandLine } from './play/command-line';
export { Moves } from './play/moves';
export { Status } from './play/status';
export { Table, type SeatProps } from './table';
