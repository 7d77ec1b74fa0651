import { kyselyHost } from './hosts/kysely.ts';
import { describeOrmAtLength } from './long-suite.ts';

describeOrmAtLength(kyselyHost);
