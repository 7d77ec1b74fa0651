import { prismaHost } from './hosts/prisma.ts';
import { describeOrmAtLength } from './long-suite.ts';

describeOrmAtLength(prismaHost);
