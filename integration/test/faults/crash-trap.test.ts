import { describe } from 'vitest';
import { crashTrap } from './crash-trap.ts';

describe('on PostgreSQL 18', () => {
  crashTrap('embedded', 18).directly();
});
