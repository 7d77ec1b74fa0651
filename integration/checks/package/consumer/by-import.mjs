import * as core from 'aftercommit';
import { attachKnex } from 'aftercommit/knex';
import { attachPg } from 'aftercommit/pg';
import exercise from './exercise.cjs';

await exercise({ ...core, attachKnex, attachPg });
