import { typeormHost } from './hosts/typeorm.ts';
import { describeOrmAtLength } from './long-suite.ts';

describeOrmAtLength(typeormHost);
