export type { TableSource } from './decode';
export { formatFault, TableError, type TableFault } from './fault';
export type { ReadOptions } from './options';
export { parseTable, type ParseTableOptions, type Table } from './parse-table';
export type { TableColumn } from './read-table';
