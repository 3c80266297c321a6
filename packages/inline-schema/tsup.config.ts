import { library } from '../../tsup.base';

export default library({ index: 'src/index.ts', keeper: 'src/keeper/index.ts' });
