import { library } from '../../tsup.base';

export default library({ index: 'src/index.ts', engine: 'src/engine.ts' });
