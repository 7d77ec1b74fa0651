import { prismaHost } from './hosts/prisma.ts';
import { describeOrm } from './suite.ts';

describeOrm(prismaHost);
