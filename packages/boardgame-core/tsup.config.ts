import { library } from '../../tsup.base';

const entries = ['index', 'testing', 'samples/boop', 'samples/orchard', 'samples/tic-tac-toe'];

export default library(Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])));
