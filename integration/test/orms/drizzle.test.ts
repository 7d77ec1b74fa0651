import { drizzleHost } from './hosts/drizzle.ts';
import { describeOrm } from './suite.ts';

describeOrm(drizzleHost);
