const core = require('aftercommit');
const { attachKnex } = require('aftercommit/knex');
const { attachPg } = require('aftercommit/pg');
const exercise = require('./exercise.cjs');

void exercise({ ...core, attachKnex, attachPg });
