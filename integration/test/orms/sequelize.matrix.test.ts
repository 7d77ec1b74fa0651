import { sequelizeHost } from './hosts/sequelize.ts';
import { describeOrmAtLength } from './long-suite.ts';

describeOrmAtLength(sequelizeHost);
