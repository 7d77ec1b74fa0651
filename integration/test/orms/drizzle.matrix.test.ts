import { drizzleHost } from './hosts/drizzle.ts';
import { describeOrmAtLength } from './long-suite.ts';

describeOrmAtLength(drizzleHost);
