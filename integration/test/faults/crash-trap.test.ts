import { describe } from 'vitest';
import { crashTrap } from './crash-trap.ts';

describe('on PostgreSQL 18', () => {
  crashTrap('local', 18).directly();
});
